import {
  boxBetween,
  boxPath,
  byLetter,
  type DrawContext,
  type Mark,
  type PixelPoint,
} from '../../../entries/plugin.js';
import { cellLabels, type CellSeries } from '../heatmap/cells.js';
import { rasterOf } from '../heatmap/raster.js';
import { levelMarks, type Outline, outlineAlong } from './level-marks.js';
import type { ContourTrace } from './levels.js';
import { ringsAbove } from './rings.js';

/** How far from a known value towards a gap the plot is cut off. */
const GAP_LEVEL = 0.9;

export function contourMarks(series: CellSeries<ContourTrace>, context: DrawContext): Mark[] {
  const { trace, calc, frame, colors } = series;
  if (!(calc.extent[0] <= calc.extent[1])) return [];
  const [scale, width] = [colors[''], calc.x.centres.length];
  const along = byLetter((letter) => (index: number): number => {
    const [{ centres }, cell] = [calc[letter], Math.floor(index)];
    const [from, to] = [cell, Math.ceil(index)].map((i) => frame[letter].toPixel(centres[i], true));
    return from + (to - from) * (index - cell);
  });
  const pixelAt = (column: number, row: number): PixelPoint => ({ x: along.x(column), y: along.y(row) });
  const outlineAt = (level: number, smoothing: number): Outline =>
    outlineAlong(
      context.data.memo(calc, level, () => ringsAbove(calc.rows, width, level)),
      pixelAt,
      smoothing,
    );
  const whole = boxBetween(along.x(0), along.y(0), along.x(width - 1), along.y(calc.y.centres.length - 1));
  const { box } = frame;
  const bounds = boxBetween(
    Math.max(box.x, whole.x),
    Math.max(box.y, whole.y),
    Math.min(box.x + box.width, whole.x + whole.width),
    Math.min(box.y + box.height, whole.y + whole.height),
  );
  const under: Mark[] =
    scale && trace.contours.coloring === 'heatmap'
      ? [
          { kind: 'group', clip: whole, marks: [rasterOf(calc, scale, frame, context.pixelRatio, 'best')] },
          ...cellLabels(series, context, 1),
        ]
      : [];
  const known =
    !trace.connectgaps && calc.gappy?.map((row) => Array.from({ length: width }, (_, i) => +Number.isFinite(row[i])));
  // A smoothed line may swing out past the grid, which shows where that does not fill the subplot.
  const maySpill = trace.line.smoothing && bounds.width + bounds.height < box.width + box.height - 1;
  return [
    {
      kind: 'group',
      marks: levelMarks(series, { whole: boxPath(whole), bounds, outlineAt, under }, context),
      clip: known
        ? outlineAlong(ringsAbove(known, width, GAP_LEVEL), pixelAt, 0).d || 'M0,0'
        : maySpill
          ? whole
          : undefined,
    },
  ];
}
