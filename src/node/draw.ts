// From a figure to its scene, by the steps that the element takes for its first picture.
import { MAX_ASSET_WAIT } from '../core/data/limits.js';
import { own } from '../core/figure/equal.js';
import { withFrame } from '../core/figure/frames.js';
import { readFigure } from '../core/figure/json.js';
import { reportTo } from '../core/figure/report.js';
import { FigureStore } from '../core/figure/store.js';
import type { Figure, Problem } from '../core/figure/types.js';
import { canonicalTag } from '../core/i18n/registry.js';
import type { Mark, Scene } from '../core/scene/marks.js';
import { surfaceStatus, type TellingSurfaceType } from '../core/scene/surface-status.js';
import { withStandIn } from '../core/scene/surface.js';
import { objectOr } from '../core/schema/resolve.js';
import { quote } from '../core/schema/spelling.js';
import { casedText, readRichText } from '../core/text/rich-text.js';
import { BindingRunner, declaresBindings } from '../element/binding-runner.js';
import type { Asset } from '../engine/assets.js';
import { Engine } from '../engine/engine.js';
import { headless } from '../engine/headless.js';
import { PluginLibrary } from '../engine/library.js';
import { Pipeline, preparedLike } from '../engine/pipeline.js';
import type { Plot, Prepared, Surroundings } from '../engine/plot.js';
import { BASE_PLUGINS } from '../generated/base-plugins.js';
import { importPlugin } from '../generated/imports.js';
import { MANIFEST } from '../generated/manifest.js';
import { FontBook, type WidthOf } from './fonts/font-book.js';
import { namedFaces } from './fonts/font-files.js';
import { localeOf } from './language.js';
import { checkOptions, type RenderOptions } from './options.js';
import { nodeServices } from './services.js';

/** A figure, its JSON as text or bytes, or a bare list of traces. */
export type FigureSource = Figure | Figure['data'] | string | ArrayBuffer | Uint8Array | null | undefined;

export interface Drawn {
  /** As it was given, with the chosen frame, and with the chosen size where it had one of its own. */
  figure: Figure;
  plot: Plot;
  /** It has no surfaces. */
  scene: Scene;
  fonts: FontBook;
  engine: Engine;
  /** Whether a browser would show more, on surfaces that have no stand-in. */
  hasTiles: boolean;
}

/** What a format needs of the drawing. */
export interface Medium {
  pixelRatio: number;
  /** Whether the picture comes alive in a page, and so must be laid out as the element will. */
  isLive?: boolean;
  widths(fonts: FontBook): Promise<WidthOf>;
}

const MOST_MISSING_NAMED = 10;

/** It holds only code, which calls may share. */
const library = new PluginLibrary(MANIFEST, [], importPlugin);

export const tell = ({ onProblem }: RenderOptions, problem: Problem): void =>
  onProblem ? onProblem(problem) : console.warn(`plot-figure: ${problem.path}: ${problem.message}`);

function withChoices(figure: Figure, { width, height, frame }: RenderOptions): Figure {
  const layout = objectOr(figure.layout);
  const isFixed = (name: string): boolean =>
    layout.autosize === false || !!(layout[name] || own(own(layout.template, 'layout'), name));
  const chosen = {
    ...(width && isFixed('width') && { width }),
    ...(height && isFixed('height') && { height }),
    ...(frame != null && { frame: `${frame}` }),
  };
  return Object.keys(chosen).length ? { ...figure, layout: { ...layout, ...chosen } } : figure;
}

/** The figure's code and assets. What has not come in time counts as failed, since there is no later picture. */
async function prepare(engine: Engine, figure: Figure, surroundings: Surroundings): Promise<Prepared> {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), MAX_ASSET_WAIT);
  const prepared = await engine.prepare(figure, surroundings, stop.signal).finally(() => clearTimeout(timer));
  const late: Asset = { status: 'failed', reason: `it has not come in ${MAX_ASSET_WAIT / 1000} seconds` };
  const assets = [...prepared.assets].map(([key, asset]) => [key, asset.status === 'loading' ? late : asset] as const);
  return { ...prepared, assets: new Map(assets) };
}

