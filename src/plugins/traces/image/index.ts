import {
  anything,
  boxBetween,
  byLetter,
  type CartesianFrame,
  type CartesianTrace,
  choice,
  clamp,
  data,
  defineTrace,
  derived,
  formatColor,
  hoverinfo,
  isList,
  LEVEL,
  longString,
  msg,
  number,
  or,
  type Pair,
  parseColor,
  type PointRecord,
  type RasterMark,
  type Series,
  style,
  tabulate,
  toNumber,
  type TraceOf,
  tuple,
} from '../../../entries/plugin.js';
import { cellAt, hitOf, placeOfCell } from '../heatmap/cells.js';
import { checkCells, gridExtents, type Lines } from '../heatmap/grid.js';
import { readSource } from './source.js';

const attributes = {
  source: longString(),
  z: data(),
  colormodel: choice('rgb|rgba|rgba256|hsl|hsla', derived),
  zmin: tuple(number(derived as number), []),
  zmax: tuple(number(derived as number), []),
  x0: anything(0),
  y0: anything(0),
  dx: number(1),
  dy: number(1),
  zsmooth: style(or(choice('fast'), [false], 'default')),
  hoverinfo: hoverinfo('x|y|z|color'),
};
type ImageTrace = TraceOf<typeof attributes> & CartesianTrace;

interface Picture extends Pair<Lines> {
  pixels?: Uint8ClampedArray<ArrayBuffer>;
  /** A pixel's channels as the figure gives them, and as red, green, blue and alpha bytes. */
  read(row: number, column: number): [z?: unknown[], color?: number[]];
  /** Makes the pixels of an encoded picture readable. */
  decode?(): Promise<unknown>;
}

const TOPS = {
  rgb: [255, 255, 255],
  rgba: [255, 255, 255, 1],
  rgba256: [255, 255, 255, 255],
  hsl: [360, 100, 100],
  hsla: [360, 100, 100, 1],
};

function pixelsOf({ z, colormodel, zmin, zmax }: ImageTrace, width: number): Uint8ClampedArray<ArrayBuffer> {
  const rows = z as ArrayLike<ArrayLike<ArrayLike<unknown> | undefined> | undefined>;
  const pixels = new Uint8ClampedArray(4 * width * rows.length);
  const lows = TOPS[colormodel].map((_, k) => zmin[k] ?? 0);
  const spans = TOPS[colormodel].map((top, k) => (zmax[k] ?? top) - lows[k]);
  const shares = [0, 0, 0, 1];
  for (let i = 0; i < width * rows.length; i++) {
    const pixel = rows[Math.floor(i / width)]?.[i % width];
    if (!isList(pixel)) continue;
    for (let k = 0; k < lows.length; k++)
      shares[k] = clamp((toNumber(pixel[k] ?? (k === 3 && spans[k])) - lows[k]) / spans[k], 0, 1);
    const [a, b, c, alpha] = shares;
    if (isNaN(a + b + c)) continue;
    const rgb = colormodel[0] === 'h' ? parseColor(`hsl(${360 * a},${100 * b}%,${100 * c}%)`) : undefined;
    for (let k = 0; k < 3; k++) pixels[4 * i + k] = rgb ? rgb[k] : 255 * shares[k];
    pixels[4 * i + 3] = 255 * alpha;
  }
  return pixels;
}

/** On a log axis, pixels differ in size, so each of the plot's own takes the one under it. */
function stretched(picture: Picture, pixels: Uint8ClampedArray<ArrayBuffer>, frame: CartesianFrame): RasterMark {
  const { box } = frame;
  const [columns, rows] = [Math.ceil(box.width), Math.ceil(box.height)];
  const { x, y } = byLetter((letter) =>
    tabulate(letter === 'x' ? columns : rows, (i) =>
      cellAt(picture[letter], frame[letter].toPosition(box[letter] + i + 0.5)),
    ),
  );
  const [from, width] = [new Uint32Array(pixels.buffer), picture.x.centres.length];
  const to = new Uint32Array(columns * rows).map((_, i) =>
    x[i % columns] < 0 ? 0 : from[y[Math.floor(i / columns)] * width + x[i % columns]],
  );
  return { kind: 'raster', box, columns, rows, pixels: new Uint8ClampedArray(to.buffer) };
}

