// Labels beside a pie, moved apart where they would overlap.
import { groupBy, type Mark, type TextSize } from '../../../entries/plugin.js';
import type { Label } from '../part-to-whole/pieces.js';

export interface Outside {
  label: Label & { at: { x: number; y: number } };
  size: TextSize;
  /** The middle of its slice's rim, and the direction of that from the centre. */
  rim: { x: number; y: number };
  angle: number;
}

/** Just clear of the rim. */
export function besideRim(rim: Outside['rim'], angle: number, { width, height }: TextSize): { x: number; y: number } {
  const [across, up] = [Math.sin(angle), Math.cos(angle)];
  return { x: rim.x + (across < 0 ? -1 : 1) * (width / 2 + height / 4), y: rim.y - (height / 2) * up * Math.abs(up) };
}

/** Pushes labels away from the pie's equator, and gives the lines to those that moved. */
export function spreadOut(all: Outside[]): Mark[] {
  const leaders: Mark[] = [];
  for (const side of groupBy(all, ({ angle }) => Math.sin(angle) < 0).values()) {
    let equator = -Infinity;
    for (const sign of [-1, 1]) {
      const quarter = side
        .filter(({ angle }) => Math.cos(angle) > 0 === sign < 0)
        .sort((a, b) => sign * (a.rim.y - b.rim.y));
      // Measured away from the equator. The lower quarter starts clear of the upper one.
      let reached = equator;
      for (const { label, size, rim, angle } of quarter) {
        const push = Math.max(0, reached - (sign * label.at.y - size.height / 2));
        label.at.y += sign * push;
        reached = sign * label.at.y + size.height / 2;
        equator = Math.max(equator, label.at.y + size.height / 2);
        const d = `M${rim.x},${rim.y}V${label.at.y}h${(Math.sin(angle) < 0 ? -size.height : size.height) / 4}`;
        if (push) leaders.push({ kind: 'path', d, stroke: label.font.color, width: Math.min(2, label.font.size / 8) });
      }
    }
  }
  return leaders;
}
