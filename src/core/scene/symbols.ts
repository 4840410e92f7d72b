// Marker symbols, with Plotly's names, numbers and proportions. Lengths are in units of the marker's radius.
import { at, remembering } from '../data/each.js';
import { RADIANS } from '../data/number.js';
import { round } from './geometry.js';
import type { PathMark, SymbolsMark } from './marks.js';

type Corner = [x: number, y: number];
/** The path at a radius. */
type Outline = (radius: number) => string;

const turn = ([x, y]: Corner, degrees: number): Corner => {
  const [cos, sin] = [Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
  return [x * cos - y * sin, x * sin + y * cos];
};
const place = ([x, y]: Corner, radius: number): string => `${round(x * radius)},${round(y * radius)}`;

/** `count` copies of the corners, evenly around the centre. */
const around = (count: number, ...corners: Corner[]): Corner[] =>
  Array.from({ length: count }, (_, i) => corners.map((corner) => turn(corner, (360 * i) / count))).flat();
const pairs = (...numbers: number[]): Corner[] => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));

/** A closed shape. `bend` is the radius of its sides: outward if positive, inward if negative. */
const polygon =
  (corners: Corner[], degrees = 0, bend = 0): Outline =>
  (radius) => {
    const places = corners.map((corner) => place(turn(corner, degrees), radius));
    const side = bend ? `A${place([bend, bend], Math.sign(bend) * radius)} 0 0 ${+(bend > 0)} ` : 'L';
    return `M${places.join(side)}${bend ? side + places[0] : ''}Z`;
  };
const regular = (count: number, reach: number, degrees?: number, bend?: number): Outline =>
  polygon(around(count, [0, -reach]), degrees, bend);
const star = (count: number, outer: number, inner: number): Outline =>
  polygon(around(count, [0, -outer], turn([0, -inner], 180 / count)));

/** A line between each two corners. */
const strokes =
  (corners: Corner[], degrees = 0): Outline =>
  (radius) =>
    corners.map((corner, i) => 'ML'[i % 2] + place(turn(corner, degrees), radius)).join('');
const spokes = (count: number, reach: number, degrees?: number): Outline =>
  strokes(around(2 * count, [0, -reach], [0, reach]).slice(0, 2 * count), degrees);
const both =
  (a: Outline, b: Outline): Outline =>
  (radius) =>
    a(radius) + b(radius);

const { SQRT2 } = Math;
const circle = regular(2, 1, 0, 1);
const square = regular(4, SQRT2, 45);
const diamond = regular(4, 1.3);
const cross = around(4, [-0.4, -1.2], [0.4, -1.2], [0.4, -0.4]);
const rhombus = around(2, [0, -1.4], [0.7, 0]);
const hourglass = pairs(1, 1, -1, 1, 1, -1, -1, -1);
const arrow = (degrees: number): Outline => polygon(pairs(0, 0, -1, 2, 1, 2), degrees);

const SIDES = { up: 0, down: 180, left: 270, right: 90 };
const turned = (stem: string, make: (degrees: number) => Outline, ways: object = SIDES): Record<string, Outline> =>
  Object.fromEntries(Object.entries(ways).map(([way, degrees]) => [`${stem}-${way}`, make(degrees)]));

