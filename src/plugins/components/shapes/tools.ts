// Drawing new shapes.
import {
  ACTIVE_SHAPE,
  type Attributes,
  backdropOf,
  type Behaviour,
  clamp,
  contrast,
  type Drag,
  type GestureContext,
  getAt,
  type Plot,
  type Pointer,
  splice,
  type SubplotFrame,
  writePath,
} from '../../../entries/plugin.js';
import { placedAxesOf } from '../../coordinates/cartesian/model.js';
import type { ShapesLayout } from './attributes.js';
import { dragging, type EditTarget, type Move } from './grab.js';
import { moveOf } from './handles.js';
import { type Outline, outlineOf, type ShapePlace } from './outline.js';
import { both, type Both, scaleOf } from './references.js';

/** The least distance in pixels between the vertices of a path that is drawn by hand. */
const VERTEX_SPACING = 10;

/** Draws the shape that `kind` names, as in `draw${kind}`, without leaving the subplot. */
export function sketch(
  host: GestureContext,
  start: Pointer,
  { id, box }: SubplotFrame,
  kind: string,
  keeper: EditTarget,
  direction = 'diagonal',
): Drag | undefined {
  const subplot = placedAxesOf(host.plot as Plot).subplots.get(id);
  if (!subplot) return undefined;
  const [xref, yref] = [subplot.x.id, subplot.y.id];
  const valuesAt = (plot: Plot, point: Both): Both<unknown> =>
    both((_, way) => scaleOf(plot, way, way ? yref : xref).toValue(point[way]));
  let last = [start.x, start.y];
  const trail = [valuesAt(host.plot as Plot, last)];
  const [[x0, y0]] = trail;
  const shape = { type: kind, xref, yref, x0, y0, x1: x0, y1: y0 };
  const stretch = moveOf(outlineOf(host.plot as Plot, shape as ShapePlace) as Outline, [1, 1]);
  const [low, high] = [
    [box.x, box.y],
    [box.x + box.width, box.y + box.height],
  ];
  const move: Move = (plot, by, pointer) => {
    const point = both((letter, way) => clamp(start[letter] + by[way], low[way], high[way]));
    if (kind.endsWith('path')) {
      const latest = valuesAt(plot, point);
      if (Math.hypot(point[0] - last[0], point[1] - last[1]) >= VERTEX_SPACING) {
        trail.push(latest);
        last = point;
      }
      const values = `${point}` === `${last}` ? trail : [...trail, latest];
      return { type: 'path', xref, yref, path: writePath(values) + (kind === 'closedpath' ? 'Z' : '') };
    }
    // The direction that the pointer has no say in: a line is level in it, and a box spans the subplot.
    const idle =
      direction === 'ortho' ? +(Math.abs(by[0]) > Math.abs(by[1])) : ['vertical', 'horizontal'].indexOf(direction);
    const result: Attributes = {
      ...shape,
      ...stretch(
        plot,
        both((letter, way) => (way === idle ? 0 : point[way] - start[letter])),
        pointer,
      ),
    };
    if (idle >= 0 && kind !== 'line')
      for (const [i, corner] of [low, high].entries()) result['xy'[idle] + i] = valuesAt(plot, corner)[idle];
    return result;
  };
  return dragging(host, start, move, keeper);
}

export function drawingTool(
  { layout }: Plot<ShapesLayout>,
  dragmode: string,
  frame: SubplotFrame,
): Behaviour | undefined {
  if (!dragmode.startsWith('draw')) return undefined;
  const { drawdirection, line, ...rest } = layout.newshape;
  // The copy leaves out what is undefined.
  const look = JSON.parse(
    JSON.stringify({
      ...rest,
      line: { ...line, color: line.color ?? contrast(backdropOf(layout, layout.plot_bgcolor)) },
    }),
  );
  const save: EditTarget['save'] = (host, values, done) => {
    const index = ((getAt(host.figure, 'layout.shapes') ?? []) as unknown[]).length;
    const changes = values ? [splice('layout.shapes', index, [{ ...look, editable: true, ...values }])] : [];
    if (!done) host.preview(changes, 'shape');
    else if (host.apply(changes, 'shape')) host.focusControl(`layout.shapes[${index}] 0`);
  };
  return {
    press: (host) => host.setView(ACTIVE_SHAPE, undefined),
    drag: (host, start) => sketch(host, start, frame, dragmode.slice(4), { save }, drawdirection),
  };
}
