/** One style of a font family, in a file. */
export interface Face {
  file: string;
  /** Its place in a collection. */
  index: number;
  /** The names that it answers to, in lower case. */
  families: string[];
  /** The lightest and the heaviest, which differ in a variable font. */
  weights: [number, number];
  italic: boolean;
  /** From 1, the narrowest, to 9. */
  widthClass: number;
  /** In units of the font's size. */
  metrics(): { ascent: number; descent: number };
  has(codePoint: number): boolean;
}

const NORMAL_WIDTH = 5;

/** How far a face is from a weight. As in CSS, a light weight prefers lighter faces, and a heavy one heavier faces. */
function weightMiss({ weights: [lightest, heaviest] }: Face, wanted: number): number {
  if (wanted < lightest) return lightest - wanted + (wanted > 500 || (wanted >= 400 && lightest <= 500) ? 0 : 1000);
  return wanted > heaviest ? wanted - heaviest + (wanted > 500 ? 1000 : 100) : 0;
}

/** The face that a browser would choose: by width, then by slant, then by weight. Of equal ones, the first. */
export function closestFace(faces: readonly Face[], weight: number, italic: boolean): Face | undefined {
  const miss = (face: Face): number =>
    Math.abs(face.widthClass - NORMAL_WIDTH) * 1e5 + +(face.italic !== italic) * 1e4 + weightMiss(face, weight);
  return faces.length ? faces.reduce((best, face) => (miss(face) < miss(best) ? face : best)) : undefined;
}
