// What a scatter trace asks of automatic ranges.
import {
  byLetter,
  columnExtent,
  errorExtent,
  type Extent,
  extentOf,
  joinExtents,
  type Letter,
  markerPads,
  modeHas,
  type Pair,
  type Room,
  type TraceContext,
} from '../../../entries/plugin.js';
import { type CalculatedScatter, fillOf } from './attributes.js';
import { textExtents } from './text.js';

export function roomOf(series: CalculatedScatter, letter: Letter, { data }: TraceContext): Room {
  const { trace, calc } = series;
  const fill = fillOf(series);
  const { x, y } = calc.line;
  const isOpen = [x, y].some(({ values }) => values[0] !== values[values.length - 1]);
  const fromZero = calc.fillsTo === undefined || !!trace.stackgroup;
  const toZero = isOpen && (fill === `tozero${letter}` || (fill === `tonext${letter}` && fromZero));
  const pad = modeHas(trace, 'markers') ? markerPads(trace.marker, data) : 0;
  if (letter === 'y') return { pad, toZero, spare: toZero || !fill.endsWith('x') };
  // Lines and areas run from edge to edge.
  const tight = !toZero && !trace.error_y.visible && (fill.endsWith('y') || !(pad || modeHas(trace, 'text')));
  return tight ? {} : { pad, toZero, spare: true };
}

export function extents(series: CalculatedScatter, context: TraceContext): Pair<Extent> {
  const { calc, units } = series;
  const ofText = modeHas(series.trace, 'text') ? textExtents(series, context) : undefined;
  return byLetter((letter) => {
    const { group } = calc;
    // Traces that stand side by side are framed as bars are.
    const room = group && letter !== group.along ? { spare: true, toZero: true } : roomOf(series, letter, context);
    if (group?.along === letter) return joinExtents(extentOf([group.from, group.to]), ofText?.[letter]);
    return joinExtents(
      columnExtent(calc.points[letter], units[letter], room),
      calc.line === calc.points ? undefined : columnExtent(calc.line[letter], units[letter], { ...room, pad: 0 }),
      calc.errors[letter] && errorExtent(calc.errors[letter], units[letter], !!room.toZero, context.data),
      ofText?.[letter],
    );
  });
}
