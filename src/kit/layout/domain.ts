// Where a subplot or a trace with a `domain` lies.
import type { Box } from '../../core/scene/marks.js';
import type { Domain } from '../../core/schema/common.js';
import { spanOr } from '../../engine/grid.js';
import type { FramingPlot, ResolvedPlot } from '../../engine/plot.js';
import type { SubplotFrame } from '../../engine/series.js';

/** The frame of a trace that draws in a plain box. */
export interface DomainFrame extends SubplotFrame {
  /** The width of the whole plot area. */
  span: number;
}

/** A domain's spans, where its `row` and `column` stand in for those that it lacks. */
function spansOf({ grid }: ResolvedPlot, { x, y, row = 0, column = 0 }: Domain): { x: number[]; y: number[] } {
  return { x: spanOr(x, grid?.x[column] ?? grid?.x[0]), y: spanOr(y, grid?.y[row] ?? grid?.y[0]) };
}

export function boxOfDomain(plot: FramingPlot, settings: Domain): Box {
  const { x, y } = spansOf(plot, settings);
  const { area } = plot;
  return {
    x: area.x + x[0] * area.width,
    y: area.y + (1 - y[1]) * area.height,
    width: (x[1] - x[0]) * area.width,
    height: (y[1] - y[0]) * area.height,
  };
}

/** The ids of the subplots of one coordinate system that have a listed trace, in order of their numbers. */
export function subplotIdsOf({ listed }: ResolvedPlot, coordinates: string): string[] {
  const ids = new Set(listed.flatMap(({ type, subplot }) => (type.coordinates === coordinates ? subplot : [])));
  const numberOf = (id: string): number => Number(/\d*$/.exec(id)?.[0]);
  return [...ids].sort((a, b) => numberOf(a) - numberOf(b));
}
