// Between data values and pixels of the picture.
import type { Axis } from '../engine/axis-types.js';
import type { Plot } from '../engine/plot.js';

/** The axes are `x` and `y` unless they are named, as `x2` or `xaxis2`. */
export interface Coordinates<T> {
  x?: T;
  y?: T;
  xaxis?: string;
  yaxis?: string;
}

/** `x2` for `xaxis2`, and `x` for `x1`. */
export const axisIdOf = (name: string): string => name.replace('axis', '').replace(/^(.)1$/, '$1');

/** Converts each coordinate that is given, on its own axis. */
export function convert<From, To>(
  plot: Plot,
  point: Coordinates<From>,
  onAxis: (axis: Axis, value: From) => To,
): { x: To; y: To } {
  const [x, y] = (['x', 'y'] as const).map((letter) => {
    const [value, name] = [point[letter], point[`${letter}axis`] ?? letter];
    if (value === undefined) return undefined;
    const axis = plot.axes.get(axisIdOf(name));
    if (!axis) throw new Error(`The figure has no axis '${name}'.`);
    return onAxis(axis, value);
  });
  return { x, y } as { x: To; y: To };
}
