import type { Change, Source } from '../../core/figure/types.js';
import type { Drag, GestureContext, Pointer } from '../../engine/gestures.js';

/** A drag that shows its changes as it goes, and makes them one edit when it ends. */
export const previewedDrag = (
  host: GestureContext,
  source: Source,
  changesAt: (pointer: Pointer) => Change[],
): Drag => ({
  move: (pointer) => host.preview(changesAt(pointer), source),
  end: (pointer) => void host.apply(changesAt(pointer), source),
});
