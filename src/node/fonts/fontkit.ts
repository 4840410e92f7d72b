// What takes a whole font engine: shaping text with no canvas, and opening the compressed formats of the web.
import fs from 'node:fs';
import { create, type Font as Opened } from 'fontkit';
import type { Font } from '../../core/schema/font.js';
import type { Face } from './face.js';
import { type FontBook, type WidthOf, weightOf } from './font-book.js';

/** Browsers make small capitals this large, where a font has none. */
const SMALL_CAPITALS = 0.7;

const opened = new WeakMap<Face, Map<number, Opened>>();

function open(face: Face, wanted: number): Opened {
  const [lightest, heaviest] = face.weights;
  const weight = Math.min(Math.max(wanted, lightest), heaviest);
  const known = opened.get(face) ?? new Map<number, Opened>();
  opened.set(face, known);
  if (!known.has(weight)) {
    const file = create(fs.readFileSync(face.file));
    const font = 'fonts' in file ? file.fonts[face.index] : file;
    // fontkit varies only uncompressed fonts.
    known.set(weight, lightest < heaviest && font.type === 'TTF' ? font.getVariation({ wght: weight }) : font);
  }
  return known.get(weight) as Opened;
}

/** In units of the font's size. */
function advanceOf(engine: Opened, text: string, { variant }: Font): number {
  const advance = (part: string, features?: string[]): number =>
    engine.layout(part, features).advanceWidth / engine.unitsPerEm;
  if (variant === 'normal') return advance(text);
  const isAll = variant.startsWith('all');
  if (engine.availableFeatures.includes('smcp')) return advance(text, isAll ? ['smcp', 'c2sc'] : ['smcp']);
  return text
    .split(/(\p{Ll}+)/u)
    .reduce((sum, part, i) => sum + (i % 2 || isAll ? SMALL_CAPITALS : 1) * advance(part.toUpperCase()), 0);
}

export const shapedWidths =
  (book: FontBook): WidthOf =>
  (text, font) =>
    book
      .piecesOf(text, font)
      .reduce((sum, piece) => sum + font.size * advanceOf(open(piece.face, weightOf(font)), piece.text, font), 0);

/** The face of a WOFF or WOFF2 file. */
export function webFace(file: string): Face {
  const bytes = fs.readFileSync(file);
  if (bytes.toString('latin1', 0, 3) !== 'wOF') throw new Error('it is no TrueType, OpenType, WOFF or WOFF2 file');
  const font = create(bytes) as Opened;
  const { usWeightClass: weight, usWidthClass: widthClass, fsSelection } = font['OS/2'];
  const { min = weight, max = weight } = font.variationAxes.wght ?? {};
  return {
    file,
    index: 0,
    widthClass,
    families: [font.familyName, font.getName('preferredFamily'), font.fullName].flatMap(
      (name) => name?.toLowerCase() ?? [],
    ),
    weights: [min, max],
    italic: fsSelection.italic,
    metrics: () => ({ ascent: font.ascent / font.unitsPerEm, descent: -font.descent / font.unitsPerEm }),
    has: (codePoint) => font.hasGlyphForCodePoint(codePoint),
  };
}
