// Lays out each axis's ticks, labels and title.
import {
  autoAngle,
  type AxisEdge,
  CAP_HEIGHT,
  clearTitle,
  fillTitle,
  type FramingPlot,
  groupBy,
  INVITATION_OPACITY,
  LINE_HEIGHT,
  MID_HEIGHT,
  placeTickLabels,
  RADIANS,
  reachOf,
  round,
  TEXT_PAD,
  textBoxOf,
  type TextMark,
  type Tick,
  type TickLabel,
  type Ticks,
  ticksOf,
  withoutOverflow,
} from '../../../entries/plugin.js';
import {
  type AxesWith,
  extendAxes,
  type PlacedAxes,
  type PlacedFields,
  type RangedAxis,
  type RangedFields,
  type ResolvedAxis,
  type ResolvedFields,
} from './model.js';
import type { Insets } from './ranges.js';

/** From an axis's labels to those of its outer categories. */
const GROUP_GAP = { x: 2, y: 10 };
const TITLE_GAP = 10;

export const isDrawn = ({ settings, subplots }: ResolvedAxis): boolean => settings.visible && subplots.length > 0;
const across = ({ letter }: ResolvedFields): 'x' | 'y' => (letter === 'x' ? 'y' : 'x');
const outwardOf = ({ settings }: ResolvedFields): number => (/bottom|right/.test(settings.side) ? 1 : -1);
export const markLength = ({ settings }: ResolvedFields): number =>
  settings.ticks === 'outside' ? settings.ticklen : 0;
export const hasInsideLabels = (axis: ResolvedAxis): boolean =>
  isDrawn(axis) && axis.settings.ticklabelposition.includes('inside');

/** An axis with the line that its marks and labels stand on. */
type EdgedAxis = RangedAxis & Pick<PlacedFields, 'ticks' | 'edge' | 'shift'>;
type Labelling = Omit<PlacedFields, keyof RangedFields>;

/** The pixel of the plot's edge on one side of `counter`, or of a free axis's position. */
function baseOf(
  { area }: FramingPlot,
  axis: RangedAxis & { shift: number },
  counter: RangedAxis | undefined,
  outward: number,
): number {
  if (counter) return (outward > 0 ? Math.max : Math.min)(counter.axis.from, counter.axis.to);
  const { position } = axis.settings;
  return axis.letter === 'x' ? area.y + (1 - position) * area.height : area.x + position * area.width + axis.shift;
}

export function edgeOf(
  plot: FramingPlot,
  axis: RangedAxis & { shift: number },
  counter: RangedAxis | undefined,
  outward: number,
): AxisEdge {
  const { showline, linewidth } = axis.settings;
  const width = showline ? Math.max(1, Math.round(linewidth)) : undefined;
  const gap = (counter ? plot.layout.margin.pad : 0) + (width ?? 1) / 2;
  return { axis: axis.axis, at: baseOf(plot, axis, counter, outward) + (counter ? outward * gap : 0), outward, width };
}

/** How far labels reach outwards from a pixel. */
function depthOf(axis: EdgedAxis, labels: TickLabel[], from: number): number {
  const { outward } = axis.edge;
  return labels.reduce((most, { box }) => Math.max(most, reachOf(box, across(axis), outward) - outward * from), 0);
}

/** The labels with those of the outer categories, and the lines between those. */
function withGroups(
  { measure }: FramingPlot,
  axis: EdgedAxis,
  labels: TickLabel[],
  angle: number,
): Pick<Labelling, 'labels' | 'dividers'> {
  const { edge, settings, letter, ticks } = axis;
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
  const outerLabels = settings.showticklabels ? placeTickLabels(outerEdge, settings, outer, turned, measure) : [];
  const ends = groups.flatMap(([, members]) => {
    const values = [members[0].value, members[members.length - 1].value];
    return [Math.min(...values) - 0.5, Math.max(...values) + ticks.step.size - 0.5];
  });
  return { labels: [...labels, ...outerLabels], dividers: settings.showdividers ? [...new Set(ends)] : [] };
}

/** The title, and the distance of its baseline from `base`. */
function placeTitle(
  plot: FramingPlot,
  axis: EdgedAxis,
  labels: TickLabel[],
  depth: number,
  base: number,
): [TickLabel, number] {
  const { settings, letter, edge } = axis;
  const { font, standoff } = settings.title;
  const { outward } = edge;
  const { locale } = plot;
  const invitation = letter === 'x' ? locale.t('Click to enter X axis title') : locale.t('Click to enter Y axis title');
  const text = fillTitle(settings.title.text || invitation, plot);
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
  const title = { mark, box: textBoxOf(plot.measure, mark) };
  const picture = { x: 0, y: 0, width: plot.width, height: plot.height };
  const moved = grouped ? 0 : clearTitle(title, labels, across(axis), outward, standoff === undefined ? 2 : 0, picture);
  return [title, distance + moved];
}

/** The room that a title is given beyond the labels. */
export function titleDepth({ measure }: FramingPlot, { settings }: ResolvedFields, title?: TickLabel): number {
  if (!title) return 0;
  const { font, standoff } = settings.title;
  const { lines } = measure(title.mark.text, font);
  if (standoff !== undefined) return standoff + font.size * (CAP_HEIGHT + (lines - 1) * LINE_HEIGHT);
  return font.size * (lines > 1 ? lines * LINE_HEIGHT : 1);
}

