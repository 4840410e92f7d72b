// Turns TeX into outlines with MathJax. It needs no DOM.
import { messageOf } from '../../../entries/plugin.js';
import type { SvgNode } from './shapes.js';
import type { MathNode } from './speech.js';

/** Sizes are in thousandths of an em, from the left end of the baseline. */
export interface Formula {
  width: number;
  ascent: number;
  descent: number;
  outlines: SvgNode[];
  tree: MathNode;
}

/** Gives the formula, or why there is none. */
export type Typesetter = (tex: string) => Formula | string;

const MOST_LETTERS = 2000;
const MOST_MACROS = 1000;
const MOST_EMS = 200;
const MOST_KEPT = 2000;
/** These take a count of columns, for which MathJax would allocate without any bound. */
const COUNTED_COLUMNS = /\\begin\s*\{\s*x*align(ed)?at(?!\*?\}\s*\{\d\d?\})/;
/** These leave a definition behind, which the next formula must not see. */
const DEFINES = /\\(DeclareMathOperator|definecolor|newcolumntype)/;

function fail(_jax: unknown, error: unknown): never {
  throw error;
}

export async function loadTypesetter(): Promise<Typesetter> {
  const { EXTENSIONS, HTMLHandler, liteAdaptor, SVG, TeX } = await import('./packaged/mathjax.min.js');
  const handler = new HTMLHandler(liteAdaptor());
  const OutputJax = new SVG({ fontCache: 'none', linebreaks: { inline: false } });

  function converter(): (tex: string) => Formula {
    const InputJax = new TeX({ packages: EXTENSIONS, maxMacros: MOST_MACROS, formatError: fail });
    const page = handler.create('', { InputJax, OutputJax, compileError: fail, typesetError: fail });
    let tree: MathNode;
    InputJax.postFilters.add((parsed) => void (tree = (parsed as { data: { root: MathNode } }).data.root), Infinity);
    return (tex) => {
      InputJax.reset();
      const [svg] = (page.convert(tex, { display: false }) as SvgNode).children ?? [];
      const [, top, width, height] = `${svg.attributes?.viewBox}`.split(' ').map(Number);
      if (!(Math.max(Math.abs(width), Math.abs(height)) <= 1000 * MOST_EMS))
        throw new Error(`It has no size, or is larger than ${MOST_EMS} em`);
      return { width: Math.max(0, width), ascent: -top, descent: height + top, outlines: svg.children ?? [], tree };
    };
  }

  let shared: ReturnType<typeof converter> | undefined;
  function typeset(tex: string): Formula | string {
    if (tex.length > MOST_LETTERS) return `It is longer than ${MOST_LETTERS} characters`;
    if (COUNTED_COLUMNS.test(tex)) return 'It has more than 99 columns';
    try {
      const convert = (shared ??= converter());
      if (DEFINES.test(tex)) shared = undefined;
      return convert(tex);
    } catch (error) {
      // MathJax's errors are not made by `Error`.
      return (error as Partial<Error> | undefined)?.message ?? messageOf(error);
    }
  }

  const known = new Map<string, Formula | string>();
  return (tex) => {
    if (known.size > MOST_KEPT) known.clear();
    if (!known.has(tex)) known.set(tex, typeset(tex));
    return known.get(tex) as Formula | string;
  };
}
