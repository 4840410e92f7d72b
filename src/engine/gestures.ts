// How gestures and controls reach the element. They only ever make changes: none touches the picture.
import type { Locate } from '../core/figure/items.js';
import type { Attributes, Change, Figure, Source } from '../core/figure/types.js';
import type { Mark } from '../core/scene/marks.js';
import type { Plot } from './plot.js';
import type { SubplotFrame } from './series.js';

/** The chart, as the element lends it to input. */
export interface ChartAccess {
  /** The figure as it stands, without the preview. */
  readonly figure: Figure;
  /** What is on show, preview included. */
  readonly plot: Plot | undefined;
  /** What the controls on show do, by id. */
  readonly behaviours: ReadonlyMap<string, Behaviour>;
  /** What the drawing surface of the layer with this key finds at a pixel of the picture. */
  pick(layer: string, x: number, y: number): unknown;
  /** Ends any preview, and makes one edit. False when it changed nothing or was refused. */
  apply(changes: Change[], source: Source): boolean;
  /**
   * Shows these changes laid over the figure, whatever is assigned meanwhile, in place of the last preview, and fires
   * `plot-changing` at most once a frame. An empty list ends the preview and fires nothing.
   */
  preview(changes: Change[], source: Source): void;
  /** Fires `plot-changing` for a drag that shows its changes in some other way than as a preview. */
  announce(changes: Change[], source: Source): void;
  /** Ends any preview. If the app has heard of a drag that made no edit, it is told so. */
  endDrag(): void;
  /** Gives a function that says where a trace or an item that a path names now has gone by the time it is called. */
  locator(): Locate;
  /** Fires `plot-select` for the selection that a gesture has just made, with what else it knows of that. */
  reportSelection(detail: Attributes): void;
  /** Plotly's `animate`, for a control. Its own `changes` go into the same edit as a single frame. */
  animate(frames: unknown, options?: unknown, changes?: Change[]): void;
  /** Fires one of the element's events. False when a listener cancelled it. */
  emit(type: string, detail: unknown, cancelable?: boolean): boolean;
  /** Sets or, with undefined, clears an entry of `plot.view`, and draws again. */
  setView(key: string, value: unknown): void;
  /** Gives the focus to a control, once it is painted; to the chart, if there is no such control. */
  focusControl(id: string): void;
  /** The changes that take every coordinate system's view back to where it was before the user's gestures. */
  viewResets(): Change[];
}

export interface GestureContext extends ChartAccess {
  /**
   * Shows marks above the picture for as long as a drag lasts, in place of the last ones. With `changes`, it also says
   * what letting go now would change.
   */
  show(marks: Mark[], changes?: Change[], source?: Source): void;
}

/** The entry of `plot.view` that holds the index of the shape that was last touched. */
export const ACTIVE_SHAPE = 'active shape';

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
  /** The native event, for the chart's own events to carry. */
  event?: unknown;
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
  press?(host: GestureContext, pointer?: Pointer): void;
  /** With this, `press` waits until a second click can no longer come. Shift with Enter also does it. */
  doublePress?(host: GestureContext): void;
  /** Called once the pointer has moved a little way from `start`. */
  drag?(host: GestureContext, start: Pointer): Drag | undefined;
  /** True when it has used the key. */
  key?(host: GestureContext, key: string, modifiers: Modifiers): boolean;
  /** True when it has used the wheel. */
  wheel?(host: GestureContext, pixels: number, pointer: Pointer): boolean;
  /** Whether a finger here takes hold of it, although that may be beside its marks. */
  reaches?(finger: Pointer): boolean;
  hover?(host: GestureContext, inside: boolean): void;
  focus?(host: GestureContext): void;
  blur?(host: GestureContext): void;
}

/** A zoom by the wheel or by two fingers: each pixel `p` is to show what now lies at `{x, y} + factor * p`. */
export interface Magnification {
  /** Less than 1 zooms in. */
  factor: number;
  x: number;
  y: number;
}

/** What the pointer can do at a place that no control covers. */
export interface Zone extends Behaviour {
  /** The subplot that lies here. The uppermost one's zone wins, and selections and drawing tools work in it. */
  frame?: SubplotFrame;
  cursor?: string;
  /** Whether a finger that starts here may scroll the page instead. */
  scrolls?: boolean;
  /** The edit that a turn of the wheel or a pinch makes here. */
  magnify?(by: Magnification): Change[];
  /** The words of `config.scrollZoom` that let the wheel zoom here, and whether it does when that is not set. */
  scrollZoom?: { flags: string[]; usual?: boolean };
}

/** A button of the tool bar. */
export interface ToolButton {
  /** What `config.modeBarButtonsToRemove` and its kin call it. */
  name: string;
  /** Other names that mean it there, alone or with other buttons. */
  aliases?: string[];
  /** The groups stand in this order. */
  group: 'file' | 'navigate' | 'select' | 'draw' | 'view' | 'hover';
  /** In the chart's language. */
  title: string;
  /** A path that is stroked in a box of 16 by 16, or an app's icon in Plotly's form. */
  icon:
    | string
    | {
        path?: string;
        width?: number;
        height?: number;
        ascent?: number;
        descent?: number;
        transform?: string;
        stroked?: boolean;
      };
  pressed?: boolean;
  /** Whether it is there without being asked for. */
  usual?: boolean;
  run(): unknown;
}

/** The detail of `plot-measure`. Spans are in milliseconds on a date axis, and else times `layout.ruler.scale`. */
export interface Measurement {
  x0: number | string;
  y0: number | string;
  x1: number | string;
  y1: number | string;
  dx: number;
  dy: number;
  distance: number | null;
  slope: number | null;
  /** In degrees, from the direction in which x grows towards that in which y does. */
  angle: number | null;
}
