// The place of a pie, an indicator and the like: a share of the plot area, or a cell of `layout.grid`.
import type { Frame, SubplotKind } from '../pipeline/component.js';
import type { Plot } from '../pipeline/plot.js';
import { BAND, type Box } from '../scene/marks.js';
import { type Domain, domain as domainAttributes } from '../schema/common.js';

/** The spans of the grid's columns and rows, in shares of the plot area. The grid component fills it in. */
export const gridSpans = new WeakMap<Plot, { x: number[][]; y: number[][] }>();

/** A span that rises within 0 to 1, with `fallback` for what is missing or unusable. */
export function spanOr(span: (number | null)[] | undefined, fallback: number[] = [0, 1]): number[] {
  const result = fallback.map((end, i) => span?.[i] ?? end);
  return result[0] < result[1] ? result : fallback;
}

/** A domain's spans, where its `row` and `column` stand in for those that it lacks. */
export function spansOf(plot: Plot, { x, y, row = 0, column = 0 }: Domain): { x: number[]; y: number[] } {
  const grid = gridSpans.get(plot);
  return { x: spanOr(x, grid?.x[column] ?? grid?.x[0]), y: spanOr(y, grid?.y[row] ?? grid?.y[0]) };
}

export function boxOfDomain(plot: Plot, settings: Domain): Box {
  const { x, y } = spansOf(plot, settings);
  const { area } = plot;
  return {
    x: area.x + x[0] * area.width,
    y: area.y + (1 - y[1]) * area.height,
    width: (x[1] - x[0]) * area.width,
    height: (y[1] - y[0]) * area.height,
  };
}

export const domain: SubplotKind<Frame> = {
  attributes: { domain: domainAttributes },
  idOf: () => 'domain',
  axesOf: () => ({}),
  frameOf({ trace }, plot) {
    const box = boxOfDomain(plot, (trace as unknown as { domain: Domain }).domain);
    return { id: 'domain', box, order: [BAND.domain], key: `${Object.values(box)}` };
  },
};
