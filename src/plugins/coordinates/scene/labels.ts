// The lines, ticks, labels and titles of a scene's axes. Each axis has them on one edge of the box's outline.
import {
  contains,
  type DrawingPlot,
  fillTitle,
  type Font,
  type Mark,
  pathThrough,
  type PixelPoint,
  placeText,
  RADIANS,
  retypable,
  stroked,
  type TextMark,
  type Tick,
} from '../../../entries/plugin.js';
import { axisSettingsOf, type SceneAxisSettings } from './attributes.js';
import type { PlacedScene } from './place.js';
import { cornersOf, overlap, reachOf, type TurnedBox } from './turned-box.js';
import { othersOf, type Vector, withItem, XYZ } from './vectors.js';
import { HALF_FIELD, project, type View } from './view.js';
import { LINE_SCALE, pathAlong } from './walls.js';

/** How far beyond an edge the middle of a label and of a title lie, in the steps of `spotOn`. */
const [LABEL_DISTANCE, TITLE_DISTANCE] = [18, 48];
/** The least room beside a label, in pixels. */
const GAP = 1;
/** The share of a line's height that its letters fill. */
const INK = 0.7;
/** An axis that is shorter than this in the picture is seen end on, and has no labels. */
const SHORTEST_AXIS = 12;
/** A title that is wider than this many times its font's size runs along its edge, where it needs the least room. */
const LONG_TITLE = 2.4;

interface Edge {
  axis: number;
  middle: Vector;
  /** The axis along which the grid lines of its wall run out over it. */
  outward: number;
  /** A unit vector in the picture that stands across it, away from the box. */
  normal: PixelPoint;
  length: number;
}

interface Label {
  mark: TextMark;
  box: TurnedBox;
  /** From the edge to its far side. */
  reach: number;
}

/** The two edges along an axis that are on the box's outline. The one for the labels, below or to the left, is first. */
function edgesOf(view: View, axis: number): Edge[] {
  const edges = othersOf(axis).map((outward) => {
    const middle = withItem(withItem(view.walls, outward, -view.walls[outward]), axis, 0);
    const [spot, next] = [0, 0.01].map((share) => project(view, withItem(middle, axis, share * view.half[axis])));
    const inner = project(view, withItem(middle, outward, 0));
    const step = Math.hypot(next.x - spot.x, next.y - spot.y);
    const [x, y] = [(next.y - spot.y) / step, (spot.x - next.x) / step];
    const sign = x * (spot.x - inner.x) + y * (spot.y - inner.y) < 0 ? -1 : 1;
    return { axis, middle, outward, spot, normal: { x: sign * x, y: sign * y }, length: 200 * step };
  });
  const rises = view.basis[1].map(Math.abs);
  const isUpright = rises[axis] === Math.max(...rises) && rises[axis] > Math.abs(view.basis[0][axis]);
  const standsUp = axis === 2 ? rises[2] > Math.abs(view.basis[0][2]) : isUpright && rises[2] < 0.3;
  const [a, b] = edges.map(({ spot }) => (standsUp ? -spot.x : spot.y));
  return b > a ? edges.reverse() : edges;
}

/** The pixel that lies some steps beyond an edge, in the plane of its wall. A step is about a pixel, where it is not foreshortened. */
function spotOn(view: View, { axis, middle, outward }: Edge, value: number, steps: number): PixelPoint {
  const step = (view.perspective ? 0.5 / HALF_FIELD : 1) / view.pixelsPerUnit;
  const beyond = middle[outward] + Math.sign(middle[outward]) * steps * step;
  return project(view, withItem(withItem(middle, axis, value), outward, beyond));
}

/** The angle in degrees at which text runs along a direction and is not upside down. */
function readable(x: number, y: number): number {
  const angle = Math.atan(y / x) / RADIANS || 0;
  return Math.abs(angle) > 89 ? -90 : angle;
}

const tickLengthOf = ({ ticks, ticklen }: SceneAxisSettings): number =>
  !ticks ? 0 : ticks === 'inside' ? -ticklen : ticklen;

function lineMarks(view: View, settings: SceneAxisSettings, edges: Edge[], ticks: Tick[]): Mark[] {
  const { mirror, showline } = settings;
  const tickLength = tickLengthOf(settings);
  const lines = edges.slice(0, !showline ? 0 : mirror ? 2 : 1).map(({ middle, axis }) => pathAlong(view, middle, axis));
  const strokes = edges
    .slice(0, !tickLength ? 0 : `${mirror}`.endsWith('ticks') ? 2 : 1)
    .flatMap((edge) => ticks.map(({ value }) => [0, tickLength].map((steps) => spotOn(view, edge, value, steps))))
    .filter(([from, to]) => Number.isFinite(from.x + to.x))
    .map((ends) => pathThrough(ends));
  return [
    ...stroked(lines.join(''), settings.linecolor, LINE_SCALE * settings.linewidth),
    ...stroked(strokes.join(''), settings.tickcolor, LINE_SCALE * settings.tickwidth),
  ];
}

