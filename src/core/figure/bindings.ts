// Bindings: a pure step between an edit and the state, which adds the changes that follow from it.
import { equal, isPlainObject, own } from './equal.js';
import { formatPath, isWithin, parsePath } from './path.js';
import type { Report } from './types.js';

export interface Binding {
  /** Where it is declared, for problems. */
  place: string;
  /** The paths that it observes. */
  to: readonly string[];
  /** The path that it writes. With none, it only reports. */
  bind?: string;
  lookup?: unknown;
  /** Whether it writes when it first appears, or only when what it observes changes. */
  initial?: boolean;
  /** What to write, or undefined for nothing. Throws if the observed value has no counterpart. */
  value(read: (path: string) => unknown): unknown;
}

/** The figure while its bindings settle. */
export interface Settling {
  /** The resolved value at a path. */
  read(path: string): unknown;
  /** Throws if the value cannot be written there. */
  write(path: string, value: unknown): void;
  /** Resolves what has been written. */
  refresh(): void;
}

/** How often one binding may write for one edit before it counts as part of a cycle. */
const MAX_WRITES = 10;

export const pathsOverlap = (a: string, b: string): boolean => isWithin(a, b) || isWithin(b, a);

/** A path in its usual spelling. Throws unless it names a place in a figure. */
export function figurePath(path: unknown): string {
  const keys = parsePath(path as string);
  if (keys[1] === 'loadImages') throw new Error('Only the app can set config.loadImages.');
  if (keys.length > 1 && ['data', 'layout', 'config'].includes(keys[0] as string)) return formatPath(keys);
  throw new Error(`"${path}" is not a path under data, layout or config.`);
}

function lookUp(lookup: unknown, value: unknown): unknown {
  const key = typeof value === 'object' ? JSON.stringify(value) : String(value);
  if (own(lookup, key) === undefined) throw new Error(`The lookup has no entry for '${key.slice(0, 60)}'.`);
  return own(lookup, key);
}

/** Reads `layout.bindings`. */
export function declaredBindings(entries: unknown, report: Report): Binding[] {
  if (entries != null && !Array.isArray(entries)) report('layout.bindings', 'Expected a list.', 'error');
  return (Array.isArray(entries) ? entries : []).flatMap((entry, index): Binding[] => {
    const place = `layout.bindings[${index}]`;
    try {
      if (!isPlainObject(entry)) throw new Error('A binding is an object with "to", and perhaps "bind" and "lookup".');
      const to = figurePath(entry.to);
      const bind = entry.bind == null ? undefined : figurePath(entry.bind);
      if (bind && pathsOverlap(bind, 'layout.bindings')) throw new Error('A binding cannot write to the bindings.');
      const value: Binding['value'] = (read) => {
        const observed = read(to);
        return entry.lookup == null || observed === undefined ? observed : lookUp(entry.lookup, observed);
      };
      return [{ place, to: [to], bind, lookup: entry.lookup, initial: true, value }];
    } catch (error) {
      report(place, (error as Error).message, 'error');
      return [];
    }
  });
}

/** Each binding after the one that writes what it observes, so that a chain settles in one pass. */
function inOrderOfFlow(bindings: readonly Binding[]): Binding[] {
  const writers = new Map(bindings.map((binding) => [binding.bind, binding]));
  const placed = new Set<Binding>();
  const chains = [...bindings].reverse().map((last) => {
    const chain: Binding[] = [];
    for (let link: Binding | undefined = last; link && !placed.has(link); link = writers.get(link.to[0])) {
      placed.add(link);
      chain.push(link);
    }
    return chain.reverse();
  });
  return chains.flat();
}

/** Leaves out the bindings that only follow a cycle, and feed nothing back into it. */
function withoutFollowers(restless: Binding[]): Binding[] {
  const feeding = restless.filter(({ bind = '' }) =>
    restless.some(({ to }) => to.some((path) => pathsOverlap(path, bind))),
  );
  return feeding.length && feeding.length < restless.length ? withoutFollowers(feeding) : restless;
}

/**
 * Lets each binding whose observed values differ from `seen`, or that is `fresh`, write until none has anything more
 * to write. Gives the bindings that would never stop, if it finds any.
 */
export function settleBindings(
  bindings: readonly Binding[],
  seen: ReadonlyMap<string, unknown>,
  fresh: (binding: Binding) => boolean,
  figure: Settling,
  report: Report,
): Binding[] {
  const states = inOrderOfFlow(bindings).map((binding) => ({
    binding,
    writes: 0,
    values: fresh(binding)
      ? undefined
      : binding.to.map((path) => (seen.has(path) ? seen.get(path) : figure.read(path))),
  }));
  // What has been written is read back as it is, so that a chain is resolved once and not at every link.
  const written = new Map<string, unknown>();
  const read = (path: string): unknown => (written.has(path) ? written.get(path) : figure.read(path));

  for (let busy = true; busy;) {
    busy = false;
    for (const state of states) {
      const { binding } = state;
      // A control is in step with what is resolved, so it waits for that.
      if (!binding.bind || (!binding.initial && written.size)) continue;
      const values = binding.to.map(read);
      if (equal(values, state.values)) continue;
      state.values = values;
      try {
        const value = binding.value(read);
        if (value === undefined) continue;
        figure.write(binding.bind, value);
        written.set(binding.bind, value);
        busy = true;
      } catch (error) {
        report(binding.place, (error as Error).message, 'error');
      }
      if (++state.writes > MAX_WRITES) {
        return withoutFollowers(states.filter(({ writes }) => writes > MAX_WRITES / 2).map((each) => each.binding));
      }
    }
    if (busy || !written.size) continue;
    figure.refresh();
    written.clear();
    busy = true;
  }
  return [];
}
