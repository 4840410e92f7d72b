// The current frame, laid over the figure.
import { isDataArray } from '../data/values.js';
import { applyChanges, set } from './changes.js';
import { equal, isPlainObject, keysOf, own } from './equal.js';
import { isItemList } from './items.js';
import { getAt } from './path.js';
import type { Attributes, Figure, Report } from './types.js';

/** The attribute of a trace, and of the layout, that lists the paths under it which the current frame leaves alone. */
export const OVER_FRAME = 'overframe';

export const pathsOverFrame = (owner: unknown): string[] =>
  `${own(owner, OVER_FRAME) ?? ''}`.split(' ').filter(Boolean);

/** A frame with no name is known by its place, as in Plotly. */
export function frameNames({ frames }: Figure): string[] {
  return Array.isArray(frames) ? frames.map((frame, index) => String(own(frame, 'name') ?? `frame ${index}`)) : [];
}

/** A slider asks about each of its frames in turn, with figures that share one list which never changes. */
const knownPlaces = new WeakMap<object, Map<string, number>>();

const placesOf = (figure: Figure): Map<string, number> =>
  knownPlaces.get(figure.frames as object) ?? new Map(frameNames(figure).map((name, index) => [name, index]));

/** The last result for each part of a frame, so that what has not changed keeps its identity. */
const laid = new WeakMap<object, { base: unknown; result: unknown }>();

/** Merges objects, and lists of items by position. A frame's keys may be paths: `'xaxis.range'`. */
function layOver(base: unknown, part: unknown, inLayout: boolean): unknown {
  const isList = inLayout && isItemList(part) && part.length > 0 && Array.isArray(base);
  if (!isList && (!isPlainObject(part) || isDataArray(part))) return part;
  const last = laid.get(part);
  if (last && last.base === base) return last.result;

  let result: unknown;
  if (Array.isArray(part)) {
    const items = [...(base as unknown[])];
    part.forEach((item, i) => item && (items[i] = layOver(items[i], item, true)));
    result = items;
  } else {
    const merged: Attributes = isPlainObject(base) ? { ...base } : {};
    if (part.range && part.autorange === undefined && merged.autorange) merged.autorange = false;
    const paths = keysOf(part).filter((key) => /[.[]/.test(key));
    for (const key of keysOf(part))
      if (!paths.includes(key)) merged[key] = layOver(own(merged, key), part[key], inLayout);
    result = applyChanges(
      merged,
      paths.map((path) => set(path, part[path])),
    );
  }
  laid.set(part, { base, result });
  return result;
}

/** The places of a frame and of those that it is based on, the most basic first. */
export function lineage(figure: Figure, report: Report): number[] {
  const places = placesOf(figure);
  const found = new Set<number>();
  let path = 'layout.frame';
  for (let name = figure.layout?.frame; name != null;) {
    const index = places.get(String(name));
    if (index === undefined || found.has(index)) {
      report(path, index === undefined ? `There is no frame '${name}'.` : 'This frame is based on itself.', 'error');
      break;
    }
    found.add(index);
    name = own(figure.frames?.[index], 'baseframe');
    path = `frames[${index}].baseframe`;
  }
  return [...found].reverse();
}

/**
 * The trace that each of a frame's traces changes. With no `traces` that goes by position, unless their names show
 * that the frame lacks a series.
 */
export function targetsOf({ data }: Figure, frame: unknown): { targets: unknown[]; isByName: boolean } {
  const parts = own(frame, 'data');
  const names = (Array.isArray(parts) ? parts : []).map((part) => own(part, 'name'));
  const listed = own(frame, 'traces');
  if (listed !== undefined && listed !== null) return { targets: [listed].flat(), isByName: false };
  const known = (Array.isArray(data) ? data : []).map((trace) => own(trace, 'name'));
  const isAligned = names.every((name, i) => name === undefined || name === known[i]);
  const found = isAligned
    ? []
    : names.map((name) =>
        name !== undefined && known.indexOf(name) === known.lastIndexOf(name) ? known.indexOf(name) : -1,
      );
  const isByName =
    !isAligned && names.length < known.length && !found.includes(-1) && new Set(found).size === found.length;
  return { targets: isByName ? found : [...names.keys()], isByName };
}

const restored = new WeakMap<object, unknown>();

/** A trace or a layout with a frame laid over it, in which its own values at the paths of `overframe` are back. */
function withOwnValues<T extends object>(framed: T, unframed: T): T {
  const paths = pathsOverFrame(unframed);
  if (framed === unframed || !paths.length) return framed;
  if (!restored.has(framed))
    restored.set(
      framed,
      applyChanges(
        framed,
        paths.map((path) => set(path, getAt(unframed, path))),
      ),
    );
  return restored.get(framed) as T;
}

/** The figure as it is drawn: with the frame that `layout.frame` names laid over it. */
export function withFrame(figure: Figure, report: Report = () => {}): Figure {
  if (figure.layout?.frame == null) return figure;
  let { layout } = figure;
  const data = Array.isArray(figure.data) ? [...figure.data] : [];
  for (const index of lineage(figure, report)) {
    const frame = figure.frames?.[index] ?? {};
    try {
      if (isPlainObject(frame.layout)) layout = layOver(layout, frame.layout, true) as Attributes;
      const { targets, isByName } = targetsOf(figure, frame);
      if (isByName)
        report(
          `frames[${index}]`,
          "Its traces do not line up with the figure's, so they are matched by name. A series that it lacks keeps the figure's own values.",
        );
      (Array.isArray(frame.data) ? frame.data : []).forEach((trace, i) => {
        const target = targets[i] as number;
        if (!isPlainObject(trace) || target == null) return;
        if (own(data, target)) data[target] = layOver(data[target], trace, false);
        else report(`frames[${index}].data[${i}]`, `The figure has no trace ${target} for this to change.`);
      });
    } catch (error) {
      report(`frames[${index}]`, (error as Error).message, 'error');
    }
  }
  try {
    const traces = data.map((trace, i) => withOwnValues(trace, figure.data?.[i] as Attributes));
    return { ...figure, data: traces, layout: withOwnValues(layout, figure.layout) };
  } catch (error) {
    report(`layout.${OVER_FRAME}`, (error as Error).message, 'error');
    return { ...figure, data, layout };
  }
}

/** Whether showing a frame would change nothing, as with the first frame of most animations. */
export function looksLikeFrame(figure: Figure, name: string): boolean {
  const places = placesOf(figure);
  if (!places.has(name)) return false;
  knownPlaces.set(figure.frames as object, places);
  const unframed = { ...figure, layout: { ...figure.layout, frame: name } };
  const framed = withFrame(unframed);
  return equal(framed.data, figure.data) && equal(framed.layout, unframed.layout);
}
