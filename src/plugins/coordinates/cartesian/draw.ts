// The backgrounds, grids, lines, marks and labels of subplots.
import {
  askComponents,
  type AxisEdge,
  BAND,
  boxBetween,
  boxMark,
  crispLines,
  cssColor,
  type DrawingPlot,
  grow,
  type Layer,
  linesAcross,
  type Mark,
  opacityOf,
  type Plot,
  retypable,
  tickMarks,
} from '../../../entries/plugin.js';
import { edgeOf, hasInsideLabels, isDrawn } from './labels.js';
import { counterOf, overlaps, type PlacedAxes, type PlacedAxis, type PlacedSubplot, STAGE } from './model.js';

const within = ({ axis: { from, to } }: PlacedAxis, pixel: number, margin: number): boolean =>
  pixel > Math.min(from, to) + margin && pixel < Math.max(from, to) - margin;

/** Whether a pixel along an axis lies under the labels that its anchor has inside the plot. */
function underLabels({ anchor, letter }: PlacedAxis, pixel: number): boolean {
  if (!anchor || !hasInsideLabels(anchor)) return false;
  return anchor.labels.some(
    ({ box }) => pixel > box[letter] && pixel < box[letter] + (letter === 'x' ? box.width : box.height),
  );
}

/** The pixels of linear values, leaving out those nearer to an end than `margin`. */
function pixelsAt(axis: PlacedAxis, values: number[], margin: number): number[] {
  return values
    .map(axis.axis.linearToPixel)
    .filter((pixel) => within(axis, pixel, margin) && !underLabels(axis, pixel));
}

/** The linear values of the major marks and grid lines. */
function majorValues({ ticks, settings }: PlacedAxis): number[] {
  const values = ticks.major.filter(({ bare }) => !bare).map(({ value }) => value);
  if (settings.tickson !== 'boundaries' || !values.length) return values;
  return [
    ...values.map((value) => value - 0.5),
    Math.max(values[0], values[values.length - 1]) + ticks.step.size - 0.5,
  ];
}

/** At an end of the axis, the other axis's line stands in for the zero line, unless bars or fills start there. */
function hasZeroLine(axis: PlacedAxis, counter: PlacedAxis): boolean {
  const { settings, range, letter } = axis;
  if (!settings.zeroline || settings.type !== 'linear' || range[0] * range[1] > 0 || axis.breaks?.hides(0))
    return false;
  if (within(axis, axis.axis.linearToPixel(0), 1)) return true;
  const { showline, linewidth, mirror, side } = counter.settings;
  const atEnd = Math.abs(range[1]) < Math.abs(range[0]);
  const lined = isDrawn(counter) && showline && linewidth && (mirror || /top|right/.test(side) === atEnd);
  const startsThere = axis.shown.some(({ extents }) =>
    extents[letter]?.[range[+!atEnd] > 0 ? 'low' : 'high'].some(({ position, spare }) => !position && !spare),
  );
  return !lined || startsThere;
}

function gridOf(axis: PlacedAxis, counter: PlacedAxis): Record<'minor' | 'major' | 'zero', Mark[]> {
  const { settings, letter, ticks } = axis;
  const lines = (pixels: number[]): string => linesAcross(letter, pixels, counter.axis.from, counter.axis.to);
  const grid = ({ showgrid, gridcolor, gridwidth, griddash }: typeof settings.minor, values: number[]): Mark[] =>
    showgrid ? crispLines(lines(pixelsAt(axis, values, 1)), gridcolor, gridwidth, griddash) : [];
  const zero = hasZeroLine(axis, counter);
  const synced = settings.tickmode === 'sync' && isDrawn(axis.main) && axis.main.settings.showgrid;
  return {
    minor: grid(settings.minor, ticks.minor),
    major: synced
      ? []
      : grid(
          settings,
          majorValues(axis).filter((value) => value || !zero),
        ),
    zero: zero ? crispLines(lines(pixelsAt(axis, [0], -1)), settings.zerolinecolor, settings.zerolinewidth) : [],
  };
}

/** The axis's own line first, then its mirrors, each with the axis that it runs across. */
function edgesOf(plot: Plot, axis: PlacedAxis): [AxisEdge, PlacedAxis | undefined][] {
  const { edge, anchor, settings, subplots } = axis;
  const edges: [AxisEdge, PlacedAxis | undefined][] = [[edge, anchor]];
  const counters = `${settings.mirror}`.startsWith('all') ? subplots.map((subplot) => counterOf(axis, subplot)) : [];
  for (const counter of new Set(settings.mirror && anchor ? [anchor, ...counters] : counters)) {
    if (counter !== anchor) edges.push([edgeOf(plot, axis, counter, edge.outward), counter]);
    edges.push([edgeOf(plot, axis, counter, -edge.outward), counter]);
  }
  return edges;
}

