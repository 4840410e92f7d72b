// A carpet's grid lines, their labels and the titles of its two axes.
import {
  type CartesianFrame,
  type DrawContext,
  LINE_HEIGHT,
  listOf,
  type Mark,
  MID_HEIGHT,
  type PixelPoint,
  RADIANS,
  type Series,
  type Stroke,
  type TextMark,
  ticksOf,
  type TickSettings,
  toNumber,
} from '../../../entries/plugin.js';
import { type CarpetTrace, type Parameter, PARAMETERS } from './attributes.js';
import { type Carpet, lineOn, pathOf, pixelOn, placeAmong, positionAmong, spanOf } from './model.js';

type Woven = Series<CarpetTrace, Carpet, CartesianFrame>;

/** Of each kind, along one axis. */
const MOST_LINES = 1000;
/** A step in places that is short enough to give a line's direction. */
const NUDGE = 1e-4;
/** From the middle of a tick label down to its baseline, in units of its height. */
const LABEL_DROP = 0.3;

/** The places of an axis's major and minor lines. `array` counts the grid's own lines, and `linear` counts values. */
function placesOf({ trace, calc }: Woven, parameter: Parameter, { report }: DrawContext): number[][] {
  const settings = trace[`${parameter}axis`];
  const line = calc[parameter];
  const isByValue = settings.tickmode === 'linear';
  const [low, high] = isByValue ? spanOf(line) : [0, line.length - 1];
  const start = isByValue ? calc.units[parameter].position(settings.tick0) || 0 : settings.arraytick0;
  const step = isByValue ? Math.abs(toNumber(settings.dtick)) || 1 : settings.arraydtick;
  function every(parts: number): number[] | undefined {
    const first = Math.ceil(((low - start) * parts) / step - 1e-9);
    const count = Math.floor(((high - start) * parts) / step + 1e-9) - first + 1;
    if (count > MOST_LINES) return undefined;
    const counts = listOf(Math.max(0, count), (i) => first + i).filter((k) => parts === 1 || k % parts);
    return counts.map((k) => start + (k * step) / parts).map((at) => (isByValue ? placeAmong(line, at) : at));
  }
  const [major, minor] = [every(1), settings.minorgridcount ? every(settings.minorgridcount + 1) : []];
  if (!major || !minor) report(`${parameter}axis`, `A carpet's axis has at most ${MOST_LINES} lines of each kind.`);
  return [major ?? [0, line.length - 1], minor ?? []];
}

function textsOf({ trace, calc }: Woven, parameter: Parameter, places: number[], { locale }: DrawContext): string[] {
  const settings = trace[`${parameter}axis`];
  const [line, units] = [calc[parameter], calc.units[parameter]];
  const tickvals = places.map((place) => units.value(+positionAmong(line, place).toPrecision(14)));
  const listed: TickSettings = { ...settings, showticklabels: true, tickmode: 'array', tickvals, ticktext: undefined };
  const { major } = ticksOf({ settings: listed, units, range: spanOf(line), length: 400, locale });
  return major.map(({ text }) => settings.labelprefix + text + settings.labelsuffix);
}

/** The pixel at a place of one parameter, where the other has the place `other`. */
const pixelAt = ({ calc, frame }: Woven, parameter: Parameter, place: number, other: number): PixelPoint =>
  parameter === 'a' ? pixelOn(calc, frame, place, other) : pixelOn(calc, frame, other, place);

/** The angle at which text along a direction reads upright, and 1 or −1 for whether it then runs that way. */
function upright(from: PixelPoint, to: PixelPoint): { angle: number; sign: number } {
  const sign = to.x < from.x ? -1 : 1;
  return { angle: Math.atan2(sign * (to.y - from.y), sign * (to.x - from.x)) / RADIANS, sign };
}

/** Each label goes on from the end of its line. */
function labelsOf(series: Woven, parameter: Parameter, places: number[], context: DrawContext): TextMark[] {
  const { showticklabels, tickfont: font, labelpadding } = series.trace[`${parameter}axis`];
  const last = series.calc[parameter === 'a' ? 'b' : 'a'].length - 1;
  const ends = { none: [], start: [0], end: [last], both: [0, last] }[showticklabels];
  return textsOf(series, parameter, places, context).flatMap((text, i) =>
    ends.map((end): TextMark => {
      const [inner, outer] = [end ? end - NUDGE : NUDGE, end].map((at) => pixelAt(series, parameter, places[i], at));
      const { angle, sign } = upright(inner, outer);
      const dy = LABEL_DROP * context.measure(text, font).height;
      const align = sign > 0 ? 'start' : 'end';
      return { kind: 'text', text, font, ...outer, angle, align, dx: sign * labelpadding, dy };
    }),
  );
}

/** The title runs along the middle of the first edge, beyond the labels. */
function titleOf(series: Woven, parameter: Parameter, labels: TextMark[], { measure }: DrawContext): Mark[] {
  const { title, labelpadding } = series.trace[`${parameter}axis`];
  const { text, font } = title;
  if (!text) return [];
  const line = series.calc[parameter];
  const middle = placeAmong(line, (line[0] + line[line.length - 1]) / 2);
  const point = pixelAt(series, parameter, middle, 0);
  const { angle } = upright(point, pixelAt(series, parameter, middle + NUDGE, 0));
  const inner = pixelAt(series, parameter, middle, NUDGE);
  const isBelow = (inner.y - point.y) * Math.cos(angle * RADIANS) < (inner.x - point.x) * Math.sin(angle * RADIANS);
  const widest = Math.max(0, ...labels.map((label) => measure(label.text, label.font).width));
  const gap = (labels.length ? widest + labelpadding : 0) + title.offset;
  const dy = isBelow
    ? gap + font.size
    : -gap - ((measure(text, font).lines - 1) * LINE_HEIGHT + MID_HEIGHT) * font.size;
  return [{ kind: 'text', text, font, ...point, angle, align: 'middle', dy }];
}

export function carpetMarks(series: Woven, context: DrawContext): Mark[] {
  const { trace, calc, frame } = series;
  const axes = PARAMETERS.map((parameter) => {
    const axis = trace[`${parameter}axis`];
    const [major, minor] = placesOf(series, parameter, context);
    const lines = (isShown: boolean, places: number[], stroke: Stroke): Mark[] => {
      const d = isShown ? places.map((place) => pathOf(lineOn(calc, frame, parameter, place))).join('') : '';
      return d ? [{ kind: 'path', d, ...stroke }] : [];
    };
    const labels = labelsOf(series, parameter, major, context);
    return [
      lines(axis.showgrid, minor, {
        stroke: axis.minorgridcolor,
        width: axis.minorgridwidth,
        dash: axis.minorgriddash,
      }),
      lines(axis.showgrid, major, { stroke: axis.gridcolor, width: axis.gridwidth, dash: axis.griddash }),
      lines(axis.startline, [0], { stroke: axis.startlinecolor, width: axis.startlinewidth }),
      lines(axis.endline, [calc[parameter].length - 1], { stroke: axis.endlinecolor, width: axis.endlinewidth }),
      [...labels, ...titleOf(series, parameter, labels, context)],
    ];
  });
  // Each kind of line lies over the kind before it, on both axes.
  return axes[0].flatMap((marks, kind) => [...marks, ...axes[1][kind]]);
}