interface Wish {
  text: string;
  font: Font;
  /** Along the axis. */
  value: number;
  steps: number;
  /** How many pixels beside the edge it leaves free. */
  clear: number;
  /** Without it, the text goes on in the direction of its grid line. */
  angle?: number;
}

function labelOn({ measure }: DrawingPlot, view: View, edge: Edge, wish: Wish): Label {
  const { text, font, value, steps, clear } = wish;
  const [foot, spot] = [0, steps].map((away) => spotOn(view, edge, value, away));
  const [dx, dy] = [spot.x - foot.x, spot.y - foot.y];
  const distance = dx * edge.normal.x + dy * edge.normal.y;
  // The grid lines of a wall that is seen edge on run along the axis, where labels would cover each other.
  const isGrazing = distance < 0.3 * Math.hypot(dx, dy) || distance < 2;
  const angle = wish.angle ?? (isGrazing ? 0 : readable(dx, dy));
  const { width, height } = measure(text, font);
  const shape = { width, height: height - (1 - INK) * font.size, angle };
  const depth = reachOf(shape, edge.normal);
  const push = Math.max(0, clear + GAP + depth - distance);
  const way = isGrazing ? edge.normal : { x: dx / distance, y: dy / distance };
  const [x, y] = [spot.x + push * way.x, spot.y + push * way.y];
  return {
    mark: placeText(measure, { text, font, x, y, angle }),
    box: { ...shape, x, y },
    reach: distance + push + depth,
  };
}

/** Crowded labels are thinned evenly, so that those left still count in equal steps. */
function thinned(labels: Label[]): Label[] {
  let stride = 1;
  const collides = (label: Label, i: number): boolean =>
    i % stride === 0 && i >= stride && overlap(label.box, labels[i - stride].box);
  while (labels.some(collides)) stride++;
  return labels.filter((_, i) => i % stride === 0);
}

export function axisMarks(plot: DrawingPlot, scene: PlacedScene, ticks: Tick[][]): { lines: Mark[]; texts: Mark[] } {
  const { view, box: room } = scene.frame;
  const [lines, texts, taken]: [Mark[], Mark[], TurnedBox[]] = [[], [], []];
  const picture = { x: 0, y: 0, width: plot.width, height: plot.height };
  /** Takes the label's room, if it is free. */
  const fits = ({ box }: Label): boolean =>
    contains(room, box.x, box.y) &&
    cornersOf(box).every(({ x, y }) => contains(picture, x, y)) &&
    !taken.some((other) => overlap(box, other)) &&
    !!taken.push(box);

  // Where two axes meet, z keeps its label.
  for (const axis of [2, 0, 1]) {
    const settings = axisSettingsOf(scene.settings)[axis];
    if (!settings.visible) continue;
    const edges = edgesOf(view, axis);
    lines.push(...lineMarks(view, settings, edges, ticks[axis]));
    const [edge] = edges;
    if (!(edge.length >= SHORTEST_AXIS)) continue;

    const { title, tickangle, tickfont, showticklabels } = settings;
    const tickLength = Math.max(0, tickLengthOf(settings));
    const wish = { font: tickfont, steps: LABEL_DISTANCE + tickLength, clear: 0 };
    const angle = tickangle === 'auto' ? undefined : tickangle;
    const shown = ticks[axis].filter(({ text }) => text && showticklabels);
    const all = shown.map(({ text, value }) => labelOn(plot, view, edge, { ...wish, text, value, angle }));
    // The digits between two powers of ten mean nothing without those, so they are the first to go.
    const { units, pixelToLinear } = scene.space.axes[axis];
    const isPower = ({ value }: Tick): boolean => Number.isInteger(+pixelToLinear(value).toFixed(6));
    const keepsPowers = units.type === 'log' && shown.filter(isPower).length > 1 && thinned(all).length < all.length;
    const kept = thinned(keepsPowers ? all.filter((_, i) => isPower(shown[i])) : all).filter(fits);
    texts.push(...kept.map(({ mark }) => mark));

    if (!title.text) continue;
    const text = fillTitle(title.text, plot);
    const isLong = plot.measure(text, title.font).width > LONG_TITLE * title.font.size;
    const heading = { text, font: title.font, value: 0, angle: isLong ? readable(edge.normal.y, -edge.normal.x) : 0 };
    const clear = Math.max(0, ...kept.map(({ reach }) => reach));
    const placed = [
      { steps: TITLE_DISTANCE + tickLength, clear: 0 },
      { steps: wish.steps, clear },
    ]
      .map((place) => labelOn(plot, view, edge, { ...heading, ...place }))
      .find(fits);
    const path = `layout.${scene.id}.${XYZ[axis]}axis.title.text`;
    if (placed) texts.push(retypable(plot, plot.config.edits.axisTitleText, path, title.text, placed.mark));
  }
  return { lines, texts };
}
