// How gestures and controls reach the element. They only ever make changes: none touches the picture.
import type { Change, Figure, Source } from '../figure/types.js';
import type { Plot } from './plot.js';

export interface Host {
  /** The figure as it stands, without the preview. */
  readonly figure: Figure;
  /** What is on show, preview included. */
  readonly plot: Plot | undefined;
  /** Ends any preview, and makes one edit. False when it changed nothing or was refused. */
  apply(changes: Change[], source: Source): boolean;
  /**
   * Shows these changes laid over the figure, whatever is assigned meanwhile, in place of the last preview, and fires
   * `plot-changing` at most once a frame. An empty list ends the preview and fires nothing.
   */
  preview(changes: Change[], source: Source): void;
  /** Plotly's `animate`, for a control. Its own `changes` go into the same edit as a single frame. */
  animate(frames: unknown, options?: unknown, changes?: Change[]): void;
  /** Fires one of the element's events. False when a listener cancelled it. */
  emit(type: string, detail: unknown, cancelable?: boolean): boolean;
  /** Sets or, with undefined, clears an entry of `plot.view`, and draws again. */
  setView(key: string, value: unknown): void;
  /** Gives the focus to a control, once it is painted; to the chart, if there is no such control. */
  focusControl(id: string): void;
  /** The changes that take the axes back to where they were before the user's gestures. */
  axisResets(): Change[];
}

/** The entry of `plot.view` that holds the index of the shape that was last touched. */
export const ACTIVE_SHAPE = 'active shape';

/** With a source after it, the entry of `plot.view` that says why this image is not shown. */
export const BROKEN_IMAGE = 'broken image ';

/** Which way each arrow key points on the screen. */
export const ARROWS = /* @__PURE__ */ new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

export interface Modifiers {
  shift: boolean;
  alt: boolean;
  /** Control, or Command. */
  ctrl: boolean;
}

/** In the picture's pixels, whatever transforms lie above the element. */
export interface Pointer extends Modifiers {
  x: number;
  y: number;
  touch: boolean;
}

/** A drag that has begun. It outlives the plot that it began in. */
export interface Drag {
  move(pointer: Pointer): void;
  end(pointer: Pointer): void;
  /** On Escape, or when the browser takes the pointer. The preview is ended for it. */
  cancel?(): void;
}

/** What a control does. */
export interface Behaviour {
  /** A click or a tap; or Enter or Space, with no pointer. */
  press?(host: Host, pointer?: Pointer): void;
  /** With this, `press` waits until a second click can no longer come. Shift with Enter also does it. */
  doublePress?(host: Host): void;
  /** Called once the pointer has moved a little way from `start`. */
  drag?(host: Host, start: Pointer): Drag | undefined;
  /** True when it has used the key. */
  key?(host: Host, key: string, modifiers: Modifiers): boolean;
  /** True when it has used the wheel. */
  wheel?(host: Host, pixels: number, pointer: Pointer): boolean;
  /** Whether a finger here takes hold of it, although that may be beside its marks. */
  reaches?(finger: Pointer): boolean;
  hover?(host: Host, inside: boolean): void;
  focus?(host: Host): void;
  blur?(host: Host): void;
}
