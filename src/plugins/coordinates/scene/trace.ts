// What all trace types of a scene share.
import {
  boxMark,
  cColorScale,
  boolean,
  type ColorScale,
  data,
  defineTrace,
  type DrawContext,
  format,
  fraction,
  grow,
  type LegendItem,
  notDrawn,
  number,
  type Numbers,
  own,
  type PointRecord,
  positionsOnAxis,
  type Resolved,
  type ScaledSeries,
  type Series,
  style,
  type TraceContext,
  type TraceDefaults,
  type TraceOf,
  type TraceType,
  accepted,
  type Values,
  formatAlone,
  fillPlaceholders,
  type Formatter,
  type Locale,
} from '../../../entries/plugin.js';
import { xyz } from './attributes.js';
import type { SceneCalc, SceneFrame, SceneHooks } from './frame.js';
import type { Lighting } from './shapes.js';
import { byAxis, type Vector, XYZ, xyzOf } from './vectors.js';
import { project } from './view.js';

export const placeAttributes = {
  x: data(),
  y: data(),
  z: data(),
  ...style({ xhoverformat: format(), yhoverformat: format(), zhoverformat: format() }),
  ...notDrawn('xcalendar|ycalendar|zcalendar', 'gregorian'),
};
export type PlaceTrace = TraceOf<typeof placeAttributes>;

/** The attributes of a type that is made of lit faces. */
export const solidAttributes = {
  ...placeAttributes,
  ...cColorScale,
  ...style({
    showlegend: boolean(false),
    lightposition: xyz(1e5, 1e5, 0),
    lighting: {
      ambient: fraction(0.8),
      diffuse: fraction(0.8),
      specular: number(0.05, 0, 2),
      roughness: fraction(0.5),
      fresnel: number(0.2, 0, 5),
      ...accepted('vertexnormalsepsilon|facenormalsepsilon'),
    },
  }),
};

export const lightingOf = ({
  lighting,
  lightposition,
}: Pick<Resolved<typeof solidAttributes>, 'lighting' | 'lightposition'>): Lighting => ({
  ...lighting,
  isMatt: true,
  position: lightposition,
});

export type SceneSeries<T, C> = Series<T, C, SceneFrame>;

/** A point, as its type describes it. */
export interface Datum extends Partial<Pick<PointRecord, 'index' | 'fields' | 'labels' | 'extra' | 'body'>> {
  /** Along x, y and z. Those in `calc.positions` unless given. */
  positions?: Vector;
  color: string;
  /** In pixels. */
  radius?: number;
}

export interface ScenePoint extends PointRecord {
  /** In box coordinates. */
  place: Vector;
}

type OwnHooks = 'kind' | 'coordinates' | 'marks' | 'hover' | 'point';

export interface SceneTraceType<T, C>
  extends
    Omit<TraceType<T, C, SceneFrame>, OwnHooks>,
    Partial<Pick<TraceType<T, C, SceneFrame>, 'marks'>>,
    SceneHooks<T, C> {
  describe(series: SceneSeries<T, C>, index: number, context: DrawContext): Datum;
}

/** Undefined for a point that has no place, or that is behind the eye. */
export function scenePoint<C extends SceneCalc>(
  { calc, frame, trace }: SceneSeries<PlaceTrace, C>,
  index: number,
  { positions = byAxis((axis) => calc.positions[axis][index]), radius = 1, ...datum }: Datum,
): ScenePoint | undefined {
  const { axes } = frame.space;
  const place = byAxis((axis) => axes[axis].toPixel(positions[axis]));
  const { x, y } = project(frame.view, place);
  if (!Number.isFinite(x + y)) return undefined;
  const values = axes.map(({ units }, i) => units.value(positions[i]));
  const labels = axes.map(({ label }, i) => label(positions[i], trace[`${XYZ[i]}hoverformat`] as string));
  return {
    index,
    ...datum,
    place,
    box: grow({ x, y, width: 0, height: 0 }, radius),
    fields: { ...xyzOf(values), ...datum.fields },
    labels: { ...xyzOf(labels), ...datum.labels },
  };
}

export function defineSceneTrace<T extends PlaceTrace, C extends SceneCalc>(type: SceneTraceType<T, C>): TraceType {
  const point = (series: SceneSeries<T, C>, index: number, context: DrawContext): ScenePoint | undefined =>
    scenePoint(series, index, type.describe(series, index, context));
  return defineTrace<T, C, SceneFrame>({
    coordinates: 'scene',
    marks: () => [],
    count: ({ calc }) => calc.positions[0].length,
    point,
    hover(series, query, context) {
      const picked = series.frame.pick(query);
      const found = picked?.trace === series.index && point(series, picked.point, context);
      return found ? [{ ...found, distance: picked.distance }] : [];
    },
    ...type,
  });
}

/** Hides a trace that lacks one of these arrays. The problem names the array, if the trace has any of the others. */
export function needArrays(trace: PlaceTrace, names: readonly string[], { report }: TraceDefaults): void {
  const missing = names.filter((name) => !(own(trace, name) as Values | undefined)?.length);
  if (!missing.length) return;
  if (trace.visible && missing.length < names.length)
    for (const name of missing)
      report(name, `A ${trace.type} trace needs ${names.join(', ')}, and this is missing or empty.`);
  trace.visible = false;
}

/** The length of the shortest of these arrays, and at most `most`. Says so where that leaves values out. */
export function commonLength(
  trace: PlaceTrace,
  names: readonly string[],
  most: number,
  { report }: TraceContext,
): number {
  const lengths = names.map((name) => (own(trace, name) as Values).length);
  const [least, longest] = [Math.min(...lengths), Math.max(...lengths)];
  const name = names[lengths.indexOf(least)];
  if (least > most) report(name, `Only the first ${most} of ${least} values are drawn.`, 'error');
  else if (least < longest)
    report(
      name,
      `This has ${least} values and ${names[lengths.indexOf(longest)]} has ${longest}, so the rest are not drawn.`,
    );
  return Math.min(least, most);
}

export const firstOf = (values: Numbers, count: number): Numbers =>
  values.length === count ? values : Float64Array.from({ length: count }, (_, i) => values[i]);

/** The positions of the first `count` items of `x`, `y` and `z`. */
export const positionsOf = (
  { trace, units }: ScaledSeries<PlaceTrace>,
  count: number,
  context: TraceContext,
): Numbers[] =>
  XYZ.map((letter) => firstOf(positionsOnAxis(units[letter], trace[letter] as Values, letter, context), count));

/** A value that is on no axis, as hover shows it. */
export function valueLabel(value: number, pattern: string | Formatter, locale: Locale): string {
  if (typeof pattern === 'function') return `${pattern(value)}`;
  return pattern
    ? fillPlaceholders(`%{value:${pattern}}`, () => ({ value }), locale)
    : formatAlone(value, locale.formats);
}

const SWATCH = { width: 20, height: 10 };

/** The legend's entry for faces of one colour, or of a scale's. */
export function solidLegend(scale: ColorScale | undefined, color?: string): LegendItem[] {
  const box = { x: -SWATCH.width / 2, y: -SWATCH.height / 2, ...SWATCH };
  const fill = scale ? ({ kind: 'gradient', direction: 'horizontal', stops: scale.stops } as const) : color;
  return [{ swatch: [boxMark(box, { fill }, 2)] }];
}
