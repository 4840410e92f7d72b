// What `xref` and `yref` mean to shapes, annotations and images.
import {
  type Axis,
  axisName,
  BAND,
  type Box,
  boxBetween,
  type CalculatedPlot,
  type Extent,
  type FramingPlot,
  fromLinear,
  hasCategories,
  own,
  type Plot,
  quote,
  remembering,
  type ResolvedPlot,
  toNumber,
} from '../../../entries/plugin.js';
import { resolvedAxesOf, STAGE } from '../../coordinates/cartesian/model.js';

/** Across, then down. The index into such a pair is called `way`. */
export type Both<T = number> = T[];
export const LETTERS = ['x', 'y'] as const;
export const both = <T>(make: (letter: 'x' | 'y', way: number) => T): Both<T> => LETTERS.map(make);

export interface Referring {
  visible: unknown;
  /** A shape may have one for each of its points. */
  xref: unknown;
  yref: unknown;
}

/** Between the values of one reference and pixels. */
export interface Scale {
  /** Only where values are data. */
  axis?: Axis;
  /** The pixel at a share of the axis or of the plot area. */
  at(share: number): number;
  toPixel(value: unknown): number;
  toValue(pixel: number): unknown;
}

const REFERENCE = /^([xy])(?:1|([1-9]\d{0,5}))?( domain)?$/;
const idIn = remembering((ref) => (REFERENCE.test(ref) ? ref.replace(REFERENCE, '$1$2') : ''));
const idOf = (ref: unknown): string => idIn(`${ref}`);

/** The axes that these items need. One past the first must be in the layout, or else it is taken for a mistake. */
export const referredAxes = (plot: ResolvedPlot, items: Referring[]): string[] =>
  items
    .flatMap(({ xref, yref }) => [xref, yref].flat().map(idOf))
    .filter((id) => id.length === 1 || (id && own(plot.layout, axisName(id))));

/** Fills in an item's references, and hides it if one names no axis. */
export function referenceDefaults(plot: ResolvedPlot, item: Referring, path: string): void {
  const { axes } = resolvedAxesOf(plot);
  for (const letter of LETTERS) {
    const name = `${letter}ref` as const;
    const checked = (ref: unknown): unknown => {
      const id = idOf(ref);
      if (id[0] === letter && axes.has(id)) return `${ref}`.replace(/\S+/, id);
      if (ref !== 'paper' && item.visible) {
        plot.report(`${path}.${name}`, `There is no ${letter} axis ${quote(ref)}.`, 'error');
        item.visible = false;
      }
      return 'paper';
    };
    const ref = item[name] || ([...axes.keys()].find((id) => id[0] === letter) ?? 'paper');
    item[name] = Array.isArray(ref) && ref.length ? ref.map(checked) : checked(ref);
  }
}

/**
 * On a category axis a number is an index, unless it is past the last one and names a category, and `shift` is added.
 * With `ranged`, a number on a log axis is an exponent, as in a range.
 */
export function positionOn(plot: CalculatedPlot, id: string, value: unknown, ranged?: boolean, shift = 0): number {
  const units = plot.units.get(axisName(id)) as Axis['units'];
  const position = units.position(value);
  if (hasCategories(units))
    return (typeof value === 'number' && value < units.categories.length ? value : position) + shift;
  return ranged ? fromLinear(units, position) : position;
}

/** `shift` is in categories. */
export function scaleOf(plot: Plot, way: number, ref: unknown, ranged?: boolean, shift = 0): Scale {
  const { x, y, width, height } = plot.area;
  const axis = plot.axes.get(idOf(ref));
  const { from, to } = axis ?? (way ? { from: y + height, to: y } : { from: x, to: x + width });
  const at = (share: number): number => from + share * (to - from);
  if (!axis || axis.id !== ref)
    return { at, toPixel: (value) => at(toNumber(value)), toValue: (pixel) => (pixel - from) / (to - from) };
  return {
    axis,
    at,
    toPixel: (value) => axis.toPixel(positionOn(plot, axis.id, value, ranged, shift), true),
    toValue: (pixel) =>
      ranged || axis.units.type === 'date'
        ? axis.linearToRange(axis.pixelToLinear(pixel))
        : axis.toPosition(pixel) - (hasCategories(axis.units) ? shift : 0),
  };
}

/** The pixel of an attribute's value, or of `share` where it has none. A value with no place is reported. */
export function pixelOf(plot: Plot, scale: Scale, value: unknown, share: number, path: string): number {
  const pixel = value === undefined ? scale.at(share) : scale.toPixel(value);
  if (!isFinite(pixel))
    plot.report(path, `${quote(value)} has no place on ${scale.axis?.name ?? 'the paper'}.`, 'error');
  return pixel;
}

/** What is placed by data is cut off at the ends of its axes. */
export function clipOf(plot: Plot, { xref, yref }: Referring): Box {
  const [x, y] = [xref, yref].map((refs, way) => {
    const ends = [refs].flat().flatMap((ref) => {
      const { from, to } = plot.axes.get(ref as string) ?? { from: 0, to: way ? plot.height : plot.width };
      return [from, to];
    });
    return ends.sort((a, b) => a - b);
  });
  return boxBetween(x[0], y[0], x[x.length - 1], y[y.length - 1]);
}

/** The order of an item's layer. Within one layer, a higher `level` is on top. */
export function layerOrder(plot: Plot, { xref, yref, layer }: Referring & { layer: string }, level: number): number[] {
  const subplot = resolvedAxesOf(plot).subplots.get(idOf(xref) + idOf(yref));
  if (layer === 'above') return [BAND.above, level];
  return subplot ? [BAND.cartesian, subplot.rank, STAGE[layer as 'below'], level] : [BAND.below, level];
}

/** The entry of `plot.view` that is set while a shape or an annotation is dragged. */
export const DRAGGING = 'dragging';

/** Extents that stay as they are through a drag, so that the axes do not slide away under the pointer. */
export const heldExtents = (plot: FramingPlot, key: string, compute: () => Extent[]): Extent[] =>
  plot.memo(key, [], compute, () => plot.view.has(DRAGGING));

/** Runs what reports the items of a list that have no place. That does not depend on the ranges, so a pan spares it. */
export function checkPlaces(plot: Plot, list: string, check: () => void): void {
  const given = [list, 'template'].map((name) => own(plot.figure.layout, name));
  plot.memo(`places of ${list}`, [...given, ...plot.units.values()], check);
}