/** How far a line goes past one end of its axis, to meet the line of the other axis. */
function overhang(plot: Plot, axis: PlacedAxis, counter: PlacedAxis | undefined, side: string): number {
  if (!counter) return 0;
  const meets = (other: PlacedAxis): boolean =>
    other.main === counter.main &&
    isDrawn(other) &&
    !!other.edge.width &&
    (other.anchor?.main === axis.main
      ? other.settings.side === side || !!other.settings.mirror
      : `${other.settings.mirror}`.startsWith('all'));
  const other = axis.subplots.map((subplot) => counterOf(axis, subplot)).find(meets);
  return other ? plot.layout.margin.pad + (axis.letter === 'x' ? (other.edge.width as number) : 0) : 0;
}

function axisMarks(plot: Plot, axis: PlacedAxis): Mark[] {
  const { settings, letter, ticks, edge, dividers } = axis;
  const { from, to } = axis.axis;
  const marks: Mark[] = [];
  edgesOf(plot, axis).forEach(([line, counter], i) => {
    if (line.width) {
      const past = (side: string): number => overhang(plot, axis, counter, side);
      const d =
        letter === 'x'
          ? linesAcross('y', [line.at], from - past('left'), to + past('right'))
          : linesAcross('x', [line.at], from + past('bottom'), to - past('top'));
      marks.push(...crispLines(d, settings.linecolor, line.width));
    }
    if (i && !`${settings.mirror}`.endsWith('ticks')) return;
    const margin = (where: string): number => (where === 'inside' ? 1 : -1);
    if (settings.minor.ticks)
      marks.push(...tickMarks(line, settings.minor, pixelsAt(axis, ticks.minor, margin(settings.minor.ticks))));
    if (!settings.ticks) return;
    const values = majorValues(axis).filter((value) => settings.ticks === 'inside' || !dividers.includes(value));
    marks.push(...tickMarks(line, settings, pixelsAt(axis, values, margin(settings.ticks))));
  });
  const d = linesAcross(letter, pixelsAt(axis, dividers, -1), edge.at, edge.at + edge.outward * axis.depth);
  const labels = axis.labels.filter(({ mark }) => !underLabels(axis, mark[letter] as number));
  return [...marks, ...crispLines(d, settings.dividercolor, settings.dividerwidth), ...labels.map(({ mark }) => mark)];
}

export function drawAxes(plot: DrawingPlot, { axes, subplots }: PlacedAxes): Layer[] {
  const { plot_bgcolor: fill, paper_bgcolor, margin } = plot.layout;
  const plain = opacityOf(fill) === 1 && cssColor(fill) === cssColor(paper_bgcolor);
  const layers: Layer[] = [];
  const add = (key: string, { rank, overlay }: PlacedSubplot, stage: number, step: number, marks: Mark[]): void => {
    if (marks.length) layers.push({ key, order: [BAND.cartesian, rank, stage, step, overlay], marks });
  };
  const earlier: PlacedSubplot[] = [];
  const gridded = new Set<string>();
  for (const subplot of subplots.values()) {
    const { id, x, y } = subplot;
    if (!subplot.overlay) {
      const marks = [boxMark(grow(boxBetween(x.axis.from, y.axis.from, x.axis.to, y.axis.to), margin.pad), { fill })];
      // An inset hides what is under it. Any other background lies under shapes that are below the traces.
      if (earlier.some((other) => overlaps(subplot, other)))
        add(`background ${id}`, subplot, STAGE.background, 0, marks);
      else if (!plain) layers.push({ key: `background ${id}`, order: [BAND.paper, 1], marks });
      earlier.push(subplot);
    }
    for (const axis of [x, y].filter(isDrawn)) {
      const counter = counterOf(axis, subplot);
      const key = `${axis.id} ${counter.main.id}`;
      if (gridded.has(key)) continue;
      gridded.add(key);
      const { minor, major, zero } = gridOf(axis, counter);
      add(`minor grid ${key}`, subplot, STAGE.grid, 0, minor);
      add(`grid ${key}`, subplot, STAGE.grid, 1, major);
      const above = axis.settings.zerolinelayer === 'above traces';
      add(`zero ${key}`, subplot, above ? STAGE.axesAbove : STAGE.grid, above ? 0 : 2, zero);
    }
  }
  for (const axis of [...axes.values()].filter(isDrawn)) {
    const home = axis.subplots.find((subplot) => counterOf(axis, subplot) === axis.anchor) ?? axis.subplots[0];
    const stage = axis.settings.layer === 'above traces' ? STAGE.axesAbove : STAGE.axesBelow;
    add(`axis ${axis.id}`, home, stage, 1, axisMarks(plot, axis));
    if (!axis.title) continue;
    const [y = axis.title.mark.y] = askComponents(plot, (component) => component.axisTitleBaseline?.(plot, axis.id));
    const title = retypable(
      plot,
      plot.config.edits.axisTitleText,
      `layout.${axis.name}.title.text`,
      axis.settings.title.text,
      { ...axis.title.mark, y },
    );
    layers.push({ key: `axis title ${axis.id}`, order: [BAND.info, 2], marks: [title] });
  }
  return layers;
}
