// What a scene gives its traces, and what it asks of them.
import type {
  Axis,
  DataCache,
  HoverQuery,
  Numbers,
  SubplotFrame,
  TraceType,
  UnplacedSeries,
} from '../../../entries/plugin.js';
import type { Picked } from './pick.js';
import type { Shape } from './shapes.js';
import type { Vector } from './vectors.js';
import type { View } from './view.js';

/** A scene's axes. Nothing in it depends on the camera or on the picture's size. */
export interface Space {
  /** Their pixels are box coordinates. */
  axes: Axis[];
  half: Vector;
  /** How far the scene's data reach along each axis, in linear units. */
  spans: Vector;
  /** Round values along an axis, in box coordinates. */
  levelsAlong(axis: number): number[];
  /** Equal for two spaces with the same units exactly when a trace has the same shapes in them. */
  key: string;
}

export interface SceneFrame extends SubplotFrame {
  space: Space;
  view: View;
  shapesOf(trace: number): Shape[];
  /** What the pointer is on, among all the scene's traces. */
  pick(query: HoverQuery): Picked | undefined;
}

export interface SceneCalc {
  /** The positions of its points along x, y and z. */
  positions: Numbers[];
}

/** The hooks that a type has beside a 2D type's. */
export interface SceneHooks<T, C> {
  /** The positions that the box's range and proportions follow, where those are not its points'. */
  spanned?(calc: C): Numbers[];
  /** Linear values along each axis that an automatic range must show beside the points, such as the ends of error bars. */
  reach?(series: UnplacedSeries<T, C>, spans: Vector, data: DataCache): number[][];
  /** Called only when the picture or hover needs them, and not again when the camera moves. */
  shapes(series: UnplacedSeries<T, C>, space: Space, data: DataCache): Shape[];
}

export const hooksOf = (type: TraceType): SceneHooks<unknown, unknown> =>
  type as TraceType & SceneHooks<unknown, unknown>;
