// The handles of every kind of shape, and of the ruler. Each moves some of the coordinates of an outline's points.
import {
  type Attributes,
  BAND,
  type Behaviour,
  type Box,
  clamp,
  contains,
  DARK,
  type DrawingPlot,
  grow,
  type Layer,
  LIGHT,
  type Mark,
  MAX_VERTEX_HANDLES,
  modulo,
  type Plot,
  type Pointer,
  RADIANS,
  TRANSPARENT,
  writePath,
} from '../../../entries/plugin.js';
import { clampMove, type EditTarget, grab, inZone, type Move, REACH, zoneMark } from './grab.js';
import { inPixels, type Outline, outlineOf, shiftOf } from './outline.js';
import { both, type Both, clipOf, LETTERS, scaleOf } from './references.js';

/** In degrees. */
const SNAP_WITHIN = 3;
const SNAP_STEP = 15;
/** Half of what the ends of a very short line leave free for its body: the least, and the most that is needed. */
const BODY = [2, 4] as const;
const DOT_RADIUS = 3.5;
/** Stands for a direction in which a handle moves nothing. */
const NONE = -1;
/** The edges of a box, then its corners. */
const BOX_HANDLES = [
  [0, NONE],
  [1, NONE],
  [NONE, 0],
  [NONE, 1],
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

interface Handle {
  /** The index of the point that it moves across, and of the one that it moves down. The body has none, and moves all. */
  moves?: Both;
  zone: Both[];
  cursor: string;
}

const angleOf = ([x0, y0]: Both, [x1, y1]: Both): number => Math.atan2(y1 - y0, x1 - x0) / RADIANS;
const resizeCursor = (angle: number): string =>
  `${['ew', 'nwse', 'ns', 'nesw'][modulo(Math.round(angle / 45), 4)]}-resize`;

/** Later ones lie on top. On a small shape they stand further out, so that its middle still moves it. */
function handlesOf({ shape: { type }, points }: Outline, radius: number): Handle[] {
  const body = { zone: points, cursor: 'move' };
  if (type === 'path')
    return [
      body,
      ...(points.length > MAX_VERTEX_HANDLES ? [] : points).map((point, i) => ({
        moves: [i, i],
        zone: [point],
        cursor: 'cell',
      })),
    ];
  const [start, end] = points;
  const middle = both((_, way) => (start[way] + end[way]) / 2);
  const half = both((_, way) => end[way] - middle[way]);
  const spread = (length: number): number => Math.max(length, radius + clamp(length / 2, ...BODY));
  const angle = angleOf(start, end);
  const isLine = type === 'line';
  const out = both((_, way) =>
    isLine
      ? spread(Math.hypot(...half)) * Math[way ? 'sin' : 'cos'](angle * RADIANS)
      : spread(Math.abs(half[way])) * (Math.sign(half[way]) || 1),
  );
  return [
    isLine ? body : { ...body, zone: [middle] },
    ...(isLine
      ? [
          [0, 0],
          [1, 1],
        ]
      : BOX_HANDLES
    ).map((moves) => {
      const sides = moves.map((i) => (i === NONE ? 0 : 2 * i - 1));
      return {
        moves,
        zone: (moves.includes(NONE) ? [-1, 1] : [0]).map((side) =>
          both((_, way) => middle[way] + (sides[way] || side) * out[way]),
        ),
        cursor: resizeCursor(
          isLine
            ? angle
            : angleOf(
                [0, 0],
                both((_, way) => sides[way] * Math.sign(out[way])),
              ),
        ),
      };
    }),
  ];
}

/** Where the end of a line goes when it is dragged to `point`. */
function snapped(plot: Plot, fixed: Both, point: Both, first: number, { alt, shift }: Pointer): Both {
  const angle = angleOf(fixed, point);
  const off = (other: number): number => Math.abs(modulo(angle - other + 90, 180) - 90);
  const [nearest] = shift
    ? [Math.round(angle / SNAP_STEP) * SNAP_STEP]
    : [0, 90, first].sort((a, b) => off(a) - off(b));
  if (!shift && (alt || !plot.config.snap || off(nearest) > SNAP_WITHIN)) return point;
  const unit = [Math.cos(nearest * RADIANS), Math.sin(nearest * RADIANS)];
  const length = (point[0] - fixed[0]) * unit[0] + (point[1] - fixed[1]) * unit[1];
  return both((_, way) => fixed[way] + length * unit[way]);
}

/** What a handle does to a shape. Coordinates that stay where they are keep their values. */
export const moveOf =
  (outline: Outline, moves?: Both): Move =>
  (plot, asked, pointer) => {
    const { shape, points, joints } = outline;
    // An assignment may have changed the axes since the drag began.
    const now = outlineOf(plot, shape);
    if (!now) return {};
    const result: Attributes = {};
    const clip = clipOf(plot, shape);
    const spans = [
      [clip.x, clip.x + clip.width],
      [clip.y, clip.y + clip.height],
    ];
    // A handle stays where it can be taken hold of again. For the body, that is some part of the shape.
    const held = both((_, way) => {
      if (moves) return points[moves[way]]?.[way] ?? 0;
      const all = points.map((point) => point[way]);
      return all.reduce((a, b) => (asked[way] > 0 ? Math.min(a, b) : Math.max(a, b)));
    });
    const by = both((_, way) => clampMove(held[way], asked[way], spans[way]) - held[way]);
    const values = outline.values.map((old, i) => {
      const other = moves?.[0] === i && pointer && shape.type === 'line' ? now.points[1 - i] : undefined;
      let point = both((_, way) => points[i][way] + by[way]);
      if (other) point = snapped(plot, other, point, angleOf(points[0], points[1]), pointer as Pointer);
      return both((letter, way) => {
        const near = (pixel = NaN): boolean => Math.abs(point[way] - pixel) < 1e-6;
        if (moves ? moves[way] !== i : inPixels(shape, way)) return old[way];
        const level =
          near(other?.[way]) &&
          !Array.isArray(shape[`${letter}ref`]) &&
          shiftOf(shape, way, 0) === shiftOf(shape, way, 1);
        const kept = level ? outline.values[1 - i][way] : near(now.points[i][way]) ? old[way] : undefined;
        const value = kept ?? now.scales[i][way].toValue(point[way]);
        if (shape.type !== 'path') result[letter + i] = value;
        return value;
      });
    });
    if (shape.type === 'path') result.path = writePath(values, joints);
    for (const [way, letter] of LETTERS.entries()) {
      if (moves || !inPixels(shape, way) || !by[way]) continue;
      const anchor = outline.scales[0][way].toPixel(0) + by[way];
      result[`${letter}anchor`] = scaleOf(plot, way, shape[`${letter}ref`]).toValue(anchor);
    }
    return result;
  };

/** Whether the box around some points reaches into a box. */
const overlaps = ({ x, y, width, height }: Box, points: Both[]): boolean =>
  points.some(([at]) => at >= x) &&
  points.some(([at]) => at <= x + width) &&
  points.some(([, at]) => at >= y) &&
  points.some(([, at]) => at <= y + height);

export interface HandleOptions {
  /** Of the body. Those of the other handles start with it. */
  id: string;
  name: string;
  keeper: EditTarget;
  /** Whether the ends, corners or vertices are marked. */
  active?: boolean;
  /** Whether a drag inside a closed shape is left to the plot. */
  hollow?: boolean;
  /** Whether its vertices stay as they are, so that it can only be moved as a whole. */
  rigid?: boolean;
  focus?: Behaviour['focus'];
  doublePress?: Behaviour['doublePress'];
}

export function handleLayer(
  plot: DrawingPlot,
  outline: Outline,
  { id, name, keeper, active, hollow, rigid, focus, doublePress }: HandleOptions,
): Layer {
  const { shape, points, d } = outline;
  const [radius, fingerRadius] = [REACH.mouse, REACH.touch].map((reach) => reach + (shape.line?.width ?? 1) / 2);
  const clip = grow(clipOf(plot, shape), radius);
  const forFinger = handlesOf(outline, fingerRadius);
  let count = 0;
  const marks = handlesOf(outline, radius)
    .slice(0, rigid ? 1 : undefined)
    .flatMap(({ moves, zone, cursor }, i): Mark[] => {
      const isEdge = moves?.includes(NONE);
      const mark = zoneMark(zone, radius);
      const label = !moves
        ? name
        : isEdge
          ? plot.locale.t('{name}, edge', { name })
          : plot.locale.t('{name}, point {number}', { name, number: ++count });
      const dot = moves && !isEdge && active ? [both((_, way) => points[moves[way]][way])] : [];
      const inside = !hollow && d.endsWith('Z') ? TRANSPARENT : undefined;
      // What cannot be seen cannot be focused, where a key would move or remove it unseen.
      if (!overlaps(clip, moves ? zone : points)) return [];
      const handle = grab(
        plot,
        { id: `${id} ${i}`, label, cursor, tabindex: isEdge ? -1 : 0 },
        [moves ? mark : { ...mark, d, fill: inside }],
        moveOf(outline, moves),
        keeper,
        {
          focus,
          doublePress,
          reaches: (finger) => contains(clip, finger.x, finger.y) && inZone(forFinger[i].zone, fingerRadius, finger),
        },
      );
      return [
        handle,
        {
          kind: 'symbols',
          x: dot.map(([x]) => x),
          y: dot.map(([, y]) => y),
          size: 2 * DOT_RADIUS,
          fill: LIGHT,
          stroke: DARK,
          width: 1,
        },
      ];
    });
  return { key: `handles ${id}`, order: [BAND.above, 10], marks, clip };
}
