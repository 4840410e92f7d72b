// Drags that move axes.
import {
  type Axis,
  type Box,
  boxPath,
  type Change,
  directionsOf,
  type Drag,
  type GestureContext,
  isDark,
  LEAST_BOX,
  type Mark,
  type Plot,
  type Pointer,
  previewedDrag,
  spanning,
  within,
} from '../../../entries/plugin.js';
import { movable, rangeChanges, scaled, scaleGroup, shifted, type Window } from './range-changes.js';

export function pan(host: GestureContext, plot: Plot, axes: Axis[], start: Pointer): Drag {
  return previewedDrag(host, 'pan', ({ x, y }) =>
    rangeChanges(plot, axes, shifted({ x: x - start.x, y: y - start.y })),
  );
}

/** Drags one end of an axis while the other stays, so that the value under the pointer follows it. */
export function stretch(host: GestureContext, plot: Plot, axis: Axis, fixed: number, start: Pointer): Drag {
  return previewedDrag(host, 'zoom', (pointer) => {
    const grown = (pointer[axis.letter] - fixed) / (start[axis.letter] - fixed);
    return rangeChanges(plot, [axis], scaled(1 / Math.max(grown, 0.02), { x: fixed, y: fixed }));
  });
}

function shade(plot: Plot, area: Box, box: Box): Mark[] {
  const fill = isDark(plot.layout.plot_bgcolor) ? 'rgba(255,255,255,0.3)' : 'rgba(0,0,0,0.35)';
  return [
    { kind: 'path', d: boxPath(area) + boxPath(box), fill, evenOdd: true },
    { kind: 'path', d: boxPath(box), stroke: '#fff', crisp: true },
  ];
}

/** The box is read against the axes as they are when it is let go, since data may have moved them meanwhile. */
export function boxZoom(host: GestureContext, area: Box, ids: string[], start: Pointer): Drag {
  function zoomTo(pointer: Pointer): { marks: Mark[]; changes: Change[] } {
    const plot = host.plot as Plot;
    const axes = movable(
      plot,
      ids.flatMap((id) => plot.axes.get(id) ?? []),
    );
    let end = within(area, pointer);
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const free = ['x', 'y'].filter((letter) => axes.some((axis) => axis.letter === letter)).join('');
    let letters = free === 'xy' ? directionsOf(dx, dy) : Math.abs(free === 'x' ? dx : dy) < LEAST_BOX ? '' : free;
    if (
      letters &&
      axes.some((axis) => axes.some((other) => other.letter !== axis.letter && scaleGroup(plot, axis).has(other)))
    ) {
      const share = Math.max(Math.abs(dx) / area.width, Math.abs(dy) / area.height);
      end = {
        x: start.x + (dx < 0 ? -share : share) * area.width,
        y: start.y + (dy < 0 ? -share : share) * area.height,
      };
      letters = 'xy';
    }
    const box = spanning(area, start, end, letters);
    const window: Window = ({ letter, from, to }) => {
      const [low, high] = [box[letter], box[letter] + box[letter === 'x' ? 'width' : 'height']];
      return from < to ? [low, high] : [high, low];
    };
    return {
      marks: letters ? shade(plot, area, box) : [],
      changes: rangeChanges(
        plot,
        axes.filter(({ letter }) => letters.includes(letter)),
        window,
      ),
    };
  }
  return {
    move(pointer) {
      const { marks, changes } = zoomTo(pointer);
      host.show(marks, changes, 'zoom');
    },
    end: (pointer) => void host.apply(zoomTo(pointer).changes, 'zoom'),
  };
}
