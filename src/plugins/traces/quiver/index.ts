import {
  byLetter,
  type CartesianFrame,
  colorAt,
  columnExtent,
  columnOf,
  defineTrace,
  describeXy,
  type DrawContext,
  formatAlone,
  groupBy,
  grow,
  inheritFont,
  isList,
  joinExtents,
  LEVEL,
  listOf,
  type Mark,
  msg,
  nearestPoint,
  numbersOf,
  type PixelPoint,
  type PointRecord,
  pointsInside,
  pointTextMarks,
  RADIANS,
  round,
  selectionOf,
  type Series,
  single,
  tabulate,
  toPixels,
  withOpacity,
  xyAxisData,
} from '../../../entries/plugin.js';
import { attributes, BEHIND, countOf, placeArrows, type QuiverCalc, type QuiverTrace } from './model.js';

type Quiver = Series<QuiverTrace, QuiverCalc, CartesianFrame>;

/** A head's barbs: their angle to the shaft, their length in widths of the line, and the most of the shaft's that they take. */
const HEAD = { angle: 15 * RADIANS, length: 5.8, share: 0.7 };
const DIMMED = 0.2;

function arrowPath(tail: PixelPoint, tip: PixelPoint, head: number): string {
  const [dx, dy] = [tip.x - tail.x, tip.y - tail.y];
  if (!(Math.abs(tail.x) + Math.abs(tail.y) + Math.abs(dx) + Math.abs(dy) < 1e9)) return '';
  const [length, angle] = [Math.min(head, HEAD.share * Math.hypot(dx, dy)), Math.atan2(dy, dx)];
  const end = `${round(tip.x)},${round(tip.y)}`;
  const barb = (turn: number): string =>
    `${round(tip.x - length * Math.cos(angle + turn))},${round(tip.y - length * Math.sin(angle + turn))}`;
  return `M${round(tail.x)},${round(tail.y)}L${end}M${barb(HEAD.angle)}L${end}M${barb(-HEAD.angle)}L${end}`;
}

/** With `arrowref: 'paper'`, a direction on the page is that of the vector, whatever the scales of the axes are. */
function endsOf({ trace, calc: { points, vectors, scale }, frame }: Quiver, i: number): PixelPoint[] {
  const perUnit = byLetter(
    (letter) => (frame[letter].to - frame[letter].from) / (frame[letter].range[1] - frame[letter].range[0]),
  );
  const mean = Math.sqrt(Math.abs(perUnit.x * perUnit.y));
  return [-BEHIND[trace.anchor], 1 - BEHIND[trace.anchor]].map((share) =>
    byLetter((letter) => {
      const [position, step] = [points[letter][i], share * scale * vectors[letter][i]];
      if (trace.arrowref === 'data') return frame[letter].toPixel(position + step);
      return frame[letter].toPixel(position) + Math.sign(perUnit[letter]) * mean * step;
    }),
  );
}

/** With a scale but no list of colours, an arrow is coloured by its length. */
function arrowColor({ trace: { marker }, calc, colors }: Quiver, i: number): string {
  return colors.marker && !isList(marker.color)
    ? colors.marker.color(calc.lengths[i])
    : colorAt(marker.color, i, colors.marker);
}

const pixelsOf = ({ calc, frame }: Quiver) => byLetter((letter) => toPixels(calc.points[letter], frame[letter]));

function point(series: Quiver, index: number, { locale }: DrawContext): PointRecord | undefined {
  const { trace, calc, frame } = series;
  const positions = byLetter((letter) => calc.points[letter][index]);
  const { x, y } = byLetter((letter) => frame[letter].toPixel(positions[letter]));
  const [u, v] = [calc.vectors.x[index], calc.vectors.y[index]];
  if (!Number.isFinite(x + y + u + v)) return undefined;
  const write = (value: number, format: string): string =>
    format ? locale.number(value, format) : formatAlone(value, locale.formats);
  const labels = { u: write(u, trace.uhoverformat), v: write(v, trace.vhoverformat) };
  const described = describeXy(series, index, positions);
  const info = single(trace.hoverinfo, 'all');
  const listed = Object.entries(labels).filter(([flag]) => info === 'all' || info.split('+').includes(flag));
  return {
    index,
    box: grow({ x, y, width: 0, height: 0 }, 1),
    color: arrowColor(series, index),
    fields: { ...described.fields, u, v },
    labels: { ...described.labels, ...labels },
    extra: listed.map(([flag, label]) => `${flag}: ${label}`).join(', '),
  };
}

