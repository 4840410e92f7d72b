// What a scatter trace asks of automatic ranges.
import { extentOf, joinExtents, type Room } from '../../axes/extent.js';
import type { Extent } from '../../axes/types.js';
import type { TraceContext } from '../../pipeline/trace-type.js';
import { markerPads } from '../shared/markers.js';
import { draws } from '../shared/points.js';
import { byLetter, columnExtent, type Letter, type Pair } from '../shared/positions.js';
import { fillOf, type Scatter } from './attributes.js';
import { detailsCode } from './details-code.js';

export type Calculated = Scatter<undefined>;

export function roomOf(series: Calculated, letter: Letter, { data }: TraceContext): Room {
  const { trace, calc } = series;
  const fill = fillOf(series);
  const { x, y } = calc.line;
  const isOpen = [x, y].some(({ values }) => values[0] !== values[values.length - 1]);
  const fromZero = calc.fillsTo === undefined || !!trace.stackgroup;
  const toZero = isOpen && (fill === `tozero${letter}` || (fill === `tonext${letter}` && fromZero));
  const pad = draws(trace, 'markers') ? markerPads(trace.marker, data) : 0;
  if (letter === 'y') return { pad, toZero, spare: toZero || !fill.endsWith('x') };
  // Lines and areas run from edge to edge.
  const tight = !toZero && !trace.error_y.visible && (fill.endsWith('y') || !(pad || draws(trace, 'text')));
  return tight ? {} : { pad, toZero, spare: true };
}

export function extents(series: Calculated, context: TraceContext): Pair<Extent> {
  const { calc, units } = series;
  const ofText = draws(series.trace, 'text') ? detailsCode.get()?.textExtents(series, context) : undefined;
  return byLetter((letter) => {
    const { group } = calc;
    // Traces that stand side by side are framed as bars are.
    const room = group && letter !== group.along ? { spare: true, toZero: true } : roomOf(series, letter, context);
    if (group?.along === letter) return joinExtents(extentOf([group.from, group.to]), ofText?.[letter]);
    return joinExtents(
      columnExtent(calc.points[letter], units[letter], room),
      calc.line === calc.points ? undefined : columnExtent(calc.line[letter], units[letter], { ...room, pad: 0 }),
      calc.errors[letter] &&
        detailsCode.get()?.errorExtent(calc.errors[letter], units[letter], !!room.toZero, context.data),
      ofText?.[letter],
    );
  });
}
