// The first stage: a figure with every default filled in.
import { own } from '../figure/equal.js';
import { getAt, parsePath } from '../figure/path.js';
import type { Attributes } from '../figure/types.js';
import type { Schema } from '../schema/attribute.js';
import { type Config, configAttributes } from '../schema/config.js';
import { DEFAULT_FONT, inheritFont } from '../schema/font.js';
import {
  DEFAULT_HEIGHT,
  DEFAULT_WIDTH,
  type Layout,
  layoutAttributes,
  pageAttributes,
  type TraceLayout,
  UNDRAWN_SUBPLOTS,
} from '../schema/layout.js';
import { nodeOf, NOTHING, objectOr, resolveObject, templateFor } from '../schema/resolve.js';
import { didYouMean, quote } from '../schema/spelling.js';
import type { LayoutDefaults } from './component.js';
import { steady } from './guard.js';
import { runHooks } from './hooks.js';
import { alike } from './memory.js';
import { overlay } from './overlay.js';
import type { Plot, Series } from './plot.js';
import { registry } from './registry.js';
import { isSetIn, resolveTraces } from './resolve-traces.js';

let known: { version: number; schema: Schema; forTraces: string[] } | undefined;

function schemas(): NonNullable<typeof known> {
  if (known?.version !== registry.version) {
    const parts = registry.components.map(({ attributes }) => attributes);
    const schema = Object.assign({}, layoutAttributes, pageAttributes, registry.traceLayout, ...parts);
    const forTraces = Object.keys({ ...layoutAttributes, ...registry.traceLayout }).filter(
      (name) => name !== 'coloraxis',
    );
    known = { version: registry.version, schema, forTraces };
  }
  return known;
}

/** The layout's attributes, with those of every loaded trace type and component. */
export const layoutSchema = (): Schema => schemas().schema;

function templateOf(plot: Plot): Attributes {
  const template = own(plot.figure.layout, 'template');
  if (typeof template !== 'string') return objectOr(template);
  const named = registry.templates.get(template);
  if (!named && template !== 'none') {
    const spelling = didYouMean(template, registry.templates.keys());
    plot.report('layout.template', `There is no template ${quote(template)}.${spelling}`, 'error');
  }
  return named ?? NOTHING;
}

/** A lone trace, or a server's answer that is no figure, would otherwise be an empty chart with no reason given. */
function checkParts({ figure, report }: Plot): void {
  const { data, layout, frames, config: _config, ...rest } = figure;
  const [stray] = Object.keys(rest);
  if (stray && !data && !layout) report(stray, `A figure has data and layout, not ${quote(stray)}.`, 'error');
  if (frames && !Array.isArray(frames)) report('frames', `Expected a list, but got ${quote(frames)}.`, 'error');
}

function resolveConfig(plot: Plot): Config {
  const config = resolveObject(configAttributes, plot.figure.config, NOTHING, 'config', plot);
  for (const edit of Object.keys(configAttributes.edits) as (keyof Config['edits'])[]) {
    config.edits[edit] = !config.staticPlot && (config.edits[edit] ?? config.editable);
  }
  return config;
}

function resolveLayout(plot: Plot, template: Attributes): Layout {
  let given: unknown = plot.figure.layout;
  for (const name of Object.keys(objectOr(given)).filter((key) => UNDRAWN_SUBPLOTS.test(key))) {
    plot.report(`layout.${name}`, 'This is valid in Plotly, but is not drawn here.');
    given = { ...objectOr(given), [name]: undefined };
  }
  const layout = resolveObject(layoutSchema(), given, template, 'layout', plot) as unknown as Layout;
  inheritFont(layout.font, DEFAULT_FONT);
  layout.autosize ??= !(layout.width && layout.height);
  plot.width = layout.width ??= layout.autosize ? plot.width : DEFAULT_WIDTH;
  plot.height = layout.height ??= layout.autosize ? plot.height : DEFAULT_HEIGHT;
  plot.locale = plot.locale.withSeparators(layout.separators);
  layout.separators ??= plot.locale.formats.decimal + plot.locale.formats.thousands;
  return layout;
}

function traceLayoutOf(plot: Plot, key: string): TraceLayout {
  const part: Attributes = {};
  for (const name of schemas().forTraces) part[name] = plot.layout[name as keyof Layout];
  return steady(plot, key, part as TraceLayout, alike);
}

function layoutDefaults(plot: Plot, template: Attributes): LayoutDefaults {
  const given = objectOr(plot.figure.layout);
  const layout = plot.layout as unknown as Attributes;
  const modelAt = (path: string): unknown => {
    const [first, ...rest] = parsePath(path);
    return rest.length ? getAt(templateFor(template, `${first}`), rest) : template[first];
  };
  return {
    given,
    template,
    isSet: (path) => isSetIn(path, given) || (modelAt(path) ?? undefined) !== undefined,
    numbered<T>(name: string): T {
      const schema = nodeOf(layoutSchema(), name)?.schema as Schema;
      return (layout[name] ??= resolveObject(
        schema,
        NOTHING,
        templateFor(template, name),
        `layout.${name}`,
        plot,
      )) as T;
    },
    part: (path, schema) => resolveObject(schema, getAt(given, path), modelAt(path), `layout.${path}`, plot),
  };
}

/** Fills in the plot's `config`, `layout`, `traces`, `listed` and `series`. */
export function resolve(plot: Plot): LayoutDefaults {
  const { theme, figure } = plot;
  checkParts(plot);
  const template = templateOf(plot);
  const ownLayout = objectOr(template.layout);
  const model = theme ? plot.memo('template', [theme, ownLayout], () => overlay(theme, ownLayout)) : ownLayout;
  plot.config = plot.memo('config', [figure.config], () => resolveConfig(plot));
  plot.layout = resolveLayout(plot, model);
  plot.traceLayout = traceLayoutOf(plot, 'layout for defaults');

  const inputs = [figure.data, template, plot.traceLayout, plot.data, plot.locale, registry.version];
  const traces = plot.memo('traces', inputs, () => resolveTraces(plot, objectOr(template.data)));
  plot.traces = traces.map(({ trace }) => trace);
  plot.undrawn = [
    ...new Set(traces.filter(({ type, given }) => !type && given.visible !== false).map(({ trace }) => trace.type)),
  ];
  plot.listed = traces.flatMap(({ type, trace, given, template: model, inputs }, index) => {
    if (!type || !trace.visible) return [];
    return {
      index,
      type,
      given,
      template: model,
      trace,
      inputs,
      subplot: type.subplot.idOf(trace),
      units: {},
      extents: {},
      colors: {},
    } as Series;
  });
  plot.series = plot.listed.filter(({ trace }) => trace.visible === true);

  const context = layoutDefaults(plot, model);
  runHooks(plot, 'defaults', context);
  plot.traceLayout = traceLayoutOf(plot, 'layout for traces');
  return context;
}
