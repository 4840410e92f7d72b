// Lays out each axis's ticks, labels and title, and works out the margins that they need.
import type { Tick } from '../../axes/labels.js';
import { autoAngle, boxOf, type Edge, type Label, placeLabels, withoutOverflow } from '../../axes/tick-marks.js';
import { ticksOf } from '../../axes/ticks.js';
import { clearTitle, reachOf } from '../../axes/title.js';
import { groupBy } from '../../data/each.js';
import { RADIANS } from '../../data/number.js';
import type { MarginRequest } from '../../pipeline/component.js';
import type { Plot } from '../../pipeline/plot.js';
import { INVITATION_OPACITY } from '../../pipeline/retype.js';
import { fillMeta } from '../../pipeline/text-template.js';
import { round } from '../../scene/geometry.js';
import type { TextMark } from '../../scene/marks.js';
import { LINE_HEIGHT, CAP_HEIGHT, MID_HEIGHT, TEXT_PAD } from '../../scene/text.js';
import { hasFlag } from '../../schema/common.js';
import { type AxisModel, counterOf, modelOf } from './model.js';

/** From an axis's labels to those of its outer categories. */
const GROUP_GAP = { x: 2, y: 10 };
const TITLE_GAP = 10;

export const isDrawn = ({ settings, subplots }: AxisModel): boolean => settings.visible && subplots.length > 0;
const across = ({ letter }: AxisModel): 'x' | 'y' => (letter === 'x' ? 'y' : 'x');
const outwardOf = ({ settings }: AxisModel): number => (/bottom|right/.test(settings.side) ? 1 : -1);
const markLength = ({ settings }: AxisModel): number => (settings.ticks === 'outside' ? settings.ticklen : 0);
export const hasInsideLabels = (axis: AxisModel): boolean =>
  isDrawn(axis) && axis.settings.ticklabelposition.includes('inside');

/** The pixel of the plot's edge on one side of `counter`, or of a free axis's position. */
function baseOf({ area }: Plot, axis: AxisModel, counter: AxisModel | undefined, outward: number): number {
  if (counter) return (outward > 0 ? Math.max : Math.min)(counter.axis.from, counter.axis.to);
  const { position } = axis.settings;
  return axis.letter === 'x' ? area.y + (1 - position) * area.height : area.x + position * area.width + axis.shift;
}

export function edgeOf(plot: Plot, axis: AxisModel, counter: AxisModel | undefined, outward: number): Edge {
  const { showline, linewidth } = axis.settings;
  const width = showline ? Math.max(1, Math.round(linewidth)) : undefined;
  const gap = (counter ? plot.layout.margin.pad : 0) + (width ?? 1) / 2;
  return { axis: axis.axis, at: baseOf(plot, axis, counter, outward) + (counter ? outward * gap : 0), outward, width };
}

/** How far labels reach outwards from a pixel. */
function depthOf(axis: AxisModel, labels: Label[], from: number): number {
  const { outward } = axis.edge;
  return labels.reduce((most, { box }) => Math.max(most, reachOf(box, across(axis), outward) - outward * from), 0);
}

/** Adds the labels of the outer categories, and the lines between them. */
function addGroups({ measure }: Plot, axis: AxisModel): void {
  const { edge, settings, letter, ticks, labels, angle } = axis;
  const groups = [...groupBy(ticks.major, ({ group }) => group ?? '')];
  const inner =
    depthOf(axis, labels, edge.at) +
    labels.reduce(
      (most, { box }) => Math.max(most, reachOf(box, across(axis), -edge.outward) + edge.outward * edge.at),
      -Infinity,
    );
  const gap = Math.max(0, inner) + GROUP_GAP[letter] + (angle ? LINE_HEIGHT * settings.tickfont.size : 0);
  const outerEdge = { ...edge, at: edge.at + edge.outward * gap };
  const outer = groups.map(([text, members]): Tick => ({
    text,
    value: (members[0].value + members[members.length - 1].value) / 2,
  }));
  const turned = letter === 'x' ? autoAngle(outerEdge, settings, outer, measure) : 0;
  if (settings.showticklabels) axis.labels = [...labels, ...placeLabels(outerEdge, settings, outer, turned, measure)];
  const ends = groups.flatMap(([, members]) => {
    const values = [members[0].value, members[members.length - 1].value];
    return [Math.min(...values) - 0.5, Math.max(...values) + ticks.step.size - 0.5];
  });
  axis.dividers = settings.showdividers ? [...new Set(ends)] : [];
}

