// The marks of traces part of the way from one scene to another.
import { mix } from '../data/color.js';
import { at, isList, type Each } from '../data/each.js';
import { clamp } from '../data/number.js';
import type { Layer, LineMark, Mark, RectsMark, SymbolsMark, TextMark, PointLabel } from './marks.js';

type Columns = SymbolsMark | RectsMark;

const COORDINATES = { symbols: ['x', 'y'], rects: ['x0', 'x1', 'y0', 'y1'] };
/** More items than this cannot be painted often enough to look like motion. */
const MOST_ITEMS = 20_000;
const NUMBER = /-?\d*\.?\d+(?:e-?\d+)?/g;

const between = (a: number, b: number, share: number): number => (Number.isFinite(a) ? a + (b - a) * share : b);
const column = <T>(mark: Columns, name: string): Each<T> => (mark as unknown as Record<string, Each<T>>)[name];
const countOf = (mark: Columns): number => (mark.kind === 'symbols' ? mark.x : mark.x0).length;
const idOf = (mark: Columns, index: number): string => `${mark.ids?.[index] ?? index}`;

function blendPaint<T>(a: unknown, b: T, share: number): T {
  return typeof a === 'string' && typeof b === 'string' && a !== b ? (mix(a, b, clamp(share, 0, 1)) as T) : b;
}

/** Items are matched by `ids`. Those that come fade in, and those that go fade out. */
function blendColumns(a: Columns, b: Columns, share: number): Mark[] {
  const leaving = new Map(Array.from({ length: countOf(a) }, (_, i) => [idOf(a, i), i]));
  const partners = Array.from({ length: countOf(b) }, (_, i) => {
    const partner = leaving.get(idOf(b, i));
    leaving.delete(idOf(b, i));
    return partner;
  });
  const fade = clamp(share, 0, 1);
  const blended: Record<string, unknown> = {
    opacity: partners.map((j, i) =>
      between(j === undefined ? 0 : (at(a.opacity, j) ?? 1), at(b.opacity, i) ?? 1, fade),
    ),
  };
  for (const name of [...COORDINATES[b.kind], 'size', 'fill']) {
    const [from, to] = [column<number>(a, name), column<number>(b, name)];
    if (to === undefined || from === to) continue;
    const blend = name === 'fill' ? blendPaint<number> : between;
    const values = partners.map((j, i) =>
      j === undefined ? at(to, i) : blend(at(from, j), at(to, i), name === 'size' ? fade : share),
    );
    blended[name] = values;
  }
  if (!leaving.size) return [{ ...b, ...blended }];
  const gone = [...leaving.values()];
  const rest = Object.entries(a).map(([name, value]) => [name, isList(value) ? gone.map((i) => value[i]) : value]);
  const opacity = gone.map((i) => (at(a.opacity, i) ?? 1) * (1 - fade));
  return [
    { ...Object.fromEntries(rest), opacity },
    { ...b, ...blended },
  ];
}

function blendLine(a: LineMark, b: LineMark, share: number): Mark[] | undefined {
  if (a.x.length !== b.x.length || b.x.length > MOST_ITEMS) return undefined;
  const [x, y] = (['x', 'y'] as const).map((name) => Array.from(b[name], (to, i) => between(a[name][i], to, share)));
  return [{ ...b, x, y, stroke: blendPaint(a.stroke, b.stroke, share), fill: blendPaint(a.fill, b.fill, share) }];
}

function blendText(a: TextMark, b: TextMark, share: number): Mark[] {
  const [x, y, dy] = (['x', 'y', 'dy'] as const).map((name) => between(a[name] ?? 0, b[name] ?? 0, share));
  return [{ ...b, x, y, dy }];
}

/** Undefined when the two have too little in common. */
function blendMark(a: Mark, b: Mark, share: number): Mark[] | undefined {
  if (a.kind === 'line' && b.kind === 'line') return blendLine(a, b, share);
  if (a.kind === 'text' && b.kind === 'text') return blendText(a, b, share);
  if (a.kind === 'group' && b.kind === 'group') return [{ ...b, marks: blendMarks(a.marks, b.marks, b.marks, share) }];
  if (a.kind === 'path' && b.kind === 'path') {
    // An arc's flags cannot be blended.
    if (/a/i.test(b.d) || a.d.replace(NUMBER, '') !== b.d.replace(NUMBER, '')) return undefined;
    const from = (a.d.match(NUMBER) ?? []).values();
    return [{ ...b, d: b.d.replace(NUMBER, (to) => `${between(Number(from.next().value), Number(to), share)}`) }];
  }
  const isColumns = (a.kind === 'symbols' || a.kind === 'rects') && a.kind === b.kind;
  return isColumns && countOf(a) + countOf(b as Columns) <= 2 * MOST_ITEMS
    ? blendColumns(a, b as Columns, share)
    : undefined;
}

/** A label is known by its point, and any other mark by its place among those of its kind. */
function byKey(marks: Mark[]): Map<string, Mark> {
  const counts: Record<string, number> = {};
  const keyOf = (mark: Mark): string =>
    `${mark.kind} ${(mark as PointLabel).id ?? `#${(counts[mark.kind] = (counts[mark.kind] ?? 0) + 1)}`}`;
  return new Map(marks.map((mark) => [keyOf(mark), mark]));
}

function blendMarks(from: Mark[], to: Mark[], now: Mark[], share: number): Mark[] {
  const [before, standIns] = [byKey(from), byKey(now)];
  return [...byKey(to)].flatMap(([key, mark]) => {
    const partner = before.get(key);
    if (!partner && mark.kind === 'text') return { ...mark, opacity: (mark.opacity ?? 1) * clamp(share, 0, 1) };
    return (partner && blendMark(partner, mark, share)) ?? standIns.get(key) ?? mark;
  });
}

/** `now` is the new figure at the ranges of this moment. It gives all that is no trace, or that cannot be blended. */
export function blendLayers(from: Layer[], to: Layer[], now: Layer[], share: number): Layer[] {
  const [before, after] = [from, to].map((layers) => new Map(layers.map((layer) => [layer.key, layer])));
  return now.map((layer) => {
    const [a, b] = [before.get(layer.key), after.get(layer.key)];
    if (layer.trace === undefined || !b || a === b) return layer;
    if (!a) return { ...layer, opacity: (layer.opacity ?? 1) * clamp(share, 0, 1) };
    return { ...layer, marks: blendMarks(a.marks, b.marks, layer.marks, share) };
  });
}
