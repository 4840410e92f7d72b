// Typesets each label that starts and ends with `$`. It is measured as a formula, and drawn as shapes.
import {
  ALIGN_SHARE,
  assetAt,
  type Assets,
  defineComponent,
  findText,
  type Font,
  formatPath,
  type GroupMark,
  type Layer,
  type Mark,
  type Measure,
  type Plot,
  quote,
  type TextMark,
} from '../../../entries/plugin.js';
import { marksOf } from './shapes.js';
import { spokenForm } from './speech.js';
import { type Formula, loadTypesetter, type Typesetter } from './typesetter.js';

const ASSET = 'mathjax';
const DELIMITED = /^\s*\$+[^$][^]*\$\s*$/;
/** TeX's letters are small for their size, so they are scaled to look as large as the text around them. */
const SCALE = 1.1;

/** The TeX in a text. With a further `$` outside any braces, as in `$5 or 4$ or $`, it is about money. */
function texIn(text: string): string | undefined {
  const [, , tex] = (text.includes('$') && /^(\$\$?)([^]+?)\1$/.exec(text.trim())) || [];
  let depth = 0;
  for (const [sign] of tex?.matchAll(/\\.|[{}$]/g) ?? []) {
    if (sign === '$' && !depth) return undefined;
    depth += +(sign === '{') - +(sign === '}');
  }
  return tex?.trim() ? tex : undefined;
}

const pixelsPerUnit = ({ size }: Font): number => (SCALE * size) / 1000;

function typesetterIn(assets: Assets): Typesetter | undefined {
  const asset = assetAt<Typesetter>(assets, ASSET);
  return asset?.status === 'loaded' ? asset.value : undefined;
}

let loading: Promise<Typesetter> | undefined;

function load(): Promise<Typesetter> {
  loading ??= loadTypesetter();
  loading.catch(() => (loading = undefined));
  return loading;
}

/** Each measure's counterpart that knows formulas, which is its own counterpart too. */
const measures = new WeakMap<Measure, Measure>();

function withFormulas(plain: Measure, typeset: Typesetter): Measure {
  const measure: Measure =
    measures.get(plain) ??
    ((text, font) => {
      const tex = texIn(text);
      const formula = tex && typeset(tex);
      if (typeof formula !== 'object') return plain(text, font);
      // It takes at least the room of a line, so that its baseline is that of the text beside it.
      const [line, scale] = [plain('x', font), pixelsPerUnit(font)];
      const ascent = Math.max(line.ascent, formula.ascent * scale);
      const height = ascent + Math.max(line.height - line.ascent, formula.descent * scale);
      return {
        width: formula.width * scale,
        height,
        ascent,
        lines: 1,
        speak: (locale) => spokenForm(formula.tree, locale),
      };
    });
  measures.set(plain, measure).set(measure, measure);
  return measure;
}

function shapesFor(mark: TextMark, formula: Formula, label: string): GroupMark {
  const { font, align = 'start', dx = 0, dy = 0, x, y, angle, scale, opacity } = mark;
  const size = pixelsPerUnit(font);
  const mapping = { x: dx - ALIGN_SHARE[align] * formula.width * size, y: dy, across: size, down: size };
  const marks = formula.outlines.flatMap((node) => marksOf(node, mapping, font));
  return { kind: 'group', x, y, angle, scale, opacity, label, marks };
}

/** A layer with formulas in place of their texts, and each text that could not be typeset, with the reason. */
function typesetLayer(layer: Layer, typeset: Typesetter, { locale }: Plot): [Layer, Map<string, string>] {
  const failures = new Map<string, string>();
  const spoken = new Map<string, string>();
  function visit(mark: Mark): Mark {
    if (mark.kind === 'group') {
      const marks = mark.marks.map(visit);
      const label = mark.control?.label;
      const control = mark.control && { ...mark.control, label: label && (spoken.get(label) ?? label) };
      return { ...mark, marks, control };
    }
    const tex = mark.kind === 'text' && texIn(mark.text);
    if (!tex) return mark;
    const formula = typeset(tex);
    if (typeof formula === 'string') {
      failures.set(mark.text, formula);
      return mark;
    }
    const words = spokenForm(formula.tree, locale);
    spoken.set(mark.text, words);
    return shapesFor(mark, formula, words);
  }
  const marks = layer.marks.map(visit);
  return [spoken.size ? { ...layer, marks } : layer, failures];
}

export const tex = defineComponent({
  name: 'tex',
  loadedBy: { text: DELIMITED.source },
  assets: ({ figure }) => (findText(figure, (text) => !!texIn(text)) ? [{ key: ASSET, load }] : []),
  measure({ assets, measure }) {
    const typeset = typesetterIn(assets);
    return typeset ? withFormulas(measure, typeset) : measure;
  },
  redraw(plot, layer) {
    const pathOf = (test: (text: string) => boolean): string => formatPath(findText(plot.figure, test) ?? ['layout']);
    const [asset, typeset] = [assetAt(plot.assets, ASSET), typesetterIn(plot.assets)];
    if (asset?.status === 'failed' && layer.key === 'paper')
      plot.report(
        pathOf((text) => !!texIn(text)),
        `TeX is shown as text, since MathJax could not be loaded: ${asset.reason}`,
        'error',
      );
    if (!typeset) return layer;
    const [result, failures] = plot.memo(`tex ${layer.key}`, [layer, plot.locale], () =>
      typesetLayer(layer, typeset, plot),
    );
    for (const [text, reason] of failures)
      plot.report(
        pathOf((each) => each === text),
        `${quote(text)} is shown as text, since it cannot be read as TeX. ${reason}.`,
      );
    return result;
  },
});
