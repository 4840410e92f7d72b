import type { Numbers } from '../../../entries/plugin.js';

/** A closed line in units of columns and rows. A point on the `rim` only closes it along the grid's border. */
export type Ring = { x: number; y: number; rim: boolean }[];

/** A square's corners, counter-clockwise, and the first again. */
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0, 0],
];

/** The outlines of all that lies above `level`, by marching squares. A saddle goes by the mean of its corners. */
export function ringsAbove(rows: Numbers[], width: number, level: number): Ring[] {
  const valueAt = (i: number, j: number): number =>
    j >= 0 && j < rows.length && i >= 0 && i < width ? rows[j][i] : NaN;
  const steps = new Map<number, { point: Ring[0]; next: number }>();
  /** The same number for the side that two squares share. */
  const sideOf = (i: number, j: number, side: number): number =>
    (2 * j + 2 + CORNERS[side][1] + CORNERS[side + 1][1]) * (2 * width + 4) +
    2 * i +
    2 +
    CORNERS[side][0] +
    CORNERS[side + 1][0];

  function cross(i: number, j: number): void {
    const values = CORNERS.map(([dx, dy]) => valueAt(i + dx, j + dy));
    const above = values.map((value) => value > level);
    const turn = values[0] + values[1] + values[2] + values[3] >= 4 * level ? 1 : 3;
    for (let side = 0; side < 4; side++) {
      if (!above[side] || above[side + 1]) continue;
      let exit = side;
      while (above[exit] || !above[exit + 1]) exit = (exit + turn) % 4;
      const [[x0, y0], [x1, y1]] = CORNERS.slice(side);
      const share = (level - values[side]) / (values[side + 1] - values[side]);
      const point = { x: i + x0 + (x1 - x0) * (share || 0), y: j + y0 + (y1 - y0) * (share || 0), rim: isNaN(share) };
      steps.set(sideOf(i, j, side), { point, next: sideOf(i, j, exit) });
    }
  }

  for (let j = -1; j < rows.length; j++) {
    let before = 0;
    for (let i = -1; i < width; i++) {
      const after = +(valueAt(i + 1, j) > level) + +(valueAt(i + 1, j + 1) > level);
      if ((before + after) % 4) cross(i, j);
      before = after;
    }
  }
  const rings: Ring[] = [];
  for (let [side] of steps) {
    const ring: Ring = [];
    for (let step; (step = steps.get(side)); side = step.next) {
      steps.delete(side);
      ring.push(step.point);
    }
    rings.push(ring);
  }
  return rings;
}
