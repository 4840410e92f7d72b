// Chooses a face for each letter of a text, as a browser does.
import type { Font } from '../../core/schema/font.js';
import { measureWith } from '../../core/text/measure.js';
import type { Measure } from '../../core/text/metrics.js';
import { closestFace, type Face } from './face.js';
import { fallbacksFor, familiesFor, namesIn, STANDARD } from './families.js';
import { ofFamily, packagedFaces, systemFaces, systemFamily } from './font-files.js';

/** The width of plain text, in pixels. */
export type WidthOf = (text: string, font: Font) => number;

export interface Piece {
  face: Face;
  text: string;
}

/** A character with the marks and joined characters that must be drawn from its font. */
const CLUSTER = /[^](?:[\p{M}\p{Emoji_Modifier}\u200c]|\u200d\p{Extended_Pictographic}?)*/gu;
const NEEDS_NO_GLYPH = /^[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cs}\p{Z}]/u;

export const weightOf = ({ weight }: Font): number => +weight || (weight === 'bold' ? 700 : 400);

/** The fonts of one picture. */
export class FontBook {
  readonly #named: readonly Face[];
  readonly #usesSystem: boolean;
  readonly #language: string;
  readonly #families = new Map<string, Face[]>();
  /** By style, and then by cluster. Under '' is the text's first face, which gives the height of a line. */
  readonly #chosen = new Map<string, Map<string, Face | undefined>>();

  /** `named` go before the machine's fonts. */
  constructor(named: readonly Face[], usesSystem: boolean, language: string) {
    this.#named = named;
    this.#usesSystem = usesSystem;
    this.#language = language;
  }

  #family(name: string): Face[] {
    if (!this.#families.has(name)) {
      const named = ofFamily(this.#named, name);
      this.#families.set(name, named.length || !this.#usesSystem ? named : systemFamily(name));
    }
    return this.#families.get(name) as Face[];
  }

  /** The groups of faces to try for a cluster, best first. Later ones cost more to find, and are seldom reached. */
  *#candidates({ family }: Font, cluster: string): Generator<readonly Face[]> {
    const firstOf = (names: string[]): Face[] => {
      const found = names.find((name) => this.#family(name).length);
      return found ? this.#family(found) : [];
    };
    for (const name of namesIn(`${family}`)) yield firstOf(familiesFor(name));
    yield this.#named;
    yield firstOf(STANDARD);
    if (this.#usesSystem) {
      for (const name of fallbacksFor(cluster, this.#language)) yield this.#family(name);
      if (!cluster) yield packagedFaces();
      yield systemFaces().filter(({ families }) => families.some((name) => name.includes('sans')));
      yield systemFaces();
    }
    yield packagedFaces();
  }

  #search(font: Font, cluster: string): Face | undefined {
    const closestOf = (faces: readonly Face[]): Face | undefined =>
      closestFace(faces, weightOf(font), font.style === 'italic');
    const has = (face: Face): boolean => !cluster || face.has(cluster.codePointAt(0) as number);
    if (cluster && has(this.firstFace(font))) return this.firstFace(font);
    for (const faces of this.#candidates(font, cluster)) {
      const best = closestOf(faces);
      const face = best && has(best) ? best : closestOf(faces.filter(has));
      if (face) return face;
    }
    return undefined;
  }

  /** Gives the face of each cluster, or undefined when no font has it. */
  #finderFor(font: Font): (cluster: string) => Face | undefined {
    const key = `${font.weight} ${font.style} ${font.family}`;
    const known = this.#chosen.get(key) ?? new Map<string, Face | undefined>();
    this.#chosen.set(key, known);
    return (cluster) => {
      if (!known.has(cluster)) known.set(cluster, this.#search(font, cluster));
      return known.get(cluster);
    };
  }

  firstFace(font: Font): Face {
    return this.#finderFor(font)('') as Face;
  }

  /** The text in runs of one face each. */
  piecesOf(text: string, font: Font): Piece[] {
    const pieces: Piece[] = [];
    const faceFor = this.#finderFor(font);
    for (const cluster of text.match(CLUSTER) ?? []) {
      const last = pieces.at(-1);
      const isBlank = NEEDS_NO_GLYPH.test(cluster) && !/^\p{Zs}/u.test(cluster);
      const face = (isBlank ? last?.face : faceFor(cluster)) ?? this.firstFace(font);
      if (last?.face === face) last.text += cluster;
      else pieces.push({ face, text: cluster });
    }
    return pieces;
  }

  /** The characters of a text that no font has. */
  missingIn(text: string, font: Font): string[] {
    const faceFor = this.#finderFor(font);
    return (text.match(CLUSTER) ?? []).filter((each) => !NEEDS_NO_GLYPH.test(each) && !faceFor(each));
  }

  measure(widthOf: WidthOf): Measure {
    return measureWith((font) => {
      const { ascent, descent } = this.firstFace(font).metrics();
      return {
        ascent: Math.round(ascent * font.size),
        descent: Math.round(descent * font.size),
        width: (text) => widthOf(text, font),
      };
    });
  }
}
