// Traces that lie on several subplots.
import {
  type Attributes,
  boxBetween,
  type CartesianFrame,
  type GridSpans,
  type LayoutDefaults,
  type ResolvedPlot,
  resolveGrid,
  type Span,
} from '../../../entries/plugin.js';

export const spansIn = ({ listed }: ResolvedPlot): Span[] =>
  listed.flatMap(({ type, trace }) => type.span?.(trace) ?? []);

/** The cells of `layout.grid`, once it has taken what such traces ask of it wherever the figure says nothing. */
export function gridFor(plot: ResolvedPlot, { isSet }: LayoutDefaults): GridSpans | undefined {
  const wishes = spansIn(plot).flatMap(({ grid }) => grid ?? []);
  if (!wishes.length || isSet('grid.subplots')) return plot.grid;
  const joined = (name: 'xaxes' | 'yaxes'): unknown[] => [...new Set(wishes.flatMap((wish) => wish[name] ?? []))];
  const wanted: Attributes = {
    ...wishes[0],
    xaxes: joined('xaxes'),
    yaxes: joined('yaxes'),
    rows: undefined,
    columns: undefined,
  };
  const open = Object.entries(wanted).filter(([name]) => !isSet(`grid.${name}`));
  plot.layout.grid = { ...plot.layout.grid, ...Object.fromEntries(open) };
  return resolveGrid(plot.layout.grid);
}

/** One frame around several. It has the axes of the first, and is painted with the last. */
export function frameAround(parts: CartesianFrame[]): CartesianFrame {
  const { box } = parts.reduce((whole, { box: { x, y, width, height } }) => {
    const old = whole.box;
    const [right, bottom] = [Math.max(old.x + old.width, x + width), Math.max(old.y + old.height, y + height)];
    return { ...whole, box: boxBetween(Math.min(old.x, x), Math.min(old.y, y), right, bottom) };
  });
  const { order } = parts.reduce((last, part) => (part.order[1] > last.order[1] ? part : last));
  const key = [...new Set(parts.flatMap(({ x, y }) => [x.key, y.key]))].join();
  return { ...parts[0], id: parts.map(({ id }) => id).join(), box, clip: box, order, key, parts };
}
