// Tells what a TrueType or OpenType file holds from a few of its bytes. A machine has hundreds of them, some of 20 MB,
// and font libraries read a file whole.
import fs from 'node:fs';
import type { Face } from './face.js';

type Read = (offset: number, length: number) => Buffer;
type Tables = Map<string, [offset: number, length: number]>;

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
const MOST_TABLE_BYTES = 1 << 24;
/** The family, the full name, and the family that groups more than four styles. */
const FAMILY_NAMES = [1, 4, 16];
const [WINDOWS, MACINTOSH] = [3, 1];
/** Bits of `fsSelection`. */
const [ITALIC_OR_OBLIQUE, USE_TYPO_METRICS] = [0x201, 0x80];

function reading<T>(file: string, work: (read: Read) => T): T {
  const handle = fs.openSync(file, 'r');
  try {
    return work((offset, length) => {
      const bytes = Buffer.allocUnsafe(Math.min(length, MOST_TABLE_BYTES));
      return bytes.subarray(0, fs.readSync(handle, bytes, 0, bytes.length, offset));
    });
  } finally {
    fs.closeSync(handle);
  }
}

/** The offsets of `count` records of one size. */
const records = (count: number, start: number, size: number): number[] =>
  Array.from({ length: count }, (_, i) => start + i * size);

function tablesAt(read: Read, start: number): Tables {
  const count = read(start + 4, 2).readUInt16BE();
  const list = read(start + 12, 16 * count);
  return new Map(
    records(count, 0, 16).map((at) => [
      list.toString('latin1', at, at + 4),
      [list.readUInt32BE(at + 8), list.readUInt32BE(at + 12)],
    ]),
  );
}

function familiesIn(names: Buffer): string[] {
  const found = records(names.readUInt16BE(2), 6, 12)
    .filter((at) => FAMILY_NAMES.includes(names.readUInt16BE(at + 6)))
    .map((at) => {
      const start = names.readUInt16BE(4) + names.readUInt16BE(at + 10);
      const bytes = Buffer.from(names.subarray(start, start + names.readUInt16BE(at + 8)));
      return names.readUInt16BE(at) === MACINTOSH ? bytes.toString('latin1') : bytes.swap16().toString('utf16le');
    });
  return [...new Set(found.map((name) => name.toLowerCase()))];
}

function weightAxis(axes: Buffer): [number, number] | undefined {
  const at = records(axes.readUInt16BE(8), axes.readUInt16BE(4), axes.readUInt16BE(10)).find(
    (each) => axes.toString('latin1', each, each + 4) === 'wght',
  );
  return at === undefined ? undefined : [axes.readInt16BE(at + 4), axes.readInt16BE(at + 12)];
}

/** The first of `count` ranges whose end is not below the code point. */
function rangeOf(codePoint: number, count: number, endOf: (i: number) => number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(middle) < codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** From the Unicode subtable of `cmap`: format 12 if there is one, and else format 4. */
function coverageIn(map: Buffer): Face['has'] {
  const subtables = records(map.readUInt16BE(2), 4, 8)
    .filter((at) => [0, WINDOWS].includes(map.readUInt16BE(at)))
    .map((at) => map.subarray(map.readUInt32BE(at + 4)));
  const [groups, segments] = [12, 4].map((format) => subtables.find((table) => table.readUInt16BE() === format));
  if (groups) {
    const count = groups.readUInt32BE(12);
    return (codePoint) => {
      const i = rangeOf(codePoint, count, (each) => groups.readUInt32BE(20 + 12 * each));
      return i < count && groups.readUInt32BE(16 + 12 * i) <= codePoint;
    };
  }
  if (!segments) return () => false;
  const count = segments.readUInt16BE(6) / 2;
  return (codePoint) => {
    const i = rangeOf(codePoint, count, (each) => segments.readUInt16BE(14 + 2 * each));
    const place = (column: number): number => 16 + 2 * (column * count + i);
    if (i === count || segments.readUInt16BE(place(1)) > codePoint) return false;
    const [start, delta, offset] = [1, 2, 3].map((column) => segments.readUInt16BE(place(column)));
    return !!(offset
      ? segments.readUInt16BE(place(3) + offset + 2 * (codePoint - start))
      : (codePoint + delta) & 0xffff);
  };
}

function faceAt(file: string, read: Read, start: number, index: number): Face {
  const tables = tablesAt(read, start);
  function table(name: string, from: Read): Buffer {
    const place = tables.get(name);
    if (!place) throw new Error(`it has no '${name}' table`);
    return from(...place);
  }
  for (const name of ['head', 'hhea', 'cmap']) if (!tables.has(name)) throw new Error(`it has no '${name}' table`);
  const style = tables.has('OS/2') ? table('OS/2', read) : undefined;
  const [weight, widthClass, selection] = style ? [4, 6, 62].map((at) => style.readUInt16BE(at)) : [400, 5, 0];
  let metrics: ReturnType<Face['metrics']> | undefined;
  let coverage: Face['has'] | undefined;

  function readMetrics(from: Read): ReturnType<Face['metrics']> {
    const em = table('head', from).readUInt16BE(18);
    const [source, at] = style && selection & USE_TYPO_METRICS ? [style, 68] : [table('hhea', from), 4];
    return { ascent: source.readInt16BE(at) / em, descent: -source.readInt16BE(at + 2) / em };
  }

  return {
    file,
    index,
    widthClass,
    families: familiesIn(table('name', read)),
    weights: (tables.has('fvar') && weightAxis(table('fvar', read))) || [weight, weight],
    italic: !!(selection & ITALIC_OR_OBLIQUE),
    metrics: () => (metrics ??= reading(file, readMetrics)),
    has(codePoint) {
      try {
        return (coverage ??= coverageIn(reading(file, (from) => table('cmap', from))))(codePoint);
      } catch {
        // One damaged font on the machine must not stop the search through the others.
        return false;
      }
    },
  };
}

/** Undefined for a file of another format. Throws for one that is damaged. */
export function sfntFaces(file: string): Face[] | undefined {
  return reading(file, (read) => {
    const signature = read(0, 4).toString('latin1');
    if (SIGNATURES.includes(signature)) return [faceAt(file, read, 0, 0)];
    if (signature !== 'ttcf') return undefined;
    const starts = records(read(10, 2).readUInt16BE(), 12, 4).map((at) => read(at, 4).readUInt32BE());
    return starts.map((start, index) => faceAt(file, read, start, index));
  });
}

/** The face's file with that face first, for a reader that knows nothing of collections. */
export function bytesLeadingWith({ file, index }: Face): Buffer {
  const bytes = fs.readFileSync(file);
  if (index) bytes.writeUInt32BE(bytes.readUInt32BE(12 + 4 * index), 12);
  return bytes;
}
