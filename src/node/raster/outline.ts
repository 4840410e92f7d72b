// Paths as straight edges, and strokes as areas.
import svgpath from 'svgpath';

/** `points` are x and y by turns. */
export interface Contour {
  points: number[];
  closed: boolean;
}

export interface Pen {
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  miterLimit: number;
  dashes: number[];
}

/** In device pixels: how far an edge may be from its curve. */
const TOLERANCE = 0.05;
const MOST_STEPS = 200;
/** A line with more dashes than this is drawn solid. */
const MOST_DASHES = 1_000_000;

function addCubic(points: number[], [x1, y1, x2, y2, x3, y3]: number[], scale: number): void {
  const [x0, y0] = points.slice(-2);
  const bend = Math.max(Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
  const steps = Math.min(MOST_STEPS, Math.ceil(Math.sqrt((0.75 * bend * scale) / TOLERANCE)) || 1);
  for (let i = 1; i <= steps; i++) {
    const [t, u] = [i / steps, 1 - i / steps];
    const [a, b, c, d] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
    points.push(a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3);
  }
}

/** `scale` is the number of device pixels in one of the path's units. */
export function contoursOf(d: string, scale: number): Contour[] {
  const contours: Contour[] = [];
  const path = svgpath(d).abs().unshort().unarc();
  path.iterate(([command, ...values], _index, x, y) => {
    let last = contours.at(-1);
    if (command === 'M') return void contours.push({ points: values, closed: false });
    if (!last || last.closed) contours.push((last = { points: [x, y], closed: false }));
    const [a, b, c, e] = values as number[];
    if (command === 'L') last.points.push(a, b);
    else if (command === 'H') last.points.push(a, y);
    else if (command === 'V') last.points.push(x, a);
    else if (command === 'C') addCubic(last.points, values, scale);
    else if (command === 'Q')
      addCubic(last.points, [(x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (e + 2 * b) / 3, c, e], scale);
    else last.closed = true;
  });
  return contours;
}

/** With its start again if it is closed, and with no point twice in a row. */
function cornersOf({ points, closed }: Contour): number[] {
  const all = closed ? [...points, points[0], points[1]] : points;
  const corners = all.slice(0, 2);
  for (let i = 2; i < all.length; i += 2)
    if (all[i] !== all[i - 2] || all[i + 1] !== all[i - 1]) corners.push(all[i], all[i + 1]);
  return corners;
}

function dashed(contour: Contour, dashes: number[]): Contour[] {
  const points = cornersOf(contour);
  const pieces: number[][] = [points.slice(0, 2)];
  let [turn, left] = [0, dashes[0]];
  for (let i = 2; i < points.length; i += 2) {
    const [x, y] = [points[i - 2], points[i - 1]];
    const [dx, dy] = [points[i] - x, points[i + 1] - y];
    const length = Math.hypot(dx, dy);
    for (; left < length; left += dashes[++turn % dashes.length]) {
      if (turn > MOST_DASHES) return [contour];
      if (turn % 2) pieces.push([]);
      pieces[pieces.length - 1].push(x + (dx * left) / length, y + (dy * left) / length);
    }
    left -= length;
    if (turn % 2 === 0) pieces[pieces.length - 1].push(points[i], points[i + 1]);
  }
  return pieces.map((piece) => ({ points: piece, closed: false }));
}

/** Gives `take` polygons that all run the same way round, and that together cover the stroke. */
export function strokeAreas(contours: Contour[], pen: Pen, scale: number, take: (polygon: number[]) => void): void {
  const radius = pen.lineWidth / 2;
  const arcStep = 2 * Math.acos(Math.max(0, 1 - TOLERANCE / (radius * scale)));

  /** Fills the outer side of a corner, where the direction turns by `turn` from `angle`. */
  function join(x: number, y: number, angle: number, turn: number, isRound: boolean): void {
    const sweep = Math.abs(turn);
    if (sweep * radius * scale < TOLERANCE) return;
    const start = turn > 0 ? angle - Math.PI / 2 : angle + turn + Math.PI / 2;
    const reach = 1 / Math.cos(sweep / 2);
    const isMiter = !isRound && reach <= pen.miterLimit;
    const steps = isRound ? Math.min(MOST_STEPS, Math.ceil(sweep / arcStep)) : isMiter ? 2 : 1;
    const polygon = [x, y];
    for (let i = 0; i <= steps; i++) {
      const [way, length] = [start + (sweep * i) / steps, isMiter && i === 1 ? radius * reach : radius];
      polygon.push(x + length * Math.cos(way), y + length * Math.sin(way));
    }
    take(polygon);
  }

  const isDashed = pen.dashes.some((length) => length > 0);
  for (const contour of isDashed ? contours.flatMap((each) => dashed(each, pen.dashes)) : contours) {
    const points = cornersOf(contour);
    const end = points.length - 2;
    const angleTo = (i: number): number => Math.atan2(points[i + 1] - points[i - 1], points[i] - points[i - 2]);
    if (end < 2) continue;
    let before = contour.closed ? angleTo(end) : undefined;
    for (let i = 2; i <= end; i += 2) {
      const [x0, y0, x1, y1, angle] = [points[i - 2], points[i - 1], points[i], points[i + 1], angleTo(i)];
      const [nx, ny] = [radius * Math.sin(angle), -radius * Math.cos(angle)];
      take([x0 + nx, y0 + ny, x1 + nx, y1 + ny, x1 - nx, y1 - ny, x0 - nx, y0 - ny]);
      if (before !== undefined) {
        const turn = ((angle - before + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
        join(x0, y0, before, turn, pen.lineJoin === 'round');
      }
      before = angle;
    }
    if (contour.closed || pen.lineCap !== 'round') continue;
    join(points[0], points[1], angleTo(2) + Math.PI, Math.PI, true);
    join(points[end], points[end + 1], angleTo(end), Math.PI, true);
  }
}
