// What sliders and menus have written, so that a view can be put back to before they were used.
import { set, unset } from './changes.js';
import { equal } from './equal.js';
import { OVER_FRAME } from './frames.js';
import type { Locate } from './items.js';
import { getAt } from './path.js';
import type { Change, Figure } from './types.js';

interface Written {
  path: string;
  previous: unknown;
  value: unknown;
  locate: Locate;
}

export class ControlTrail {
  #written: Written[] = [];

  /** Notes the changes of a control. `locate` follows their paths from now on. */
  note(changes: readonly Change[], locate: Locate): void {
    const earlier = new Map(this.#written.map((entry) => [entry.locate(entry.path), entry]));
    for (const change of changes) {
      const { op, path, previous } = change;
      if (op === 'splice' || path === 'layout.frame' || path.endsWith(OVER_FRAME)) continue;
      const first = earlier.get(path);
      // A slider goes to -1 by itself when its values are changed in another way, and its first place is still home.
      const isUnbroken = first && (equal(first.value, previous) || path.endsWith('.active'));
      earlier.set(path, {
        path,
        previous: isUnbroken ? first.previous : previous,
        value: op === 'set' ? change.value : undefined,
        locate,
      });
    }
    earlier.delete(undefined);
    this.#written = [...earlier.values()].filter(({ previous, value }) => !equal(previous, value));
  }

  /** The changes that take back all that still stands as a control wrote it. */
  changesFrom(figure: Figure): Change[] {
    return this.#written.flatMap(({ path: then, previous, value, locate }) => {
      const path = locate(then);
      const now = path && getAt(figure, path);
      if (!path || !(equal(now, value) || (now === -1 && path.endsWith('.active')))) return [];
      return previous === undefined ? unset(path) : set(path, previous);
    });
  }

  clear(): void {
    this.#written = [];
  }
}
