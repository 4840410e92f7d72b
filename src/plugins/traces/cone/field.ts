// What cones and streamtubes share: a vector at each point.
import {
  type ColorScale,
  type ColorUse,
  columnOf,
  data,
  flags,
  format,
  type Locale,
  type Numbers,
  numbersOf,
  perPoint,
  type ScaledSeries,
  style,
  tabulate,
  type TraceContext,
  type TraceOf,
  type Values,
  textAt,
} from '../../../entries/plugin.js';
import type { SceneCalc } from '../../coordinates/scene/frame.js';
import {
  commonLength,
  type Datum,
  firstOf,
  positionsOf,
  type SceneSeries,
  solidAttributes,
  valueLabel,
} from '../../coordinates/scene/trace.js';
import { XYZ } from '../../coordinates/scene/vectors.js';

export const UVW = ['u', 'v', 'w'] as const;
export const FIELD_ARRAYS = [...XYZ, ...UVW];

export const VECTOR_FIELDS = UVW.map((attr) => ({ attr, label: attr.toUpperCase() }));

export const fieldAttributes = {
  ...solidAttributes,
  u: data(),
  v: data(),
  w: data(),
  ...style({
    uhoverformat: format(),
    vhoverformat: format(),
    whoverformat: format(),
    hoverinfo: perPoint(flags('x|y|z|u|v|w|norm|divergence|text|name', 'x+y+z+norm+text+name', 'all|none|skip')),
  }),
};
export type FieldTrace = TraceOf<typeof fieldAttributes>;

export interface Field extends SceneCalc {
  /** Along x, y and z. */
  vectors: Numbers[];
  norms: Numbers;
}

export function fieldOf(series: ScaledSeries<FieldTrace>, most: number, context: TraceContext): Field {
  const count = commonLength(series.trace, FIELD_ARRAYS, most, context);
  const vectors = UVW.map((name) => firstOf(numbersOf(series.trace[name] as Values, context.data), count));
  const norms = tabulate(count, (i) => Math.hypot(vectors[0][i], vectors[1][i], vectors[2][i]));
  return { positions: positionsOf(series, count, context), vectors, norms };
}

export function normColors(norms: Numbers | undefined, { data }: TraceContext): ColorUse[] {
  const { min, max } = columnOf(norms ?? [], data);
  return [{ path: '', extent: [min, max], showscale: true }];
}

/** `more` are further values by name, each with its heading. */
export function describeVector(
  { trace, calc, colors, frame }: SceneSeries<FieldTrace, Field>,
  index: number,
  locale: Locale,
  more: [name: string, heading: string, value: number][] = [],
): Datum {
  const lines = [
    ...UVW.map((name, axis) => [name, name, calc.vectors[axis][index]] as const),
    ['norm', locale.t('norm'), calc.norms[index]] as const,
    ...more,
  ];
  const patternOf = (name: string) =>
    UVW.flatMap((each) => (each === name ? trace[`${each}hoverformat`] : []))[0] ?? '';
  const labels = Object.fromEntries(lines.map(([name, , value]) => [name, valueLabel(value, patternOf(name), locale)]));
  const place = XYZ.map((letter, axis) => [
    letter,
    `${letter}: ${frame.space.axes[axis].label(calc.positions[axis][index], trace[`${letter}hoverformat`] as string)}`,
  ]);
  const note = textAt(trace.hovertext, index) || textAt(trace.text, index);
  return {
    color: (colors[''] as ColorScale).color(calc.norms[index]),
    fields: Object.fromEntries(lines.map(([name, , value]) => [name, value])),
    labels,
    body: (shows) =>
      [...place, ...lines.map(([name, heading]) => [name, `${heading}: ${labels[name]}`]), ['text', note]]
        .flatMap(([flag, line]) => (shows(flag) && line) || [])
        .join('<br>'),
  };
}
