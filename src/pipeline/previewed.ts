import type { Change, Source } from '../figure/types.js';
import type { Drag, Host, Pointer } from './host.js';

/** A drag that shows its changes as it goes, and makes them one edit when it ends. */
export const previewed = (host: Host, source: Source, changesAt: (pointer: Pointer) => Change[]): Drag => ({
  move: (pointer) => host.preview(changesAt(pointer), source),
  end: (pointer) => void host.apply(changesAt(pointer), source),
});
