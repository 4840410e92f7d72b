// The lines, ticks, labels and titles of a scene's axes. Each axis has them on one edge of the box's outline.
import {
  type Box,
  contains,
  type DrawingPlot,
  fillMeta,
  type Font,
  grow,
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
import { axisSettingsOf } from './attributes.js';
import type { PlacedScene } from './place.js';
import { othersOf, type Vector, withItem, XYZ } from './vectors.js';
import { project, type View } from './view.js';
import { LINE_SCALE, pathAlong } from './walls.js';

/** In pixels: the least distances from an edge to the middle of a label and of a title, and the gap beside either. */
const [LABEL_DISTANCE, TITLE_DISTANCE, GAP] = [22, 58, 7];
/** An axis that is shorter than this in the picture is seen end on, and has no labels. */
const SHORTEST_AXIS = 12;

interface Edge {
  middle: Vector;
  /** A unit vector in the picture, away from the box. */
  outward: PixelPoint;
  length: number;
}

interface Label {
  mark: TextMark;
  box: Box;
  /** From the edge to its far side. */
  reach: number;
}

/** The two edges along an axis that are on the box's outline. The one for the labels, below or to the left, is first. */
function edgesOf(view: View, axis: number): Edge[] {
  const centre = project(view, [0, 0, 0]);
  const edges = othersOf(axis).map((other) => {
    const middle = withItem(withItem(view.walls, other, -view.walls[other]), axis, 0);
    const [spot, next] = [0, 0.01].map((share) => project(view, withItem(middle, axis, share * view.half[axis])));
    const step = Math.hypot(next.x - spot.x, next.y - spot.y);
    const [x, y] = [(next.y - spot.y) / step, (spot.x - next.x) / step];
    const sign = x * (spot.x - centre.x) + y * (spot.y - centre.y) < 0 ? -1 : 1;
    return { middle, spot, outward: { x: sign * x, y: sign * y }, length: 200 * step };
  });
  const rises = view.basis[1].map(Math.abs);
  const isUpright = rises[axis] === Math.max(...rises) && rises[axis] > Math.abs(view.basis[0][axis]);
  const standsUp = axis === 2 ? rises[2] > Math.abs(view.basis[0][2]) : isUpright && rises[2] < 0.3;
  const [a, b] = edges.map(({ spot }) => (standsUp ? -spot.x : spot.y));
  return b > a ? edges.reverse() : edges;
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function axisMarks(plot: DrawingPlot, scene: PlacedScene, ticks: Tick[][]): { lines: Mark[]; texts: Mark[] } {
  const { view, box: room } = scene.frame;
  const [lines, texts, taken]: [Mark[], Mark[], Box[]] = [[], [], []];
  const picture = { x: 0, y: 0, width: plot.width, height: plot.height };
  const isFree = ({ box, mark }: Label): boolean =>
    contains(room, mark.x ?? NaN, mark.y ?? NaN) &&
    contains(picture, box.x, box.y) &&
    contains(picture, box.x + box.width, box.y + box.height) &&
    !taken.some((other) => overlap(box, other));

  axisSettingsOf(scene.settings).forEach((settings, axis) => {
    if (!settings.visible) return;
    const { mirror, ticklen, title } = settings;
    const edges = edgesOf(view, axis);
    const spotOn = ({ middle, outward }: Edge, value: number, distance: number): PixelPoint => {
      const { x, y } = project(view, withItem(middle, axis, value));
      return { x: x + distance * outward.x, y: y + distance * outward.y };
    };
    if (settings.showline) {
      const d = edges.slice(0, mirror ? 2 : 1).map(({ middle }) => pathAlong(view, middle, axis));
      lines.push(...stroked(d.join(''), settings.linecolor, LINE_SCALE * settings.linewidth));
    }
    const tickLength = !settings.ticks ? 0 : settings.ticks === 'inside' ? -ticklen : ticklen;
    const strokes = edges
      .slice(0, !tickLength ? 0 : `${mirror}`.endsWith('ticks') ? 2 : 1)
      .flatMap((edge) => ticks[axis].map(({ value }) => [0, tickLength].map((away) => spotOn(edge, value, away))))
      .filter(([{ x }]) => Number.isFinite(x));
    lines.push(
      ...stroked(
        strokes.map((ends) => pathThrough(ends)).join(''),
        settings.tickcolor,
        LINE_SCALE * settings.tickwidth,
      ),
    );

    const [edge] = edges;
    if (!(edge.length >= SHORTEST_AXIS)) return;
    const labelAt = (text: string, font: Font, angle: number, value: number, least: number, clear: number): Label => {
      const size = plot.measure(text, font);
      const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.abs(of(angle * RADIANS)));
      const [width, height] = [size.width * cos + size.height * sin, size.width * sin + size.height * cos];
      const depth = (width * Math.abs(edge.outward.x) + height * Math.abs(edge.outward.y)) / 2;
      const distance = Math.max(least, clear + GAP + depth);
      const { x, y } = spotOn(edge, value, distance);
      return {
        mark: placeText(plot.measure, { text, font, x, y, angle }),
        box: { x: x - width / 2, y: y - height / 2, width, height },
        reach: distance + depth,
      };
    };
    const angle = settings.tickangle === 'auto' ? 0 : settings.tickangle;
    const all = ticks[axis]
      .filter(({ text }) => text && settings.showticklabels)
      .map(({ text, value }) =>
        labelAt(text, settings.tickfont, angle, value, LABEL_DISTANCE, Math.max(0, tickLength)),
      );
    // Crowded labels are thinned evenly, so that those left still count in equal steps.
    let stride = 1;
    const collides = (label: Label, i: number): boolean =>
      i % stride === 0 && i >= stride && overlap(label.box, all[i - stride].box);
    while (all.some(collides)) stride++;
    const labels = all.filter((label, i) => i % stride === 0 && isFree(label));
    taken.push(...labels.map(({ box }) => box));
    texts.push(...labels.map(({ mark }) => mark));

    if (!title.text) return;
    const text = fillMeta(title.text, plot.layout.meta, plot.locale);
    const clear = Math.max(0, ...labels.map(({ reach }) => reach));
    // A long title runs along its edge, where it needs the least room.
    const slope =
      (Math.atan(-edge.outward.x / edge.outward.y) / RADIANS) *
      +(plot.measure(text, title.font).width > 3 * title.font.size);
    const upright = Math.abs(slope) > 89 ? -90 : slope;
    const { height } = plot.measure(text, title.font);
    const placed = [TITLE_DISTANCE, 0]
      .map((least): Label => {
        if (!upright) return labelAt(text, title.font, 0, 0, least, clear);
        const spot = spotOn(edge, 0, Math.max(least, clear + GAP + height / 2));
        const mark = placeText(plot.measure, { text, font: title.font, ...spot, angle: upright });
        return { mark, box: grow({ ...spot, width: 0, height: 0 }, height / 2), reach: 0 };
      })
      .find(isFree);
    if (!placed) return;
    taken.push(placed.box);
    const path = `layout.${scene.id}.${XYZ[axis]}axis.title.text`;
    texts.push(retypable(plot, plot.config.edits.axisTitleText, path, title.text, placed.mark));
  });
  return { lines, texts };
}
