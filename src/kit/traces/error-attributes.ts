// The attributes of error bars.
import { strayValues, infiniteValues } from '../axes/units.js';
import { numbersOf } from '../../core/data/column.js';
import type { TraceDefaults } from '../../engine/trace-type.js';
import {
  accepted,
  boolean,
  choice,
  color,
  data,
  derived,
  number,
  type Resolved,
  style,
} from '../../core/schema/attribute.js';

const errorBars = {
  visible: boolean(derived),
  type: choice('percent|constant|sqrt|data', derived),
  symmetric: boolean(derived),
  array: data(),
  arrayminus: data(),
  value: number(10, 0),
  valueminus: number(10, 0),
  ...style({ copy_ystyle: boolean(derived), color: color(derived), thickness: number(2, 0), width: number(4, 0) }),
  ...accepted('traceref|tracerefminus'),
};
export const errorAttributes = { error_x: errorBars, error_y: errorBars };
export type ErrorTrace = Resolved<typeof errorAttributes>;

export function errorDefaults(trace: ErrorTrace, color: string, { given, data: cache, report }: TraceDefaults): void {
  for (const name of ['error_y', 'error_x'] as const) {
    const bars = trace[name];
    const has = (key: string): boolean => (given[name] as Record<string, unknown> | undefined)?.[key] !== undefined;
    bars.visible ??= has('array') || has('value') || bars.type === 'sqrt';
    bars.type ??= has('array') ? 'data' : 'percent';
    bars.symmetric ??= !has(bars.type === 'data' ? 'arrayminus' : 'valueminus');
    const { visible, color: shared, thickness, width } = trace.error_y;
    if (name === 'error_x' && visible && (bars.copy_ystyle ??= !['color', 'thickness', 'width'].some(has)))
      Object.assign(bars, { color: shared, thickness, width });
    bars.color ??= color;
    for (const side of ['array', 'arrayminus'] as const) {
      const values = bars[side];
      const stray =
        values &&
        cache.memo(
          values,
          strayValues,
          () => (Array.isArray(values) && strayValues(values, numbersOf(values, cache))) || infiniteValues(values),
        );
      if (stray) report(`${name}.${side}`, stray);
    }
  }
}
