import {
  boxMark,
  clamp,
  contrast,
  defineTrace,
  type DrawContext,
  isDark,
  isList,
  type Mark,
  type MarksContext,
  msg,
  numbersOf,
  plainText,
  quote,
  RADIANS,
  round,
  selectionOf,
  set,
  type SubplotFrame,
  textBoxOf,
  type TextMark,
  TRANSPARENT,
  over,
} from '../../../entries/plugin.js';
import { DIMENSION_FIELDS, lineColorUses, rowColor } from '../dimensions/columns.js';
import { latest } from '../dimensions/latest.js';
import { moved, reordering } from '../dimensions/reorder.js';
import { axesOf, brushedRows, numberLabel, type ParallelAxis, readIntervals, ticksOn } from './axes.js';
import { brushing } from './brush.js';
import { faintLines, solidLines } from './lines.js';
import { attributes, defaults, type Parcoords, type ParcoordsCalc, type ParcoordsTrace, readColumns } from './model.js';
import { hover, point } from './points.js';

/** In pixels: from the trace's box to an axis's label and to the values of its ends, and from an axis to its ticks' labels. */
const GAP = { label: 28, end: 10, tick: 7 };
const TICK_LENGTH = 4;
const BRUSH = { reach: 7, width: 3, color: 'magenta' };
/** Colours are sorted into this many steps. */
const COLOR_STEPS = 1024;

/** Rows of a higher colour value are painted later. */
function paintingOrder({ trace, calc: { rows }, colors }: Parcoords, { data }: DrawContext): Uint32Array {
  const order = new Uint32Array(rows);
  const { color } = trace.line;
  const [numbers, scale] = [isList(color) ? numbersOf(color, data) : [], colors.line];
  const steps = new Uint16Array(rows);
  const starts = new Uint32Array(COLOR_STEPS + 2);
  for (let row = 0; row < rows; row++) {
    if (scale) steps[row] = clamp((numbers[row] - scale.min) / (scale.max - scale.min), 0, 1) * COLOR_STEPS;
    starts[steps[row] + 1]++;
  }
  for (let step = 1; step < starts.length; step++) starts[step] += starts[step - 1];
  for (let row = 0; row < rows; row++) order[starts[steps[row]]++] = row;
  return order;
}

function lineMarks(series: Parcoords, axes: ParallelAxis[], context: DrawContext): Mark[] {
  const { trace, calc, frame, colors } = series;
  const { pixelRatio } = context;
  const rows = latest(series, context, 'order', [trace.line.color, colors.line?.color], () =>
    paintingOrder(series, context),
  );
  const all = { axes, box: frame.box, rows, pixelRatio };
  const [brushed, chosen] = [
    brushedRows(axes, calc.rows),
    selectionOf({ selectedpoints: trace.selectedpoints }, calc.rows),
  ];
  const colorOf = (row: number): string => rowColor(series, row);
  if (!brushed && !chosen) return solidLines(all, colorOf);
  const { color, opacity } = trace.unselected.line;
  // All lines lie faintly under the chosen ones, so that a step of a brush need not paint them again.
  const inputs = [frame.key, pixelRatio, color, opacity, `${axes.map(({ range }) => range)}`];
  const faint = latest(series, context, 'faint', inputs, () =>
    faintLines(all, color, opacity === 'auto' ? Math.max(1 / 255, calc.rows ** (-1 / 3)) : opacity),
  );
  const kept = rows.filter((row) => (brushed?.[row] ?? 1) && (chosen?.[row] ?? 1));
  return [...faint, ...solidLines({ ...all, rows: kept }, colorOf)];
}

function heading(series: Parcoords, axes: ParallelAxis[], from: number, context: MarksContext): Mark {
  const { trace, frame, index, given } = series;
  const { labelangle: angle, labelside, labelfont: font } = trace;
  const { x, settings } = axes[from];
  const outward = labelside === 'top' ? -1 : 1;
  // A tilted label ends at its axis, and leads away from the lines.
  const lean = Math.sin(angle * RADIANS) * outward;
  const mark: TextMark = {
    kind: 'text',
    text: settings.label,
    font,
    x,
    y: frame.box.y + (labelside === 'top' ? 0 : frame.box.height) + outward * GAP.label,
    angle,
    align: Math.abs(lean) < 1e-9 ? 'middle' : lean > 0 ? 'start' : 'end',
  };
  const idAt = (place: number): string => `parcoords ${index} label ${place}`;
  const dimensions = Array.isArray(given.dimensions) ? given.dimensions : [];
  const control = context.control(
    {
      id: idAt(from),
      role: 'img',
      label: plainText(settings.label) || `${from + 1}`,
      aria: { roledescription: context.locale.t('Axis') },
      tabindex: 0,
      cursor: 'ew-resize',
    },
    reordering({
      idAt,
      centres: axes.map((axis) => axis.x),
      from,
      along: 'x',
      changesFor: (to) => [set(`data[${index}].dimensions`, moved(dimensions, axes[from].index, axes[to].index))],
    }),
  );
  return { kind: 'group', control, marks: [boxMark(textBoxOf(context.measure, mark), { fill: TRANSPARENT }), mark] };
}

