// The first stage: a figure with every default filled in.
import { own } from '../core/figure/equal.js';
import { getAt, parsePath } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import type { Schema } from '../core/schema/attribute.js';
import { configAttributes, type ResolvedConfig } from '../core/schema/config.js';
import { DEFAULT_FONT, inheritFont } from '../core/schema/font.js';
import { DEFAULT_HEIGHT, DEFAULT_WIDTH, type ResolvedLayout, type TraceLayout } from '../core/schema/layout.js';
import { nodeOf, NOTHING, objectOr, resolveObject, templateFor } from '../core/schema/resolve.js';
import { didYouMean, quote } from '../core/schema/spelling.js';
import type { LayoutDefaults } from './component.js';
import { resolveGrid } from './grid.js';
import { keepIfAlike } from './guard.js';
import { advanceParts } from './parts.js';
import type { ResolvedPlot, Workspace } from './plot.js';
import { isSetIn, resolveTraces, type TraceResolution } from './resolve-traces.js';
import { alike } from './result-cache.js';
import type { ResolvedSeries } from './series.js';
import { matchDefaults, themed } from './theme.js';

function templateOf({ figure, plugins, report }: Workspace): Attributes {
  const template = own(figure.layout, 'template');
  if (typeof template !== 'string') return objectOr(template);
  if (template !== 'none' && !plugins.knownTemplates.has(template)) {
    const spelling = didYouMean(template, plugins.knownTemplates);
    report('layout.template', `There is no template ${quote(template)}.${spelling}`, 'error');
  }
  return plugins.templates.get(template) ?? NOTHING;
}

/** A lone trace, or a server's answer that is no figure, would otherwise be an empty chart with no reason given. */
function checkFigureParts({ figure, report }: Workspace): void {
  const { data, layout, frames, config: _config, ...rest } = figure;
  const [stray] = Object.keys(rest);
  if (stray && !data && !layout) report(stray, `A figure has data and layout, not ${quote(stray)}.`, 'error');
  if (frames && !Array.isArray(frames)) report('frames', `Expected a list, but got ${quote(frames)}.`, 'error');
}

function resolveConfig(workspace: Workspace): ResolvedConfig {
  const config = resolveObject(configAttributes, workspace.figure.config, NOTHING, 'config', workspace);
  for (const edit of Object.keys(configAttributes.edits) as (keyof ResolvedConfig['edits'])[]) {
    config.edits[edit] = !config.staticPlot && (config.edits[edit] ?? config.editable);
  }
  return config;
}

function resolveLayout(workspace: Workspace, template: Attributes): ResolvedLayout {
  const { layoutSchema } = workspace.plugins;
  const given = workspace.figure.layout;
  const layout = resolveObject(layoutSchema, given, template, 'layout', workspace) as unknown as ResolvedLayout;
  inheritFont(layout.font, DEFAULT_FONT);
  matchDefaults(layout, (path) => [given, template].some((each) => getAt(each, path) != null));
  layout.autosize ??= !(layout.width && layout.height);
  layout.width ??= layout.autosize ? workspace.width : DEFAULT_WIDTH;
  layout.height ??= layout.autosize ? workspace.height : DEFAULT_HEIGHT;
  return layout;
}

function traceLayoutOf(workspace: Workspace, layout: ResolvedLayout): TraceLayout {
  const part: Attributes = {};
  for (const name of workspace.plugins.traceLayoutNames) part[name] = layout[name as keyof ResolvedLayout];
  return keepIfAlike(workspace, 'layout for traces', part as TraceLayout, alike);
}

function layoutDefaults(plot: ResolvedPlot, template: Attributes): LayoutDefaults {
  const given = objectOr(plot.figure.layout);
  const layout: Attributes = plot.layout;
  const modelAt = (path: string): unknown => {
    const [first, ...rest] = parsePath(path);
    return rest.length ? getAt(templateFor(template, `${first}`), rest) : template[first];
  };
  return {
    given,
    template,
    isSet: (path) => isSetIn(path, given) || (modelAt(path) ?? undefined) !== undefined,
    numbered<T>(name: string): T {
      const schema = nodeOf(plot.plugins.layoutSchema, name)?.schema as Schema;
      layout[name] ??= resolveObject(schema, NOTHING, templateFor(template, name), `layout.${name}`, plot);
      return layout[name] as T;
    },
    part: (path, schema) => resolveObject(schema, getAt(given, path), modelAt(path), `layout.${path}`, plot),
  };
}

/** The types that no plugin draws, and the plugins that did not load. What is still on its way is not among them. */
function undrawnIn({ plugins, failures, report }: Workspace, traces: TraceResolution[]): string[] {
  const failed = plugins.awaited.filter((name) => failures.has(name));
  for (const name of failed) report('', `Code could not be loaded for ${quote(name)}: ${failures.get(name)}`, 'error');
  const isComing = ({ trace }: TraceResolution): boolean => !failed.length && trace.visible !== false;
  const lacking = traces.filter(
    (each) => !each.type && !('parts' in each.trace) && each.given.visible !== false && !isComing(each),
  );
  return [...new Set([...lacking.map(({ trace }) => trace.type), ...failed])];
}

export function resolve(workspace: Workspace): { plot: ResolvedPlot; defaults: LayoutDefaults } {
  const { theme, themeWins = false, figure, plugins, data, assets, memo } = workspace;
  checkFigureParts(workspace);
  const given = templateOf(workspace);
  const colors = [getAt(figure.layout, 'font.color'), own(figure.layout, 'paper_bgcolor')];
  const template = theme
    ? memo('template', [theme, themeWins, given, ...colors], () => themed(given, theme, themeWins, figure.layout))
    : given;
  const model = objectOr(template.layout);
  const config = memo('config', [figure.config], () => resolveConfig(workspace));
  const layout = resolveLayout(workspace, model);
  const locale = workspace.locale.withSeparators(layout.separators);
  layout.separators ??= locale.formats.decimal + locale.formats.thousands;
  const traceLayout = traceLayoutOf(workspace, layout);

  const traces = memo('traces', [figure.data, template, traceLayout, data, locale, plugins, assets], () =>
    resolveTraces({ ...workspace, locale, traceLayout }, objectOr(template.data)),
  );
  const listed = traces.flatMap(({ type, trace, given, template, inputs, subplot, origin }, index): ResolvedSeries[] =>
    type && trace.visible ? [{ index, type, given, template, trace, inputs, subplot, origin }] : [],
  );
  // The parts of a split trace are listed in its place, and what is wrong with one is told of that trace.
  listed.sort((a, b) => (a.origin ?? a).index - (b.origin ?? b).index);
  const inFigure = (path: string): string =>
    path.replace(/^data\[(\d+)/, (_, index: string) => `data[${traces[+index]?.origin?.index ?? index}`);
  const resolvedParts = new Map<string, unknown>();
  const plot: ResolvedPlot = {
    ...workspace,
    report: (path, ...rest) => workspace.report(inFigure(path), ...rest),
    width: layout.width,
    height: layout.height,
    locale,
    config,
    layout,
    traceLayout,
    grid: resolveGrid(layout.grid),
    traces: traces.map(({ trace }) => trace),
    listed,
    series: listed.filter(({ trace }) => trace.visible === true),
    undrawn: undrawnIn(workspace, traces),
    resolvedParts,
  };
  const defaults = layoutDefaults(plot, model);
  advanceParts(plot, undefined, resolvedParts, (part) => part.resolve?.(plot, defaults));
  return { plot, defaults };
}
