// A trace type: one dot on the strip for each value, and a limit that can be dragged.
import {
  type Change,
  color,
  data,
  type DrawContext,
  defineTrace,
  derived,
  type Mark,
  type MarksContext,
  number,
  type PointRecord,
  previewedDrag,
  type Series,
  set,
  style,
  toNumber,
  type TraceOf,
} from 'plot-figure/plugin';
import type { StripFrame } from './strip.js';

const attributes = {
  values: data(),
  // Only drawing reads a `style` attribute, so changing one calculates nothing again.
  ...style({ color: color(derived), limit: number(50), lane: number(0.5, 0, 1) }),
};

type RugTrace = TraceOf<typeof attributes>;
type Rug = Series<RugTrace, number[], StripFrame>;

const SIZE = 12;

const laneOf = ({ trace, frame: { box } }: Rug): number => box.y + box.height * (1 - trace.lane);

function point(series: Rug, index: number, { locale }: DrawContext): PointRecord | undefined {
  const value = series.calc[index];
  if (Number.isNaN(value)) return undefined;
  const box = { x: series.frame.toPixel(value) - SIZE / 2, y: laneOf(series) - SIZE / 2, width: SIZE, height: SIZE };
  return { index, box, color: series.trace.color, fields: { x: value }, labels: { x: locale.number(value, '') } };
}

function handle(series: Rug, { control }: MarksContext): Mark {
  const { trace, frame, index } = series;
  const moveTo = (limit: number): Change[] => [set(`data[${index}].limit`, limit)];
  return {
    kind: 'group',
    marks: [
      { kind: 'path', d: `M${frame.toPixel(trace.limit) - 4},${laneOf(series) - 40}h8v24h-8Z`, fill: trace.color },
    ],
    control: control(
      { id: `limit ${index}`, role: 'slider', label: 'Limit', tabindex: 0, aria: { valuenow: trace.limit } },
      {
        drag: (host) => previewedDrag(host, 'control', ({ x }) => moveTo(frame.toValue(x))),
        key: (host, key) =>
          /^Arrow(Left|Right)$/.test(key) &&
          host.apply(moveTo(trace.limit + (key === 'ArrowLeft' ? -1 : 1)), 'control'),
      },
    ),
  };
}

export const rug = defineTrace<RugTrace, number[], StripFrame>({
  name: 'rug',
  coordinates: 'strip',
  attributes,
  defaults(trace, context) {
    if (!trace.values?.length) trace.visible = false;
    trace.color ??= context.color;
  },
  calc: ({ trace }) => Array.from(trace.values ?? [], toNumber),

  marks(series, context) {
    const { trace, calc, frame } = series;
    const selected = trace.selectedpoints && new Set(Array.from(trace.selectedpoints));
    const dots: Mark = {
      kind: 'symbols',
      x: calc.map(frame.toPixel),
      y: calc.map(() => laneOf(series)),
      size: SIZE,
      symbol: calc.map((value) => (value > trace.limit ? 'diamond' : 'circle')),
      fill: trace.color,
      opacity: calc.map((_, i) => (!selected || selected.has(i) ? 1 : 0.2)),
    };
    return [dots, handle(series, context)];
  },
  legend: ({ trace }) => [{ swatch: [{ kind: 'symbols', x: [0], y: [0], size: SIZE, fill: trace.color }] }],

  count: ({ calc }) => calc.length,
  point,
  hover(series, { x, y, reach }, context) {
    const distances = series.calc.map((value) =>
      Number.isNaN(value) ? Infinity : Math.hypot(series.frame.toPixel(value) - x, laneOf(series) - y),
    );
    const nearest = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
    const found = distances[nearest] <= reach && point(series, nearest, context);
    return found ? [{ ...found, distance: distances[nearest] }] : [];
  },
  select: (series, inside) =>
    [...series.calc.keys()].filter((i) => inside(series.frame.toPixel(series.calc[i]), laneOf(series))),

  editor: {
    charts: [{ label: 'Rug', icon: 'M3 16h18M6 12h.1M9 12h.1M17 12h.1' }],
    roles: { amount: 'values' },
    styleFields: [
      { attr: 'limit', label: 'Limit' },
      { attr: 'lane', label: 'Lane', control: 'slider' },
    ],
  },
});
