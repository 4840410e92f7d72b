// plotly.js's `Fx`: hover labels that an app shows and hides.
import type { PointName } from '../input/hover/asked.js';
import { graphOf, type Root } from './graph-div.js';
import { plotOf } from './internals.js';

/** `xval` and `yval` are positions, such as milliseconds on a date axis. `xpx` and `ypx` count from the subplot's corner. */
export interface HoverPlace {
  xval?: number | string;
  yval?: number | string;
  xpx?: number;
  ypx?: number;
}

export const Fx = {
  /** `subplots` are ids such as `x2y2`. Of several, the first names the axes. */
  hover(root: Root, where: HoverPlace | readonly PointName[], subplots: string | readonly string[] = 'xy'): void {
    const { chart } = graphOf(root);
    if (Array.isArray(where)) return void chart.showHover(where);
    const place = where as HoverPlace;
    const [, xaxis = 'x', yaxis = 'y'] = /^(x\d*)(y\d*)$/.exec([subplots].flat()[0]) ?? [];
    const [x, y] = [xaxis, yaxis].map((id) => {
      const axis = plotOf(chart).axes.get(id);
      if (!axis) return undefined;
      const [value, pixel] = [place[`${axis.letter}val`], place[`${axis.letter}px`]];
      const position = pixel === undefined ? value : axis.toPosition(pixel + Math.min(axis.from, axis.to));
      return typeof position === 'number' ? axis.units.value(position) : position;
    });
    void chart.showHover({ x, y, xaxis, yaxis });
  },
  unhover: (root: Root): void => void graphOf(root).chart.hideHover(),
};
