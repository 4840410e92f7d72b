// The hooks that boxes and violins share.
import {
  boxPath,
  type CalculatedSeries,
  type CartesianFrame,
  type Extent,
  extentOf,
  lettersOf,
  markerSwatch,
  opacityOf,
  pointsInside,
  swatchOutline,
  type TraceContext,
  type TraceType,
} from '../../../entries/plugin.js';
import { count, point } from './hover.js';
import { dotPixels, outlined } from './marks.js';
import { axisData, type BoxCalc, type BoxTrace, GIVEN, hasQuartiles, pointsOf } from './model.js';
import { slotExtent } from './slots.js';

/** `ends` are the values that must show. */
export function boxExtents(
  series: CalculatedSeries<BoxTrace, BoxCalc>,
  { data }: TraceContext,
  ends: number[],
): Record<string, Extent> {
  const { trace, calc, units } = series;
  const [along, across] = lettersOf(trace);
  return {
    [along]: slotExtent(series, data, calc.dots.length ? trace : undefined),
    [across]: extentOf(ends, { spare: true, log: units[across].type === 'log' }),
  };
}

const SWATCH = { x: -6, y: -6, width: 12, height: 12 };

export const boxHooks = {
  axisData,
  axisDefaults: (trace, letter) => (letter === lettersOf(trace)[0] ? { showgrid: false } : undefined),
  categoryValues: ({ trace, calc: { boxes } }, letter) =>
    letter === lettersOf(trace)[0]
      ? {
          positions: boxes.flatMap(({ values, position }) => (values.length ? values.map(() => position) : position)),
          values: boxes.flatMap(({ values, median }) => (values.length ? values : median)),
        }
      : undefined,
  *rows({ trace, calc, units }) {
    const [along, across] = lettersOf(trace);
    for (const box of calc.boxes) {
      const place = { [along]: units[along].value(box.own) };
      const given = hasQuartiles(trace) ? GIVEN.filter((name) => trace[name]) : [];
      if (given.length)
        yield { ...place, ...Object.fromEntries(given.map((name) => [name, units[across].value(box[name])])) };
      const order = [...box.values.keys()].sort((a, b) => box.indices[a] - box.indices[b]);
      for (const i of order) yield { ...place, [across]: units[across].value(box.values[i]) };
    }
  },
  count,
  point,
  select(series, inside) {
    const { x, y } = dotPixels(series);
    return pointsInside(x, y, inside)
      .map((i) => series.calc.dots[i].index)
      .sort((a, b) => a - b);
  },
  legend(series, _, context) {
    const { line, fillcolor } = series.trace;
    // A strip chart is a box that is not painted.
    const strip = pointsOf(series.trace) === 'all' && !opacityOf(fillcolor) && !opacityOf(line.color);
    const width = swatchOutline(line.width, context);
    return [
      { swatch: [strip ? markerSwatch(series, context) : outlined(boxPath(SWATCH), { ...line, width }, fillcolor)] },
    ];
  },
} satisfies Partial<TraceType<BoxTrace, BoxCalc, CartesianFrame>>;
