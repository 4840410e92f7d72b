// Where an annotation's head, tail and box are.
import {
  anchorShare,
  autoAnchorShare,
  clamp,
  type Extent,
  extentOf,
  fillTitle,
  type FramingPlot,
  type Plot,
  RADIANS,
  toNumber,
} from '../../../entries/plugin.js';
import { both, type Both, LETTERS, pixelOf, positionOn, scaleOf } from '../shapes/references.js';
import type { Annotation } from './attributes.js';

/** How far an arrowhead reaches, in units of its size times the arrow's width. */
const HEAD_REACH = 3;

export interface TextBox {
  text: string;
  /** With the border, before it is turned. */
  size: Both;
  /** Of the upright box around it, once it is turned. */
  span: Both;
  /** Where its anchor lies in it, in shares from the left and the top. */
  anchor: Both;
  /** From its anchor to its centre. */
  offset: Both;
}

export interface Place extends TextBox {
  head: Both;
  tail: Both;
  centre: Both;
}

export const hasPixelTail = (note: Annotation, way: number): boolean => note[`a${LETTERS[way]}ref`] === 'pixel';
export const shiftOf = (note: Annotation, way: number): number => (way ? -note.yshift : note.xshift);
const tailOffset = (note: Annotation, way: number): number =>
  note.showarrow && hasPixelTail(note, way) ? toNumber(note[`a${LETTERS[way]}`]) || 0 : 0;

export function boxOf(plot: FramingPlot, note: Annotation): TextBox {
  const text = fillTitle(note.text, plot);
  const { width, height } = plot.measure(text, note.font);
  const size = [note.width ?? width, note.height ?? height].map((inner) =>
    Math.round(inner + 2 * (note.borderpad + note.borderwidth)),
  );
  const [cos, sin] = [Math.cos(note.textangle * RADIANS), Math.sin(note.textangle * RADIANS)];
  const span = both((_, way) => Math.abs(size[way] * cos) + Math.abs(size[1 - way] * sin));
  const anchor = both((letter, way) => {
    const share = toNumber(note[letter] ?? 0.5);
    const isData = !/paper|domain/.test(note[`${letter}ref`]);
    return note.showarrow || isData
      ? anchorShare(note[`${letter}anchor`])
      : autoAnchorShare(note[`${letter}anchor`], way ? 1 - share : share);
  });
  // An arrow starts from a point of the turned box itself.
  const [x, y] = both((_, way) => (0.5 - anchor[way]) * (note.showarrow ? size : span)[way]);
  return { text, size, span, anchor, offset: note.showarrow ? [x * cos - y * sin, x * sin + y * cos] : [x, y] };
}

/** Undefined when the annotation is hidden, has no place, or is outside the range of its axes. */
export function placeOf(plot: Plot, note: Annotation, path: string): Place | undefined {
  if (!note.visible) return undefined;
  const box = boxOf(plot, note);
  let shown = true;
  const ends = both((letter, way) => {
    const ref = note[`${letter}ref`];
    const scale = scaleOf(plot, way, ref, true);
    const inView = (pixel: number): boolean => (pixel - scale.at(0)) * (pixel - scale.at(1)) < 1;
    const free = note.showarrow && !hasPixelTail(note, way);
    const room = way ? plot.height : plot.width;
    let head = pixelOf(plot, scale, note[letter], 0.5, `${path}.${letter}`);
    let tail = free
      ? pixelOf(plot, scale, note[`a${letter}`], 0.4, `${path}.a${letter}`)
      : head + tailOffset(note, way);
    shown &&= isFinite(head + tail) && (!scale.axis || inView(head) || (free && inView(tail)));
    if (note.showarrow && ref === 'paper') [head, tail] = [head, tail].map((pixel) => clamp(pixel, 1, room - 1));
    return [head, tail].map((pixel) => pixel + shiftOf(note, way));
  });
  const [head, tail] = [0, 1].map((i) => ends.map((end) => end[i]));
  return shown ? { ...box, head, tail, centre: both((_, way) => tail[way] + box.offset[way]) } : undefined;
}

/** What an annotation asks of the automatic range of an axis. */
export function annotationExtents(plot: FramingPlot, note: Annotation, id: string): Extent[] {
  const way = [note.xref, note.yref].indexOf(id);
  if (!note.visible || way < 0) return [];
  const letter = LETTERS[way];
  const { span, offset } = boxOf(plot, note);
  const around = (value: unknown, pixels: number, reach: number): Extent => {
    const forward = (pixels + shiftOf(note, way)) * (way ? -1 : 1);
    return extentOf([positionOn(plot, id, value, true)], {
      padBefore: Math.max(0, reach - forward),
      padAfter: Math.max(0, reach + forward),
    });
  };
  const tail = note.showarrow && !hasPixelTail(note, way) ? note[`a${letter}`] : note[letter];
  const reach = (side: string, size: number): number =>
    note.showarrow && note.arrowside.includes(side) ? HEAD_REACH * size * note.arrowwidth : 0;
  return [
    around(note[letter], 0, reach('end', note.arrowsize)),
    around(tail, tailOffset(note, way), reach('start', note.startarrowsize)),
    around(tail, tailOffset(note, way) + offset[way], span[way] / 2),
  ];
}