function placeTitle(plot: Plot, axis: AxisModel, base: number): number {
  const { settings, letter, edge, labels, depth } = axis;
  const { font, standoff } = settings.title;
  const { outward } = edge;
  const { locale } = plot;
  const invitation = letter === 'x' ? locale.t('Click to enter X axis title') : locale.t('Click to enter Y axis title');
  const text = fillMeta(settings.title.text || invitation, plot.layout.meta, locale);
  const grouped = settings.type === 'multicategory';
  let distance: number;
  if (standoff !== undefined) {
    const lines = plot.measure(text, font).lines - 1;
    distance = depth + standoff + font.size * (outward > 0 ? CAP_HEIGHT : MID_HEIGHT + lines * LINE_HEIGHT);
  } else {
    const sizes = letter === 'x' ? (outward > 0 ? [0.5, 1.5] : [0, 1]) : outward > 0 ? [0.5, 1] : [0, 0.5];
    const labelRoom = hasInsideLabels(axis) ? font.size / 2 + markLength(axis) : 1.5 * font.size;
    distance =
      (grouped ? depth : TITLE_GAP + labelRoom + (edge.width ? edge.width - 1 : 0)) +
      font.size * sizes[+settings.showticklabels];
  }
  const place = [(axis.axis.from + axis.axis.to) / 2, base + outward * distance];
  const [x, y] = letter === 'x' ? place : place.reverse();
  const mark: TextMark = { kind: 'text', text, font, align: 'middle', x, y, angle: letter === 'x' ? 0 : -90 };
  if (!settings.title.text) mark.opacity = INVITATION_OPACITY;
  axis.title = { mark, box: boxOf(plot.measure, mark) };
  const picture = { x: 0, y: 0, width: plot.width, height: plot.height };
  return (
    distance +
    (grouped ? 0 : clearTitle(axis.title, labels, across(axis), outward, standoff === undefined ? 2 : 0, picture))
  );
}

/** The room that a title is given beyond the labels. */
function titleDepth({ measure }: Plot, { title, settings }: AxisModel): number {
  if (!title) return 0;
  const { font, standoff } = settings.title;
  const { lines } = measure(title.mark.text, font);
  if (standoff !== undefined) return standoff + font.size * (CAP_HEIGHT + (lines - 1) * LINE_HEIGHT);
  return font.size * (lines > 1 ? lines * LINE_HEIGHT : 1);
}

/** Gives how far the axis reaches outwards, title included. */
function layOutAxis(plot: Plot, axis: AxisModel): number {
  const { settings, letter, ticks, anchor } = axis;
  const { measure } = plot;
  const edge = (axis.edge = edgeOf(plot, axis, anchor, outwardOf(axis)));
  const grouped = settings.type === 'multicategory';
  const shown = settings.showticklabels ? ticks.major : [];
  if (settings.tickangle !== 'auto') axis.angle = settings.tickangle;
  else if (letter === 'x' && ticks.step.kind !== 'D') {
    const angle = autoAngle(
      edge,
      settings,
      shown,
      measure,
      settings.tickson === 'boundaries' || (grouped && settings.showdividers),
    );
    if (!settings.automargin || Math.abs(angle) > Math.abs(axis.angle)) axis.angle = angle;
  }
  axis.labels = withoutOverflow(edge, settings, placeLabels(edge, settings, shown, axis.angle, measure), [
    0,
    letter === 'x' ? plot.width : plot.height,
  ]);
  axis.dividers = [];
  if (grouped) addGroups(plot, axis);
  const base = baseOf(plot, axis, anchor, edge.outward);
  axis.depth = Math.max(markLength(axis), depthOf(axis, axis.labels, base));
  if (!settings.title.text && !(plot.config.edits.axisTitleText && settings.visible)) return axis.depth;
  return Math.max(
    axis.depth,
    placeTitle(plot, axis, base) + (edge.outward < 0 ? titleDepth(plot, axis) - (settings.title.standoff ?? 0) : 0),
  );
}