/** In the order of their numbers. */
const OUTLINES: Record<string, Outline> = {
  circle,
  square,
  diamond,
  cross: polygon(cross),
  x: polygon(cross, 45),
  ...turned('triangle', (way) => polygon(pairs(-1.155, 0.5, 1.155, 0.5, 0, -1), way)),
  ...turned('triangle', (way) => polygon(pairs(-1.2, -0.6, 0.6, -0.6, 0.6, 1.2), way), {
    ne: 0,
    se: 90,
    sw: 180,
    nw: 270,
  }),
  pentagon: regular(5, 1),
  hexagon: regular(6, 1),
  hexagon2: regular(6, 1, 30),
  octagon: regular(8, 1, 22.5),
  star: star(5, 1.4, 0.535),
  hexagram: star(6, 1.32, 0.76),
  ...turned('star-triangle', (way) => regular(3, 1.6, way, -4), { up: 0, down: 180 }),
  'star-square': regular(4, 1.1 * SQRT2, 45, -2),
  'star-diamond': regular(4, 1.4, 0, -1.9),
  ...turned('diamond', (way) => polygon(rhombus, way), { tall: 0, wide: 90 }),
  hourglass: polygon(hourglass),
  bowtie: polygon(hourglass, 90),
  'circle-cross': both(circle, spokes(2, 1)),
  'circle-x': both(circle, spokes(2, 1, 45)),
  'square-cross': both(square, spokes(2, 1)),
  'square-x': both(square, spokes(2, SQRT2, 45)),
  'diamond-cross': both(diamond, spokes(2, 1.3)),
  'diamond-x': both(diamond, spokes(2, 0.65 * SQRT2, 45)),
  'cross-thin': spokes(2, 1.4),
  'x-thin': spokes(2, SQRT2, 45),
  asterisk: spokes(4, 1.2),
  hash: strokes(around(4, [0.5, 1], [0.5, -1])),
  ...turned('y', (way) => strokes(pairs(-1.2, 0.8, 0, 0, 1.2, 0.8, 0, 0, 0, -1.6, 0, 0), way)),
  ...turned('line', (way) => spokes(1, 1.4, way), { ew: 90, ns: 0, ne: 45, nw: -45 }),
  ...turned('arrow', arrow),
  ...turned('arrow-bar', (way) => both(arrow(way), spokes(1, 1, way + 90))),
  arrow: polygon(pairs(0, 0, -0.618, 1.902, 0.618, 1.902)),
  'arrow-wide': (radius) =>
    `M0,0L${place([-SQRT2, SQRT2], radius)}A${place([2, 2], radius)} 0 0 1 ${place([SQRT2, SQRT2], radius)}Z`,
};

const DOT = 'M0,0.5L0.5,0L0,-0.5L-0.5,0Z';
/** Each adds a hundred to a symbol's number. */
const FORMS = ['', '-open', '-dot', '-open-dot'];
const STEMS = Object.keys(OUTLINES);

export interface MarkerSymbol {
  name: string;
  /** Drawn as an outline in the marker's colour. */
  open: boolean;
  path: Outline;
}

const SYMBOLS = new Map<unknown, MarkerSymbol>();
STEMS.forEach((stem, number) =>
  FORMS.forEach((form, hundreds) => {
    const path = hundreds > 1 ? both(OUTLINES[stem], () => DOT) : OUTLINES[stem];
    const symbol = { name: stem + form, open: hundreds % 2 > 0, path };
    for (const key of [symbol.name, number + 100 * hundreds, `${number + 100 * hundreds}`]) SYMBOLS.set(key, symbol);
  }),
);

export const SYMBOL_NAMES = [...new Set(SYMBOLS.values())].map(({ name }) => name);
/** Every name, then every number, also as text. */
export const SYMBOL_KEYS = [...new Set([...SYMBOL_NAMES, ...SYMBOLS.keys()])] as (string | number)[];

/** A circle for anything that names no symbol. */
export function symbolOf(key: unknown): MarkerSymbol {
  return SYMBOLS.get(key) ?? (SYMBOLS.get(0) as MarkerSymbol);
}

const pathOf = remembering((key) => {
  const [name, size] = key.split(' ');
  return symbolOf(name).path(+size / 2);
});

/** In pixels. The path of a far larger symbol would overflow. */
const LARGEST = 2e9;

/** One of a mark's symbols as a path. */
export function symbolPath(mark: SymbolsMark, index: number): PathMark {
  const { name, open } = symbolOf(at(mark.symbol, index));
  const fill = at(mark.fill, index);
  const width = at(mark.width, index) || +open;
  return {
    kind: 'path',
    d: pathOf(`${name} ${round(Math.min(at(mark.size, index), LARGEST)) || 0}`),
    x: mark.x[index],
    y: mark.y[index],
    angle: at(mark.angle, index) || undefined,
    fill: open ? undefined : fill,
    stroke: !width ? undefined : open && typeof fill === 'string' ? fill : at(mark.stroke, index),
    width,
    dash: at(mark.dash, index),
    opacity: at(mark.opacity, index),
  };
}

/** The plain form of a symbols mark. */
export function symbolPaths(mark: SymbolsMark): PathMark[] {
  const paths: PathMark[] = [];
  for (let i = 0; i < mark.x.length; i++) if (Number.isFinite(mark.x[i] + mark.y[i])) paths.push(symbolPath(mark, i));
  return paths;
}
