// Lines, bands and boxes in the units of the first x and y axes, placed where they can be seen.
import { tickStep } from 'd3-array';
import { formatDate, parseDate } from '../../core/data/dates.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes, Figure } from '../../core/figure/types.js';

export type ShapeKind = 'horizontal' | 'vertical' | 'band' | 'box';

type Get = (name: string) => unknown;

/** Whether a shape runs from edge to edge of its subplot along an axis. */
export const spans = (get: Get, letter: string): boolean =>
  /domain$/.test(`${get(`${letter}ref`) as string}`) && get(`${letter}0`) === 0 && get(`${letter}1`) === 1;

/** The letter of the one value that a horizontal or a vertical line stands at. */
export const levelAlong = (get: Get): string | undefined =>
  get('type') === 'line'
    ? ['x', 'y'].find((letter) => get(`${letter}0`) === get(`${letter}1`) && spans(get, letter === 'x' ? 'y' : 'x'))
    : undefined;

/** A round value at about this share of an axis's range. */
function valueAt({ type, range }: Attributes, share: number): unknown {
  const [from, to] = (range as unknown[]).map((end) => (type === 'date' ? parseDate(end) : Number(end)));
  const value = from + share * (to - from);
  if (type === 'date') return formatDate(value).slice(0, Math.abs(to - from) > 1e9 ? 10 : undefined);
  if (type === 'log') return +(10 ** value).toPrecision(2);
  const step = type === 'linear' ? Math.abs(tickStep(from, to, 10)) : 0.5;
  return +(Math.round(value / step) * step).toPrecision(12);
}

/** Nothing where the chart has no x and y axes. */
export function newShape({ resolved }: { resolved: Figure }, kind: ShapeKind): Attributes | undefined {
  const trace = resolved.data?.find((each) => each.xaxis && each.visible === true);
  const side = (letter: string, shares?: number[]): Attributes | undefined => {
    const id = `${trace?.[`${letter}axis`] as string}`;
    const axis = getAt(resolved, ['layout', id.replace(/^./, '$&axis')]) as Attributes | undefined;
    const [from, to] = ((axis?.range && shares?.map((share) => valueAt(axis, share))) as unknown[]) ?? [0, 1];
    return axis && { [`${letter}ref`]: shares ? id : `${id} domain`, [`${letter}0`]: from, [`${letter}1`]: to };
  };
  const [level, wide] = [
    [0.6, 0.6],
    [0.4, 0.6],
  ];
  const x = side('x', kind === 'vertical' ? level : kind === 'box' ? [0.3, 0.7] : undefined);
  const y = side('y', { horizontal: level, vertical: undefined, band: wide, box: [0.3, 0.7] }[kind]);
  const line = { type: 'line', line: { dash: 'dash' } };
  const band = { type: 'rect', layer: 'below', fillcolor: '#888888', opacity: 0.25, line: { width: 0 } };
  return (
    x && y && { ...{ horizontal: line, vertical: line, band, box: { type: 'rect', editable: true } }[kind], ...x, ...y }
  );
}