export function layOutLabels(plot: Plot): void {
  const axes = [...modelOf(plot).axes.values()];
  for (const axis of axes) if (axis.settings.tickmode !== 'sync') axis.ticks = ticksOf(axis.ruler);
  /** How far out the axes on each side of a main axis reach so far. */
  const taken = new Map<string, number>();
  for (const axis of axes) {
    const { settings, main } = axis;
    if (settings.tickmode === 'sync') {
      const pixels = main.ticks.major
        .filter(({ bare }) => !bare)
        .map(({ value }) => round(main.axis.linearToPixel(value)));
      axis.ticks = ticksOf(axis.ruler, pixels.map(axis.axis.pixelToLinear));
    }
    if (!isDrawn(axis)) continue;
    const [side, outward] = [main.id + settings.side, outwardOf(axis)];
    const free = !axis.anchor && axis.letter === 'y';
    const line = free && settings.showline ? settings.linewidth : 0;
    axis.shift = free
      ? (settings.shift ?? 0) + (settings.autoshift ? outward * ((taken.get(side) ?? 0) + line / 2) : 0)
      : 0;
    const depth = layOutAxis(plot, axis);
    if (axis.anchor || settings.autoshift)
      taken.set(side, Math.max(taken.get(side) ?? 0, outward * axis.shift + depth + line));
  }
}

/** The room at the ends of axes for the labels that other axes have inside the plot. */
export function insetsOf(plot: Plot): Map<AxisModel, number[]> {
  const insets = new Map<AxisModel, number[]>();
  for (const axis of modelOf(plot).axes.values()) {
    const { anchor, settings, letter } = axis;
    if (!anchor || !hasInsideLabels(axis)) continue;
    const [cos, sin] = [Math.cos, Math.sin].map((part) => Math.abs(part(axis.angle * RADIANS)));
    const [wide, high] = letter === 'x' ? [sin, cos] : [cos, sin];
    const size = axis.labels.reduce(
      (most, { box }) => Math.max(most, wide * (box.width + 2 * TEXT_PAD), high * (box.height + 2 * TEXT_PAD)),
      0,
    );
    const inset = insets.get(anchor) ?? [0, 0];
    const end = +/top|right/.test(settings.side);
    inset[end] = Math.max(inset[end], size + (settings.ticklabelposition === settings.ticks ? settings.ticklen : 0));
    insets.set(anchor, inset);
  }
  return insets;
}

const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

export function marginsOf(plot: Plot, axis: AxisModel): MarginRequest[] {
  const { settings, letter, anchor, labels } = axis;
  const { automargin, side, mirror } = settings;
  if (!automargin || !isDrawn(axis)) return [];
  const request = (to: typeof side, share: number, pixels: number): MarginRequest[] => {
    const sideways = to === 'left' || to === 'right';
    const allowed =
      automargin === true || hasFlag(automargin, to) || hasFlag(automargin, sideways ? 'width' : 'height');
    return [{ [sideways ? 'x' : 'y']: share, [to]: allowed ? pixels : 0 }];
  };
  const end = +/top|right/.test(side);
  const requests = request(
    side,
    anchor?.domain[end] ?? settings.position,
    axis.depth + axis.edge.outward * axis.shift + titleDepth(plot, axis),
  );
  if (mirror && anchor) {
    const marks = `${mirror}`.endsWith('ticks') ? markLength(axis) : 0;
    const counters = `${mirror}`.startsWith('all')
      ? axis.subplots.map((subplot) => counterOf(axis, subplot))
      : [anchor];
    for (const { domain } of counters)
      requests.push(...request(OPPOSITE[side], domain[1 - end], (axis.edge.width ?? 0) + marks));
  }
  // Labels may also hang over the ends of the axis.
  (letter === 'x' ? (['left', 'right'] as const) : (['bottom', 'top'] as const)).forEach((to, i) => {
    const direction = /right|bottom/.test(to) ? 1 : -1;
    const limit = direction * (i ? axis.axis.to : axis.axis.from);
    const over = labels.reduce((most, { box }) => Math.max(most, reachOf(box, letter, direction) - limit), 0);
    if (over) requests.push(...request(to, i, over));
  });
  return requests;
}