function angleOf(
  { measure }: FramingPlot,
  { settings, letter, ticks, edge }: EdgedAxis,
  shown: Tick[],
  steepest: number,
): number {
  if (settings.tickangle !== 'auto') return settings.tickangle;
  if (letter !== 'x' || ticks.step.kind === 'D') return steepest;
  const isDivided = settings.tickson === 'boundaries' || (settings.type === 'multicategory' && settings.showdividers);
  const angle = autoAngle(edge, settings, shown, measure, isDivided);
  return !settings.automargin || Math.abs(angle) > Math.abs(steepest) ? angle : steepest;
}

/** The labels and the title of an axis that is drawn, and how far they reach outwards. */
function layOutAxis(plot: FramingPlot, axis: EdgedAxis, steepest: number): [Omit<Labelling, keyof EdgedAxis>, number] {
  const { settings, letter, ticks, anchor, edge } = axis;
  const shown = settings.showticklabels ? ticks.major : [];
  const angle = angleOf(plot, axis, shown, steepest);
  const all = placeTickLabels(edge, settings, shown, angle, plot.measure);
  const inner = withoutOverflow(edge, settings, all, [0, letter === 'x' ? plot.width : plot.height]);
  const { labels, dividers } =
    settings.type === 'multicategory' ? withGroups(plot, axis, inner, angle) : { labels: inner, dividers: [] };
  const base = baseOf(plot, axis, anchor, edge.outward);
  const depth = Math.max(markLength(axis), depthOf(axis, labels, base));
  const labelling = { angle, labels, dividers, depth };
  if (!settings.title.text && !plot.config.edits.axisTitleText) return [labelling, depth];
  const [title, distance] = placeTitle(plot, axis, labels, depth, base);
  const beyond = edge.outward < 0 ? titleDepth(plot, axis, title) - (settings.title.standoff ?? 0) : 0;
  return [{ ...labelling, title }, Math.max(depth, distance + beyond)];
}

/** Gives the ticks of any axis, working those of each out once. An axis in step with another has its ticks where that one does. */
function tickFinder(): (axis: RangedAxis) => Ticks {
  const known = new Map<string, Ticks>();
  function syncedValues({ main, axis }: RangedAxis): number[] {
    const labelled = ticksOn(main).major.filter(({ bare }) => !bare);
    return labelled.map(({ value }) => axis.pixelToLinear(round(main.axis.linearToPixel(value))));
  }
  function ticksOn(axis: RangedAxis): Ticks {
    const { id, settings, tickScale } = axis;
    const ticks = known.get(id) ?? ticksOf(tickScale, settings.tickmode === 'sync' ? syncedValues(axis) : undefined);
    known.set(id, ticks);
    return ticks;
  }
  return ticksOn;
}

/** `earlier` holds the same axes from the last try, whose labels say how steep these are at least. */
export function labelAxes(plot: FramingPlot, model: AxesWith<RangedFields>, earlier?: PlacedAxes): PlacedAxes {
  const ticksOn = tickFinder();
  /** How far out the axes on each side of a main axis reach so far. */
  const taken = new Map<string, number>();
  return extendAxes(model, (axis): Labelling => {
    const { settings, main, anchor } = axis;
    const [side, outward] = [main.id + settings.side, outwardOf(axis)];
    const isFree = !anchor && axis.letter === 'y';
    const line = isFree && settings.showline ? settings.linewidth : 0;
    const pushed = settings.autoshift ? outward * ((taken.get(side) ?? 0) + line / 2) : 0;
    const shift = isFree ? (settings.shift ?? 0) + pushed : 0;
    const edged = { shift, ticks: ticksOn(axis), edge: edgeOf(plot, { ...axis, shift }, anchor, outward) };
    if (!isDrawn(axis)) return { ...edged, angle: 0, labels: [], dividers: [], depth: 0 };
    const [labelling, reach] = layOutAxis(plot, { ...axis, ...edged }, earlier?.axes.get(axis.id)?.angle ?? 0);
    if (anchor || settings.autoshift) taken.set(side, Math.max(taken.get(side) ?? 0, outward * shift + reach + line));
    return { ...edged, ...labelling };
  });
}

/** The room at the ends of axes for the labels that other axes have inside the plot. */
export function insetsOf({ axes }: PlacedAxes): Insets {
  const insets = new Map<string, number[]>();
  for (const axis of axes.values()) {
    const { anchor, settings, letter } = axis;
    if (!anchor || !hasInsideLabels(axis)) continue;
    const [cos, sin] = [Math.cos, Math.sin].map((part) => Math.abs(part(axis.angle * RADIANS)));
    const [wide, high] = letter === 'x' ? [sin, cos] : [cos, sin];
    const size = axis.labels.reduce(
      (most, { box }) => Math.max(most, wide * (box.width + 2 * TEXT_PAD), high * (box.height + 2 * TEXT_PAD)),
      0,
    );
    const inset = insets.get(anchor.id) ?? [0, 0];
    const end = +/top|right/.test(settings.side);
    inset[end] = Math.max(inset[end], size + (settings.ticklabelposition === settings.ticks ? settings.ticklen : 0));
    insets.set(anchor.id, inset);
  }
  return insets;
}
