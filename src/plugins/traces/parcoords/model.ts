// The attributes of parallel coordinates, and the numbers on their axes.
import {
  angle,
  anything,
  boolean,
  cColorScale,
  choice,
  color,
  type ColorStops,
  columnOf,
  data,
  derived,
  font,
  fraction,
  inheritFont,
  list,
  number,
  type Numbers,
  or,
  perPoint,
  readColorStops,
  readNumbers,
  type Resolved,
  type Series,
  string,
  style,
  type TraceContext,
  type TraceDefaults,
  type TraceOf,
  tuple,
} from '../../../entries/plugin.js';
import { dimensionAttributes, dimensionDefaults, rowCountOf, shownIndices } from '../dimensions/columns.js';

const MOST_DIMENSIONS = 200;
const VIRIDIS = readColorStops('Viridis') as ColorStops;

const dimension = {
  ...dimensionAttributes,
  ...style({
    range: tuple(number()),
    tickvals: data(),
    ticktext: data(),
    tickformat: string(''),
    constraintrange: anything(),
    multiselect: boolean(true),
  }),
};
export type Dimension = Resolved<typeof dimension>;

export const attributes = {
  dimensions: list(dimension),
  ...style({
    line: { ...cColorScale, color: perPoint(color(derived)) },
    unselected: { line: { color: color('#7f7f7f'), opacity: or(fraction(1), ['auto'], 'default') } },
    labelangle: angle(0),
    labelside: choice('top|bottom'),
    labelfont: font,
    tickfont: font,
    rangefont: font,
  }),
};
export type ParcoordsTrace = TraceOf<typeof attributes>;

export function defaults(trace: ParcoordsTrace, { layout, color, report }: TraceDefaults): void {
  dimensionDefaults(trace, MOST_DIMENSIONS, report);
  trace.showlegend = false;
  trace.line.color ??= color;
  if (!trace.line.autocolorscale) trace.line.colorscale ??= VIRIDIS;
  const size = Math.round(layout.font.size / 1.2);
  inheritFont(trace.labelfont, layout.font, { size });
  inheritFont(trace.rangefont, layout.font, { size });
  inheritFont(trace.tickfont, layout.font, { size, shadow: 'auto' });
}

export interface Column {
  /** Its place in `dimensions`. */
  index: number;
  numbers: Numbers;
  extent: [number, number];
}

export interface ParcoordsCalc {
  rows: number;
  columns: Column[];
}
export type Parcoords = Series<ParcoordsTrace, ParcoordsCalc>;

/** An axis of one value reaches a tenth of it to each side. */
export function spread([low, high]: number[]): [number, number] {
  if (!Number.isFinite(high - low)) return [0, 1];
  const reach = low === high ? Math.abs(low) / 10 || 1 : 0;
  return [low - reach, high + reach];
}

export function readColumns(
  { trace: { dimensions } }: { trace: ParcoordsTrace },
  context: TraceContext,
): ParcoordsCalc {
  const rows = rowCountOf(dimensions, context.report);
  const columns = shownIndices(dimensions).map((index): Column => {
    const all = readNumbers(dimensions[index].values ?? [], `dimensions[${index}].values`, context);
    const numbers = all.length > rows ? Float64Array.from({ length: rows }, (_, row) => all[row]) : all;
    const { min, max } = columnOf(numbers, context.data);
    return { index, numbers, extent: spread([min, max]) };
  });
  return { rows, columns };
}
