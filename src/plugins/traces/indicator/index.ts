import {
  anchorShare,
  type Attribute,
  type Box,
  boxBetween,
  defineTrace,
  type DomainFrame,
  type DrawContext,
  fillTitle,
  hasFlag,
  labelTicks,
  type Mark,
  msg,
  placeText,
  stepOf,
  textBoxOf,
  type TextMark,
  tickAttributes,
  type TickSettings,
} from '../../../entries/plugin.js';
import { attributes, defaults, type Indicator, type IndicatorTrace } from './attributes.js';
import { dialOf, gaugeMarks, HOLLOW, rulerOf } from './gauge.js';

/** In shares of the width: a bullet beside numbers, and the gap at each of its ends. */
const [BULLET, BULLET_GAP] = [0.75, 0.025];
const TITLE_GAP = 5;
const ALIGNS = { left: 'start', center: 'middle', right: 'end' } as const;

/** A number is as precise as a tick would be on an axis with the gauge's range. */
function write(series: Indicator, value: number, part: IndicatorTrace['number'], context: DrawContext): string {
  const plain = Object.fromEntries(
    Object.entries(tickAttributes).map(([name, attribute]) => [name, (attribute as Attribute).default]),
  );
  const ruler = rulerOf(series, { ...plain, tickformat: part.valueformat } as TickSettings, context);
  const tick = { value, text: '' };
  // A wrong `valueformat` is reported at its own path, not at the axis's.
  labelTicks({ ...ruler, report: undefined }, stepOf({ ...ruler, settings: plain as TickSettings }), [tick]);
  return part.prefix + tick.text + part.suffix;
}

/** The number and its delta about the origin, and the box that they take. */
function numbersOf(series: Indicator, align: keyof typeof ALIGNS, context: DrawContext): [TextMark[], Box] {
  const { mode, number, delta, value = NaN } = series.trace;
  const { reference = value, position } = delta;
  const change = (value - reference) / (delta.relative ? Math.abs(reference) : 1);
  const { symbol, color } = value < reference ? delta.decreasing : delta.increasing;
  const texts = {
    number: { text: isNaN(value) ? '-' : write(series, value, number, context), font: number.font },
    delta: {
      text: change && isFinite(change) ? symbol + write(series, change, delta, context) : '-',
      font: { ...delta.font, color },
    },
  };
  const marks = Object.entries(texts).flatMap(([part, text]): TextMark | [] =>
    hasFlag(mode, part) ? { kind: 'text', align: ALIGNS[align], ...text } : [],
  );
  const [main = boxBetween(0, 0, 0, 0), small] = marks.map((mark) => textBoxOf(context.measure, mark));
  if (!small) return [marks, main];
  const gap = 0.75 * delta.font.size;
  const x =
    { left: main.x - gap - small.width - small.x, right: main.x + main.width + gap - small.x }[position as 'left'] ?? 0;
  marks[1].x = x;
  marks[1].y =
    { top: main.y, bottom: small.height }[position as 'top'] ?? main.y - small.y + (main.height - small.height) / 2;
  const [top, bottom] = [main.y, main.y + main.height];
  return [
    marks,
    boxBetween(
      Math.min(main.x, small.x + x),
      position === 'top' ? top - small.height : top,
      Math.max(main.x + main.width, small.x + x + small.width),
      position === 'bottom' ? bottom + small.height : bottom,
    ),
  ];
}

function marks(series: Indicator, context: DrawContext): Mark[] {
  const { trace } = series;
  const { title } = trace;
  const { x, y, width, height } = series.frame.box;
  const shape = hasFlag(trace.mode, 'gauge') && trace.gauge.shape;
  const [angular, bullet] = [shape === 'angular', shape === 'bullet'];
  const align = angular ? 'center' : trace.align;
  const [numbers, box] = numbersOf(series, align, context);
  const gauge = shape ? gaugeMarks(series, width * (numbers.length ? BULLET : 1), context) : [];
  const dial = dialOf(series.frame.box);
  const taken = bullet ? (BULLET + BULLET_GAP) * width : 0;
  const fit = angular
    ? (0.9 * HOLLOW * dial.radius) / Math.hypot(box.width / 2, box.height)
    : Math.min((width - taken) / box.width, height / box.height);
  const scale = trace.fitted && fit < 1 ? fit : 1;
  const share = anchorShare(align);
  const place = {
    x: x + taken + share * (width - taken) - scale * (box.x + share * box.width),
    y: angular ? dial.y - scale * (box.y + box.height) : y + height / 2 - scale * (box.y + box.height / 2),
  };
  const top = angular
    ? gauge.reduce(
        (least, mark) => (mark.kind === 'text' ? Math.min(least, textBoxOf(context.measure, mark).y) : least),
        dial.y - dial.radius,
      )
    : place.y + scale * box.y;
  const side = bullet ? 'right' : title.align;
  const heading = {
    text: fillTitle(title.text, context, trace),
    font: title.font,
    align: ALIGNS[side],
    x: x + width * (bullet ? -BULLET_GAP : anchorShare(side)),
    y: bullet ? y + height / 2 : top - TITLE_GAP,
  };
  return [
    { kind: 'group', ...place, scale, marks: numbers },
    ...gauge,
    ...(title.text ? [placeText(context.measure, heading, anchorShare(side), bullet ? 0.5 : 1)] : []),
  ];
}

export const indicator = defineTrace<IndicatorTrace, object, DomainFrame>({
  name: 'indicator',
  coordinates: 'domain',
  attributes,
  defaults,
  calc: () => ({}),
  marks,
  count: () => 1,
  point(series, index, context) {
    const { trace, frame } = series;
    const value =
      numbersOf(series, 'center', context)[0]
        .map(({ text }) => text)
        .join(' ') || `${trace.value ?? '-'}`;
    const body = (): string => [trace.title.text, value].filter(Boolean).join('<br>');
    return {
      index,
      box: frame.box,
      color: trace.number.font.color,
      fields: { value: trace.value },
      labels: { value },
      body,
    };
  },
  editor: {
    charts: [{ label: msg('Indicator'), icon: 'M4 18a9 9 0 1 1 16 0M12 14l4-5', group: 'business' }],
    rules: [[/^(gauge|delta|number)\./, ({ get, match }) => hasFlag(get('mode'), match[1])]],
  },
});

export const bundling = 'script';
