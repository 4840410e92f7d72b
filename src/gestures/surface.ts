import type { Change, Source } from '../figure/types.js';
import type { Host } from '../pipeline/host.js';
import type { Mark } from '../scene/marks.js';

/** The host, and a layer above the picture for what a gesture shows while it lasts. */
export interface Surface {
  host: Host;
  /** Replaces the gesture's marks. With `changes`, also says what letting go now would change. */
  show(marks: Mark[], changes?: Change[], source?: Source): void;
}
