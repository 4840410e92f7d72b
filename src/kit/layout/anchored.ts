// A box that hangs from a point of the plot area or of the picture, as a legend does.
import { clamp } from '../../core/data/number.js';
import { set } from '../../core/figure/changes.js';
import type { Change, Source } from '../../core/figure/types.js';
import { autoAnchorShare } from '../../core/scene/geometry.js';
import type { Box } from '../../core/scene/marks.js';
import type { MarginRequest } from '../../engine/component.js';
import type { Behaviour, Pointer } from '../../engine/gestures.js';
import type { FramingPlot } from '../../engine/plot.js';
import { previewedDrag } from './previewed-drag.js';

export interface Anchored {
  x: number;
  y: number;
  xanchor: string;
  yanchor: string;
  xref?: string;
  yref?: string;
}

/** What `x` and `y` are shares of. */
export function referenceBox(
  { area, width, height }: FramingPlot,
  { xref, yref }: Pick<Anchored, 'xref' | 'yref'>,
): Box {
  return { ...area, ...(xref === 'container' && { x: 0, width }), ...(yref === 'container' && { y: 0, height }) };
}

/** Where in the box its anchor lies, in shares from the left and from the top. */
export const anchorOf = ({ x, y, xanchor, yanchor }: Anchored): [number, number] => [
  autoAnchorShare(xanchor, x),
  autoAnchorShare(yanchor, 1 - y),
];

export function anchoredBox(plot: FramingPlot, settings: Anchored, width: number, height: number): Box {
  const frame = referenceBox(plot, settings);
  const [across, down] = anchorOf(settings);
  return {
    x: frame.x + frame.width * settings.x - across * width,
    y: frame.y + frame.height * (1 - settings.y) - down * height,
    width,
    height,
  };
}

/** `upright` says which edge a box that is placed against the container in both directions keeps free. */
export function anchoredMargins(
  plot: FramingPlot,
  settings: Anchored,
  width: number,
  height: number,
  upright = true,
): MarginRequest[] {
  const { x, y } = settings;
  const [across, down] = anchorOf(settings);
  const [freeX, freeY] = [settings.xref !== 'container', settings.yref !== 'container'];
  const box = anchoredBox(plot, settings, width, height);
  const sides = { left: across * width, right: (1 - across) * width, top: down * height, bottom: (1 - down) * height };
  if (freeX && freeY) return [{ x, y, ...sides }];
  if (freeY || (!freeX && upright))
    return [{ reserve: true, ...(x < 0.5 ? { left: box.x + width } : { right: plot.width - box.x }) }];
  return [{ reserve: true, ...(y < 0.5 ? { bottom: plot.height - box.y } : { top: box.y + height }) }];
}

/** Dragging that sets `x` and `y` under `path`, so that the box stays where it is dropped. */
export function dragAnchored(
  plot: FramingPlot,
  path: string,
  settings: Anchored,
  box: Box,
  source: Source,
): Behaviour['drag'] {
  const frame = referenceBox(plot, settings);
  const [across, down] = anchorOf(settings);
  return (host, start) => {
    const changes = ({ x, y }: Pointer): Change[] => [
      set(`${path}.x`, clamp((box.x + across * box.width + x - start.x - frame.x) / frame.width, -2, 3)),
      set(`${path}.y`, clamp(1 - (box.y + down * box.height + y - start.y - frame.y) / frame.height, -2, 3)),
      // An automatic anchor would jump as the box crosses the plot.
      set(`${path}.xanchor`, ['left', 'center', 'right'][2 * across]),
      set(`${path}.yanchor`, ['top', 'middle', 'bottom'][2 * down]),
    ];
    return previewedDrag(host, source, changes);
  };
}