function pixelPoint(
  series: Series<ImageTrace, Picture, CartesianFrame>,
  row: number,
  column: number,
): PointRecord | undefined {
  if (row < 0 || column < 0) return undefined;
  const [z, color] = series.calc.read(row, column);
  const { box, fields, labels } = placeOfCell(series, series.calc, { x: column, y: row });
  const [r, g, b, alpha] = color ?? [68, 68, 68];
  const { colormodel, hoverinfo } = series.trace;
  const extra =
    color && /color/.test(`${hoverinfo}`) ? `RGBA: [${r}, ${g}, ${b}, ${+(alpha / 255).toFixed(2)}]` : undefined;
  return {
    index: [row, column],
    box,
    extra,
    color: formatColor([r, g, b, 1]),
    fields: { ...fields, z, color, colormodel },
    labels: { ...labels, z: z ? `[${z.join(', ')}]` : '' },
  };
}

export const image = defineTrace<ImageTrace, Picture, CartesianFrame>({
  name: 'image',
  coordinates: 'cartesian',
  level: LEVEL.image,
  attributes,
  defaults(trace) {
    if (!trace.z?.length && !trace.source) trace.visible = false;
    trace.colormodel = trace.z?.length ? (trace.colormodel ?? 'rgb') : 'rgba256';
    trace.showlegend = false;
  },
  axisDefaults: (trace, letter) => ({
    ticks: 'outside',
    constrain: 'domain',
    ...(letter === 'y' && { autorange: 'reversed', scaleanchor: trace.xaxis }),
  }),
  calc({ trace, units }, { report }) {
    const rows = Array.from(trace.z ?? [], (row) => (isList(row) ? row : []));
    const source = rows.length ? undefined : readSource(trace.source as string);
    const size = {
      x: source?.width ?? rows.reduce((most, row) => Math.max(most, row.length), 0),
      y: source?.height ?? rows.length,
    };
    checkCells(size.x, size.y);
    if (typeof rows[0]?.[0] === 'number')
      report('z', 'Expected rows of pixels such as [r, g, b]. For rows of numbers, use a heatmap.', 'error');
    const pixels = source ? undefined : pixelsOf(trace, size.x);
    const lines = byLetter((letter): Lines => {
      const [first, step] = [units[letter].position(trace[`${letter}0`]) || 0, trace[`d${letter}`]];
      return {
        centres: tabulate(size[letter], (i) => first + i * step),
        edges: tabulate(size[letter] + 1, (i) => first + (i - 0.5) * step),
      };
    });
    const read: Picture['read'] = (row, column) => {
      const index = row * size.x + column;
      const color = pixels ? [...pixels.subarray(4 * index, 4 * index + 4)] : source?.pixel(index);
      const given = rows[row]?.[column];
      return [isList(given) ? Array.from(given) : source && color, color];
    };
    return { ...lines, pixels, read, decode: source?.decode };
  },
  extents: ({ calc, units }) => gridExtents(calc, units, 'edges'),
  marks({ trace, calc, frame }) {
    const { x, y } = byLetter((letter) =>
      [0, calc[letter].centres.length].map((i) => frame[letter].toPixel(calc[letter].edges[i], true)),
    );
    const place = { box: boxBetween(x[0], y[0], x[1], y[1]), flip: [x[0] > x[1], y[0] > y[1]] };
    const { pixels } = calc;
    if (pixels && !(frame.x.affine && frame.y.affine)) return [stretched(calc, pixels, frame)];
    return [
      pixels
        ? {
            kind: 'raster',
            ...place,
            pixels,
            columns: calc.x.centres.length,
            rows: calc.y.centres.length,
            smooth: !!trace.zsmooth,
          }
        : { kind: 'image', ...place, source: trace.source as string, pixelated: !trace.zsmooth },
    ];
  },
  hover(series, query) {
    const { x, y } = byLetter((letter) => cellAt(series.calc[letter], series.frame[letter].toPosition(query[letter])));
    return hitOf(pixelPoint(series, y, x), query);
  },
  loadRows: ({ calc }) => calc.decode?.(),
  rowLength: ({ calc }) => calc.x.centres.length,
  *rows(series) {
    const { x, y, read } = series.calc;
    for (let i = 0; i < x.centres.length * y.centres.length; i++) {
      const [row, column] = [Math.floor(i / x.centres.length), i % x.centres.length];
      const place = placeOfCell(series, series.calc, { x: column, y: row }).fields;
      yield { ...place, z: read(row, column)[0] };
    }
  },
  count: ({ calc }) => calc.x.centres.length * calc.y.centres.length,
  point: (series, index) =>
    pixelPoint(series, Math.floor(index / series.calc.x.centres.length), index % series.calc.x.centres.length),
  editor: {
    charts: [{ label: msg('Image'), icon: 'M3 5h18v14H3zM3 16l5-5 5 5 3-3 5 4M16 9h.1', group: 'grids' }],
    fillsSubplot: true,
    staysWhole: true,
  },
});

export const bundling = 'script';