function marks(series: Quiver, context: DrawContext): Mark[] {
  const { trace, calc } = series;
  const { line, arrowsize } = trace.marker;
  const chosen = selectionOf({ selectedpoints: trace.selectedpoints }, calc.count);
  const arrows = listOf(calc.count, (i) => {
    const look = chosen && trace[chosen[i] ? 'selected' : 'unselected'].marker;
    const own = arrowColor(series, i);
    const stroke = look?.color ?? (chosen && !chosen[i] ? withOpacity(own, DIMMED) : own);
    const width = look?.line.width ?? line.width;
    const [tail, tip] = endsOf(series, i);
    return { stroke, width, d: arrowPath(tail, tip, HEAD.length * width * arrowsize) };
  });
  const paths = [...groupBy(arrows, ({ stroke, width }) => `${stroke} ${width}`).values()].map((alike): Mark => ({
    kind: 'path',
    ...alike[0],
    d: alike.map(({ d }) => d).join(''),
    dash: line.dash,
  }));
  // As in Plotly, `text` is for hover. Only a template writes beside the arrows.
  if (!trace.texttemplate) return paths;
  const [selected, unselected] = [trace.selected, trace.unselected].map(({ textfont }) => ({ marker: {}, textfont }));
  const describe = (index: number) => point(series, index, context) ?? { index, fields: {}, labels: {} };
  const texts = pointTextMarks(
    { ...series, trace: { ...trace, selected, unselected } },
    pixelsOf(series),
    0,
    describe,
    context,
  );
  return [...paths, ...texts];
}

export const quiver = defineTrace<QuiverTrace, QuiverCalc, CartesianFrame>({
  name: 'quiver',
  coordinates: 'cartesian',
  level: LEVEL.scatter,
  attributes,
  defaults(trace, { color, layout }) {
    if (!countOf(trace)) trace.visible = false;
    trace.marker.color ??= color;
    inheritFont(trace.textfont, layout.font);
  },
  axisData: xyAxisData,
  calc: placeArrows,
  extents: ({ trace, calc: { count, points, vectors, scale }, units }, { data }) =>
    byLetter((letter) => {
      const ends = [-BEHIND[trace.anchor], 1 - BEHIND[trace.anchor]].map((share) =>
        tabulate(count, (i) => points[letter][i] + share * scale * vectors[letter][i]),
      );
      return joinExtents(...ends.map((each) => columnExtent(columnOf(each, data), units[letter], { spare: true })));
    }),
  colors({ trace: { marker }, calc }, { data }) {
    const isScaled = marker.colorscale ?? marker.showscale ?? marker.coloraxis ?? marker.colorbar ?? marker.cmin;
    const numbers = isList(marker.color)
      ? numbersOf(marker.color, data)
      : isScaled !== undefined && calc
        ? calc.lengths
        : [];
    const { min, max } = columnOf(numbers, data);
    return min <= max ? [{ path: 'marker', extent: [min, max] }] : [];
  },
  marks,
  hover(series, query, context) {
    const { calc, frame } = series;
    const columns = byLetter((letter) => columnOf(calc.points[letter], context.data));
    const { index, distance } = nearestPoint(columns, calc.count, frame, query, 0, 0);
    const found = index >= 0 && point(series, index, context);
    return found ? [{ ...found, distance }] : [];
  },
  count: ({ calc }) => calc.count,
  point,
  select(series, inside) {
    const { x, y } = pixelsOf(series);
    return pointsInside(x, y, inside);
  },
  legend({ trace: { marker }, colors }, width) {
    const stroke = colors.marker?.color(colors.marker.max) ?? colorAt(marker.color, 0);
    const d = arrowPath({ x: -width / 2, y: 0 }, { x: width / 2, y: 0 }, 2 * HEAD.length);
    return [{ swatch: [{ kind: 'path', d, stroke, width: Math.min(marker.line.width, 3), dash: marker.line.dash }] }];
  },
  editor: {
    charts: [{ label: msg('Arrows'), icon: 'M4 11l7-7M7 4h4v4M11 20l9-9M15 11h5v5', group: 'grids' }],
    dataFields: [
      { attr: 'u', label: 'U' },
      { attr: 'v', label: 'V' },
    ],
    styleFields: [
      { attr: 'lengthfactor', label: msg('Length') },
      { attr: 'marker.arrowsize', label: msg('Arrowhead size') },
    ],
  },
});