/** What the scene's surfaces say when they cannot be had, by their entries in the view. */
function surfaceStatuses({ layers }: Scene, { plugins }: Plot): Map<string, unknown> {
  const entries = layers.flatMap(({ key, surface }) => {
    const type: TellingSurfaceType | undefined = surface && plugins.surfaces.get(surface.type);
    return type?.statusWithoutPage ? [[surfaceStatus(key), type.statusWithoutPage] as const] : [];
  });
  return new Map(entries);
}

function missingGlyphs({ layers }: Scene, fonts: FontBook): Problem[] {
  const missingIn = (mark: Mark): string[] => {
    if (mark.kind === 'group') return mark.marks.flatMap(missingIn);
    const runs = mark.kind === 'text' ? readRichText(mark.text, mark.font).flat() : [];
    return runs.flatMap((run) => fonts.missingIn(casedText(run), run.font));
  };
  const missing = [...new Set(layers.flatMap(({ marks }) => marks.flatMap(missingIn)))];
  if (!missing.length) return [];
  const named = missing.slice(0, MOST_MISSING_NAMED).map((glyph) => {
    const code = (glyph.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return `${glyph} (U+${code})`;
  });
  const more = missing.length > named.length ? ` and ${missing.length - named.length} more` : '';
  const advice = 'Install a font that has them, or name one with fonts, or --font in the command.';
  const message = `No font has a glyph for ${named.join(', ')}${more}. ${advice}`;
  return [{ path: 'layout.font.family', message, severity: 'warning' }];
}

/** Tells the caller of each problem. It throws only for wrong options, and for a source that holds no figure. */
export async function drawFigure(source: FigureSource, options: RenderOptions, medium: Medium): Promise<Drawn> {
  checkOptions(options);
  const figure = withChoices(readFigure(source), options);
  const store = new FigureStore();
  const { config } = figure;
  const problems: Problem[] = [];
  const report = reportTo(problems);
  // The packaged borders serve where the figure's own may not be fetched.
  const lacksBorders = !options.allowFetch && !!config?.topojsonURL;
  store.assign(lacksBorders ? { ...figure, config: { ...config, topojsonURL: undefined } } : figure);
  if (config?.locale && !canonicalTag(`${config.locale}`))
    report('config.locale', `${quote(config.locale)} is not a language tag such as de or pt-BR.`);

  const services = nodeServices(options.allowFetch);
  const engine = new Engine({ base: BASE_PLUGINS, library, services }).with(options.plugins?.flat() ?? []);
  const locale = localeOf(options.lang ?? config?.locale, store.shown.config);
  const fonts = new FontBook(await namedFaces(options.fonts ?? []), options.systemFonts ?? true, locale.name);
  const surroundings = headless({
    ...(options.width && { width: options.width }),
    ...(options.height && { height: options.height }),
    pixelRatio: medium.pixelRatio,
    isStill: !medium.isLive,
    measure: fonts.measure(await medium.widths(fonts)),
    locale,
  });

  const pipeline = new Pipeline();
  let { shown } = store;
  if (declaresBindings(shown)) {
    const unbound = await prepare(engine, withFrame(shown), surroundings);
    const runner = new BindingRunner(store, (each) =>
      pipeline.layOut(preparedLike(unbound, withFrame(each)), surroundings),
    );
    shown = store.preview(runner.follow(store.draft([])));
    problems.push(...runner.problems);
  }
  const prepared = await prepare(engine, withFrame(shown, report), surroundings);
  let plot = pipeline.layOut(prepared, surroundings);
  let { scene } = pipeline.draw(plot);
  const view = surfaceStatuses(scene, plot);
  if (view.size) ({ scene } = pipeline.draw((plot = pipeline.layOut(prepared, { ...surroundings, view }))));
  const layers = scene.layers.map((layer) => ({
    ...withStandIn(layer, plot.plugins.surfaces, medium.pixelRatio),
    surface: undefined,
  }));
  scene = { ...scene, layers };

  for (const problem of [...store.problems, ...problems, ...plot.problems, ...missingGlyphs(scene, fonts)])
    tell(options, problem);
  return { figure, plot, scene, fonts, engine, hasTiles: view.size > 0 };
}
