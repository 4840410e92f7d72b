import {
  addPoint,
  boxBetween,
  boxMark,
  boxPath,
  byLetter,
  decimalsFor,
  type DrawContext,
  emptyLine,
  exponentFor,
  formatAlone,
  formatNumber,
  inheritFont,
  type Mark,
  MAX_LEVELS,
  placeText,
  PLAIN_STYLE,
  type Polyline,
  polylinePath,
  shapePiece,
} from '../../../entries/plugin.js';
import { cellLabels, type CellSeries } from '../heatmap/cells.js';
import { rasterOf } from '../heatmap/raster.js';
import { addSpots, holeFor, type Spot } from './labels.js';
import { type ContourTrace, levelColors, levelsOf } from './levels.js';
import { type Ring, ringsAbove } from './rings.js';

/** Points closer than this many cells would put a kink in a smoothed line. */
const NEAREST = 0.2;
/** How far from a known value towards a gap the plot is cut off. */
const GAP_LEVEL = 0.9;

/** One level in pixels: the outline of all that is above it, and the parts of that which are not the grid's border. */
function outlineOf(
  { calc, frame }: CellSeries<ContourTrace>,
  rings: Ring[],
  smoothing: number,
): { d: string; lines: Polyline[] } {
  const pixelAt = byLetter((letter) => (index: number): number => {
    const [{ centres }, cell] = [calc[letter], Math.floor(index)];
    const [from, to] = [cell, Math.ceil(index)].map((i) => frame[letter].toPixel(centres[i], true));
    return from + (to - from) * (index - cell);
  });
  const lines: Polyline[] = [];
  const outlines = rings.map((ring) => {
    const first = ring.findIndex(({ rim }) => rim);
    const points = first < 0 ? [...ring, ring[0]] : [...ring.slice(first), ...ring.slice(0, first + 1)];
    const outline = emptyLine();
    let [run, kept] = [emptyLine(), points[0]];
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
      addPoint(point.rim ? outline : run, pixelAt.x(point.x), pixelAt.y(point.y));
      kept = point;
    });
    if (run.x.length) endRun();
    return polylinePath(outline.x, outline.y, true);
  });
  return { d: outlines.join(''), lines };
}

export function contourMarks(series: CellSeries<ContourTrace>, context: DrawContext): Mark[] {
  const { trace, calc, frame, colors } = series;
  const { contours, line } = trace;
  const [scale, width] = [colors[''], calc.x.centres.length];
  const levels = levelsOf(
    trace,
    scale?.min ?? trace.zmin ?? calc.extent[0],
    scale?.max ?? trace.zmax ?? calc.extent[1],
  );
  if (levels.refused)
    context.report('contours', `There can be at most ${MAX_LEVELS} levels. Automatic ones are used instead.`, 'error');
  if (!(calc.extent[0] <= calc.extent[1])) return [];
  const outlines = levels.values.map((level) =>
    outlineOf(
      series,
      context.data.memo(calc, level, () => ringsAbove(calc.rows, width, level)),
      line.smoothing,
    ),
  );
  const ends = byLetter((letter) =>
    [0, calc[letter].centres.length - 1].map((i) => frame[letter].toPixel(calc[letter].centres[i], true)),
  );
  const whole = boxBetween(ends.x[0], ends.y[0], ends.x[1], ends.y[1]);
  const color = scale && levelColors(trace, levels, scale).color;
  const lineColor = (level: number): string => (contours.coloring === 'lines' && color?.(level)) || line.color;
  const marks: Mark[] = [];

  if (contours.type === 'constraint') {
    // What fails the constraint is shaded.
    const outside = /^(>|[[(][\])])/.test(contours.operation) ? boxPath(whole) : '';
    if (contours.operation !== '=')
      marks.push({
        kind: 'path',
        d: outside + outlines.map(({ d }) => d).join(''),
        fill: trace.fillcolor,
        evenOdd: true,
      });
  } else if (color && contours.coloring === 'fill') {
    marks.push(boxMark(whole, { fill: color(levels.start - levels.size / 2) }));
    outlines.forEach(({ d }, i) =>
      marks.push({ kind: 'path', d, fill: color(levels.values[i] + levels.size / 2), evenOdd: true }),
    );
  } else if (scale && contours.coloring === 'heatmap') {
    marks.push(
      { kind: 'group', clip: whole, marks: [rasterOf(calc, scale, frame, context.pixelRatio, 'best')] },
      ...cellLabels(series, context, 1),
    );
  }

  const exponent = exponentFor(Math.max(Math.abs(levels.start), Math.abs(levels.end)), PLAIN_STYLE);
  const spots: Spot[] = [];
  const labels: Mark[] = [];
  const { box } = frame;
  const bounds = boxBetween(
    Math.max(box.x, whole.x),
    Math.max(box.y, whole.y),
    Math.min(box.x + box.width, whole.x + whole.width),
    Math.min(box.y + box.height, whole.y + whole.height),
  );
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
  const known =
    !trace.connectgaps && calc.gappy?.map((row) => Array.from({ length: width }, (_, i) => +Number.isFinite(row[i])));
  return [
    {
      kind: 'group',
      marks: [...marks, ...labels],
      clip: known ? outlineOf(series, ringsAbove(known, width, GAP_LEVEL), 0).d || 'M0,0' : undefined,
    },
  ];
}
