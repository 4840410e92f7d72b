// Plays frames, by setting `layout.frame` to one after another.
import { MAX_TIMER } from '../../core/data/limits.js';
import { set } from '../../core/figure/changes.js';
import { isPlainObject, own } from '../../core/figure/equal.js';
import { frameNames } from '../../core/figure/frames.js';
import type { Attributes, Change, Figure, Source } from '../../core/figure/types.js';
import { patch } from '../../core/figure/updates.js';

export interface Motion {
  /** In milliseconds. */
  duration?: number;
  easing?: string;
}

/** Plotly's animation options. `frame` and `transition` may be lists, with an item for each frame. */
export interface PlayOptions {
  frame?: { duration?: number } | { duration?: number }[];
  transition?: Motion | Motion[];
  fromcurrent?: boolean;
  mode?: 'immediate' | 'next' | 'afterall';
  direction?: 'forward' | 'reverse';
}

/** All frames, a group, or a list of names. An object is a frame that is in no list, and is merged into the figure. */
export type FrameChoice =
  null | undefined | string | number | Attributes | readonly (string | number | Attributes | null)[];

interface Cue {
  frame: string | Attributes;
  duration: number;
  motion: Motion;
  /** On the last of a run. */
  done?: () => void;
}

export interface PlayerTarget {
  readonly figure: Figure;
  edit(changes: readonly Change[], source: Source, motion?: Motion): boolean;
}

const DEFAULT_DURATION = 500;

function framesOf(figure: Figure, choice: FrameChoice): Cue['frame'][] {
  const names = frameNames(figure);
  if (choice == null) return names;
  const group = names.filter(
    (_, i) => typeof choice !== 'object' && `${own(figure.frames?.[i], 'group')}` === `${choice}`,
  );
  if (group.length) return group;
  const known = new Set(names);
  return [choice].flat().flatMap((frame): Cue['frame'][] => {
    if (isPlainObject(frame)) return [known.has(`${frame.name}`) ? `${frame.name}` : frame];
    if (frame == null || known.has(`${frame}`)) return frame == null ? [] : [`${frame}`];
    throw new Error(`There is no frame or group '${frame}'.`);
  });
}

function changesFor(figure: Figure, frame: Cue['frame']): Change[] {
  if (typeof frame === 'string') return [set('layout.frame', frame)];
  const data: Attributes[] = [];
  (Array.isArray(frame.data) ? frame.data : []).forEach((trace, i) => {
    const index = Number(own(frame.traces, i) ?? i);
    if (figure.data?.[index]) data[index] = trace;
  });
  return patch(figure, { data, layout: frame.layout as Attributes });
}

function cuesOf(figure: Figure, choice: FrameChoice, options: PlayOptions): Cue[] {
  let frames = framesOf(figure, choice);
  if (options.direction === 'reverse') frames.reverse();
  const next = frames.indexOf(String(figure.layout?.frame)) + 1;
  if (options.fromcurrent && next < frames.length) frames = frames.slice(next);
  const durationOf = (value: unknown): number => {
    const duration = Number(own(value, 'duration') ?? DEFAULT_DURATION);
    return duration >= 0 ? Math.min(duration, MAX_TIMER) : DEFAULT_DURATION;
  };
  return frames.map((frame, i) => {
    const [timing, motion] = [options.frame, options.transition].map((each) =>
      Array.isArray(each) ? (each[i] ?? each[0]) : each,
    );
    const duration = durationOf(timing);
    return { frame, duration, motion: { ...motion, duration: Math.min(duration, durationOf(motion)) } };
  });
}

export class Player {
  readonly #stage: PlayerTarget;
  #queue: Cue[] = [];
  #showing?: Cue;
  #finished = Promise.resolve();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(stage: PlayerTarget) {
    this.#stage = stage;
  }

  get playing(): boolean {
    return this.#showing !== undefined;
  }

  /** Resolves when the frames that are now queued have run, or play is stopped. */
  get idle(): Promise<void> {
    return this.#finished;
  }

  /**
   * Resolves when the last frame has had its time, or when play is stopped. Throws if a frame does not exist.
   * `pressed` are the changes of the control that asks: one that shows a single frame does so at once, in one edit.
   */
  play(choice: FrameChoice, options?: PlayOptions | null, pressed?: readonly Change[]): Promise<void> {
    const cues = cuesOf(this.#stage.figure, choice, options ?? {});
    const isChoice = pressed && cues.length === 1 && choice != null;
    if (isChoice || options?.mode === 'immediate' || (!cues.length && choice != null)) this.pause();
    else if (options?.mode === 'next') for (const cue of this.#queue.splice(0)) cue.done?.();
    if (isChoice) {
      const [{ frame, motion }] = cues.splice(0);
      this.#stage.edit([...changesFor(this.#stage.figure, frame), ...pressed], 'control', motion);
    } else if (pressed) this.#stage.edit(pressed, 'control');

    if (!cues.length) return Promise.resolve();
    const finished = new Promise<void>((resolve) => (cues[cues.length - 1].done = resolve));
    this.#finished = finished;
    this.#queue = this.#queue.concat(cues);
    if (!this.#showing) this.#advance();
    return finished;
  }

  pause(): void {
    clearTimeout(this.#timer);
    for (const cue of [this.#showing, ...this.#queue.splice(0)]) cue?.done?.();
    this.#showing = undefined;
  }

  #advance(): void {
    this.#showing?.done?.();
    const cue = (this.#showing = this.#queue.shift());
    if (!cue) return;
    // The timer is set first, since a listener may pause.
    this.#timer = setTimeout(() => this.#advance(), cue.duration);
    const { figure } = this.#stage;
    if (typeof cue.frame === 'string' && !frameNames(figure).includes(cue.frame)) return this.pause();
    this.#stage.edit(changesFor(figure, cue.frame), 'frame', cue.motion);
  }
}
