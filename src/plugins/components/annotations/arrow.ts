import { type Mark, opacityOf, RADIANS, withOpacity, writePath } from '../../../entries/plugin.js';
import { both, type Both } from '../shapes/references.js';
import type { Annotation } from './attributes.js';
import type { Place } from './place.js';

/** Each head points right, with how far its tip lies past the end of the line. The dot and the square have no tip. */
const HEADS: [string, number?][] = [
  ['', 0],
  ['M-2.4,-3v6l3,-3Z', 0.6],
  ['M-3.7,-2.5v5l5,-2.5Z', 1.3],
  ['M-4.45,-3l2.8,2.8v.4l-2.8,2.8l6,-3Z', 1.55],
  ['M-2.2,-2.2l2,2v.4l-2,2l.8,.8l3,-3l-3,-3Z', 1.6],
  ['M-4.4,-2.1l3.8,1.9v.4l-3.8,1.9l.4,.9l6,-3l-6,-3Z', 2],
  ['M2,0A2,2 0 1 1 0,-2A2,2 0 0 1 2,0Z'],
  ['M2,2V-2H-2V2Z'],
  ['', 0],
];

/** The arrow from the edge of the box to the head. There is none when the head is inside the box. */
export function arrowOf(note: Annotation, { head, tail, centre, size }: Place): Mark[] {
  const length = Math.hypot(head[0] - tail[0], head[1] - tail[1]);
  const angle = Math.atan2(head[1] - tail[1], head[0] - tail[0]);
  const turn = note.textangle * RADIANS;
  const along = (distance: number): Both => both((_, way) => tail[way] + ((head[way] - tail[way]) * distance) / length);
  // How far the arrow runs inside the box, worked out along the box's own sides.
  const exits = both((_, way) => {
    const side = turn + (way * Math.PI) / 2;
    const start = (tail[0] - centre[0]) * Math.cos(side) + (tail[1] - centre[1]) * Math.sin(side);
    const speed = Math.cos(angle - side);
    if (Math.abs(speed) > 1e-9) return ((Math.sign(speed) * size[way]) / 2 - start) / speed;
    // An arrow that runs along a side is never inside.
    return Math.abs(start) > size[way] / 4 ? 0 : Infinity;
  });
  const stroke = withOpacity(note.arrowcolor, 1);
  const heads: Mark[] = [];
  const [from, to] = (['start', ''] as const).map((side, i) => {
    const [d, tip] = HEADS[note.arrowside.includes(side || 'end') ? note[`${side}arrowhead`] : 0];
    const scale = note[`${side}arrowsize`] * note.arrowwidth;
    const back = note[`${side}standoff`] + (tip ?? 0) * scale;
    const distance = i ? length - back : Math.min(...exits) + back;
    const [x, y] = along(distance);
    if (d) heads.push({ kind: 'path', d, x, y, scale, fill: stroke, angle: tip ? angle / RADIANS + (i ? 0 : 180) : 0 });
    return distance;
  });
  if (!note.showarrow || !(from < to)) return [];
  const line: Mark = { kind: 'path', d: writePath([from, to].map(along)), stroke, width: note.arrowwidth };
  return [{ kind: 'group', opacity: opacityOf(note.arrowcolor), marks: [line, ...heads] }];
}
