// The fills, lines and labels of levels, on a grid of any shape.
import {
  addPoint,
  type Box,
  boxPath,
  type CartesianFrame,
  decimalsFor,
  type DrawContext,
  emptyLine,
  exponentFor,
  formatAlone,
  formatNumber,
  inheritFont,
  type Mark,
  MAX_LEVELS,
  type PixelPoint,
  placeText,
  PLAIN_STYLE,
  type Polyline,
  polylinePath,
  type Series,
  shapePiece,
} from '../../../entries/plugin.js';
import { addSpots, holeFor, type Spot } from './labels.js';
import { type ContourTrace, levelColors, levelsOf } from './levels.js';
import type { Ring } from './rings.js';

/** Points closer than this many cells would put a kink in a smoothed line. */
const NEAREST = 0.2;

/** One level in pixels: the outline of all that is above it, and the parts of that which are not the grid's border. */
export interface Outline {
  d: string;
  lines: Polyline[];
}

/** What the levels lie on. */
export interface Ground {
  /** The path around all of it. */
  whole: string;
  /** Where labels may stand. */
  bounds: Box;
  outlineAt(level: number, smoothing: number): Outline;
  /** What lies under the lines in place of fills. */
  under?: Mark[];
}

/** A border that is curved is followed in `edgeSteps` pieces for each cell. */
export function outlineAlong(
  rings: Ring[],
  pixelAt: (column: number, row: number) => PixelPoint,
  smoothing: number,
  edgeSteps = 1,
): Outline {
  const lines: Polyline[] = [];
  const outlines = rings.map((ring) => {
    const first = ring.findIndex(({ rim }) => rim);
    const points = first < 0 ? [...ring, ring[0]] : [...ring.slice(first), ...ring.slice(0, first + 1)];
    const outline = emptyLine();
    let [run, kept] = [emptyLine(), points[0]];
    const add = (line: Polyline, column: number, row: number): void => {
      const { x, y } = pixelAt(column, row);
      addPoint(line, x, y);
    };
    const endRun = (): void => {
      const line = shapePiece(run, { shape: smoothing ? 'spline' : '', smoothing });
      if (line.x.length > 1) lines.push(line);
      line.x.forEach((x, i) => addPoint(outline, x, line.y[i]));
      run = emptyLine();
    };
    points.forEach((point, i) => {
      const inner = run.x.length && points[i + 1]?.rim === false;
      if (point.rim && run.x.length) endRun();
      else if (inner && Math.hypot(point.x - kept.x, point.y - kept.y) <= NEAREST * smoothing) return;
      for (let step = 1; (point.rim || kept.rim) && step < edgeSteps; step++) {
        const share = step / edgeSteps;
        add(outline, kept.x + share * (point.x - kept.x), kept.y + share * (point.y - kept.y));
      }
      add(point.rim ? outline : run, point.x, point.y);
      kept = point;
    });
    if (run.x.length) endRun();
    return polylinePath(outline.x, outline.y, true);
  });
  return { d: outlines.join(''), lines };
}

export function levelMarks(
  { trace, calc, frame, colors }: Series<ContourTrace, { extent: [number, number] }, CartesianFrame>,
  { whole, bounds, outlineAt, under = [] }: Ground,
  context: DrawContext,
): Mark[] {
  const { contours, line } = trace;
  const scale = colors[''];
  const levels = levelsOf(
    trace,
    scale?.min ?? trace.zmin ?? calc.extent[0],
    scale?.max ?? trace.zmax ?? calc.extent[1],
  );
  if (levels.refused)
    context.report('contours', `There can be at most ${MAX_LEVELS} levels. Automatic ones are used instead.`, 'error');
  const outlines = levels.values.map((level) => outlineAt(level, line.smoothing));
  const color = scale && levelColors(trace, levels, scale).color;
  const lineColor = (level: number): string => (contours.coloring === 'lines' && color?.(level)) || line.color;
  const marks = [...under];

  if (contours.type === 'constraint') {
    // What fails the constraint is shaded.
    const outside = /^(>|[[(][\])])/.test(contours.operation) ? whole : '';
    if (contours.operation !== '=')
      marks.push({
        kind: 'path',
        d: outside + outlines.map(({ d }) => d).join(''),
        fill: trace.fillcolor,
        evenOdd: true,
      });
  } else if (color && contours.coloring === 'fill') {
    marks.push({ kind: 'path', d: whole, fill: color(levels.start - levels.size / 2), evenOdd: true });
    outlines.forEach(({ d }, i) =>
      marks.push({ kind: 'path', d, fill: color(levels.values[i] + levels.size / 2), evenOdd: true }),
    );
  }

  const exponent = exponentFor(Math.max(Math.abs(levels.start), Math.abs(levels.end)), PLAIN_STYLE);
  const spots: Spot[] = [];
  const labels: Mark[] = [];
  const { box } = frame;
  const spacing = (2 * Math.hypot(box.width, box.height)) / Math.max(1, outlines.length / 10);
  for (const [i, level] of contours.showlabels ? levels.values.entries() : []) {
    const font = inheritFont({ ...contours.labelfont }, context.layout.font, { color: lineColor(level) });
    const text = contours.labelformat
      ? context.locale.number(level, contours.labelformat)
      : contours.type === 'constraint'
        ? formatAlone(level, context.locale.formats)
        : formatNumber(level, decimalsFor(levels.size), exponent, PLAIN_STYLE, context.locale.formats);
    const before = spots.length;
    for (const one of outlines[i].lines) addSpots(spots, one, level, context.measure(text, font), bounds, spacing);
    for (const { x, y, angle } of spots.slice(before))
      labels.push(placeText(context.measure, { text, font, x, y, angle }));
  }
  if (contours.showlines) {
    const strokes = outlines.map(({ lines }, i): Mark => ({
      kind: 'path',
      d: lines.map(({ x, y }) => polylinePath(x, y)).join(''),
      stroke: lineColor(levels.values[i]),
      width: line.width,
      dash: line.dash,
      miter: 1,
    }));
    marks.push({
      kind: 'group',
      marks: strokes,
      clip: spots.length ? boxPath(box) + spots.map(holeFor).join('') : undefined,
    });
  }
  return [...marks, ...labels];
}