function axisMarks(series: Parcoords, axes: ParallelAxis[], axis: ParallelAxis, context: MarksContext): Mark[] {
  const { trace, frame } = series;
  const { locale, layout } = context;
  const { x, ends, range, toPixel, stops, settings, brushed } = axis;
  const { y: top, height } = frame.box;
  if (!readIntervals(settings.constraintrange)) {
    const message = `Expected two numbers or a list of such pairs, but got ${quote(settings.constraintrange)}.`;
    context.report(`dimensions[${axis.index}].constraintrange`, message, 'error');
  }
  const ticks = ticksOn(axis, locale).map(({ value, text }) => ({ y: round(toPixel(value)), text }));
  const spine = `M${x - TICK_LENGTH / 2},${ends[1]}H${x}V${ends[0]}h${-TICK_LENGTH / 2}`;
  const { tickfont, rangefont } = trace;
  const labels = ticks.map(({ y, text }): Mark => ({
    kind: 'text',
    text,
    font: tickfont,
    x: x - GAP.tick,
    y: y + 0.32 * tickfont.size,
    align: 'end',
  }));
  const limits = (stops ? [] : [top + height + GAP.end + 0.75 * rangefont.size, top - GAP.end]).map((y, end): Mark => ({
    kind: 'text',
    text: numberLabel(axis, range[end], locale),
    font: rangefont,
    x,
    y,
    align: 'middle',
  }));
  const bars = brushed
    .map((interval) => interval.map((value) => clamp(toPixel(value), ends[1], ends[0])))
    .map(([from, to]) => `M${x},${round(from)}V${round(to)}`)
    .join('');
  const said = brushed.map((interval) => interval.map((value) => numberLabel(axis, value, locale)).join(' – '));
  const control = context.control(
    {
      id: `parcoords ${series.index} brush ${axis.index}`,
      role: 'img',
      label: [plainText(settings.label) || `${axis.index + 1}`, ...said].join(', '),
      aria: { roledescription: locale.t('Range') },
      tabindex: 0,
      cursor: 'crosshair',
    },
    brushing(series, axes, axis),
  );
  const grip = boxMark({ x: x - BRUSH.reach, y: top, width: 2 * BRUSH.reach, height }, { fill: TRANSPARENT });
  const brush: Mark[] = [
    { kind: 'path', d: bars, stroke: over(layout.paper_bgcolor), width: BRUSH.width + 2, crisp: true },
    { kind: 'path', d: bars, stroke: BRUSH.color, width: BRUSH.width, crisp: true },
  ];
  return [
    {
      kind: 'path',
      d: spine + ticks.map(({ y }) => `M${x},${y}h${-TICK_LENGTH}`).join(''),
      stroke: isDark(layout.paper_bgcolor) ? '#fff' : '#000',
      opacity: 0.25,
      crisp: true,
    },
    ...labels,
    ...limits,
    { kind: 'group', control, marks: [grip, ...(bars ? brush : [])] },
  ];
}

export const parcoords = defineTrace<ParcoordsTrace, ParcoordsCalc, SubplotFrame>({
  name: 'parcoords',
  view: ['dimensions[].constraintrange'],
  coordinates: 'domain',
  attributes,
  defaults,
  calc: readColumns,
  colors: lineColorUses,
  marks(series, context) {
    const axes = axesOf(series);
    return [
      { kind: 'group', clip: series.frame.box, marks: axes[1] ? lineMarks(series, axes, context) : [] },
      ...axes.flatMap((axis, place) => [
        heading(series, axes, place, context),
        ...axisMarks(series, axes, axis, context),
      ]),
    ];
  },
  hover,
  highlight(series, { index, color }, { layout }) {
    const axes = axesOf(series);
    const line = {
      kind: 'line',
      x: axes.map(({ x }) => x),
      y: axes.map((axis) => axis.toPixel(axis.numbers[index as number])),
    } as const;
    const marks = [
      { ...line, stroke: contrast(layout.paper_bgcolor), width: 4 },
      { ...line, stroke: color, width: 2 },
    ];
    return [{ kind: 'group', clip: series.frame.box, marks }];
  },
  count: ({ calc }) => calc.rows,
  point,
  editor: {
    charts: [
      {
        label: msg('Parallel coordinates'),
        icon: 'M4 3v18M12 3v18M20 3v18M4 7l8 9 8-7M4 16l8-8 8 9',
        group: 'statistics',
      },
    ],
    dataFields: DIMENSION_FIELDS,
    styleFields: [
      { attr: 'line.color', label: msg('Line colour') },
      { attr: 'labelangle', label: msg('Angle') },
      { attr: 'labelside', label: msg('Side') },
    ],
    repeats: 'kept',
  },
});
