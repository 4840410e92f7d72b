// The margins that an axis's labels and title need.
import { hasFlag, type MarginRequest, type Plot, reachOf } from '../../../entries/plugin.js';
import { isDrawn, markLength, titleDepth } from './labels.js';
import { counterOf, type PlacedAxis } from './model.js';

const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

export function marginsOf(plot: Plot, axis: PlacedAxis): MarginRequest[] {
  const { settings, letter, anchor, labels } = axis;
  const { automargin, side, mirror } = settings;
  if (!automargin || !isDrawn(axis)) return [];
  const request = (to: typeof side, share: number, pixels: number): MarginRequest[] => {
    const sideways = to === 'left' || to === 'right';
    const allowed =
      automargin === true || hasFlag(automargin, to) || hasFlag(automargin, sideways ? 'width' : 'height');
    return [{ [sideways ? 'x' : 'y']: share, [to]: allowed ? pixels : 0 }];
  };
  const end = +/top|right/.test(side);
  const requests = request(
    side,
    anchor?.domain[end] ?? settings.position,
    axis.depth + axis.edge.outward * axis.shift + titleDepth(plot, axis, axis.title),
  );
  if (mirror && anchor) {
    const marks = `${mirror}`.endsWith('ticks') ? markLength(axis) : 0;
    const counters = `${mirror}`.startsWith('all')
      ? axis.subplots.map((subplot) => counterOf(axis, subplot))
      : [anchor];
    for (const { domain } of counters)
      requests.push(...request(OPPOSITE[side], domain[1 - end], (axis.edge.width ?? 0) + marks));
  }
  // Labels may also hang over the ends of the axis.
  (letter === 'x' ? (['left', 'right'] as const) : (['bottom', 'top'] as const)).forEach((to, i) => {
    const direction = /right|bottom/.test(to) ? 1 : -1;
    const limit = direction * (i ? axis.axis.to : axis.axis.from);
    const over = labels.reduce((most, { box }) => Math.max(most, reachOf(box, letter, direction) - limit), 0);
    if (over) requests.push(...request(to, i, over));
  });
  return requests;
}
