// The current frame, laid over the figure.
import { isDataArray } from '../data/values.js';
import { applyChanges, set } from './changes.js';
import { isPlainObject, keysOf, own } from './equal.js';
import { isItemList } from './items.js';
import type { Attributes, Figure, Report } from './types.js';

/** A frame with no name is known by its place, as in Plotly. */
export function frameNames({ frames }: Figure): string[] {
  return Array.isArray(frames) ? frames.map((frame, index) => String(own(frame, 'name') ?? `frame ${index}`)) : [];
}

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
function lineage(figure: Figure, report: Report): number[] {
  const places = new Map(frameNames(figure).map((name, index) => [name, index]));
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

/** The figure as it is drawn: with the frame that `layout.frame` names laid over it. */
export function withFrame(figure: Figure, report: Report = () => {}): Figure {
  if (figure.layout?.frame == null) return figure;
  let { layout } = figure;
  const data = Array.isArray(figure.data) ? [...figure.data] : [];
  for (const index of lineage(figure, report)) {
    const frame = figure.frames?.[index] ?? {};
    try {
      if (isPlainObject(frame.layout)) layout = layOver(layout, frame.layout, true) as Attributes;
      (Array.isArray(frame.data) ? frame.data : []).forEach((trace, i) => {
        const target = frame.traces == null ? i : ([frame.traces].flat()[i] as number);
        if (!isPlainObject(trace) || target == null) return;
        if (own(data, target)) data[target] = layOver(data[target], trace, false);
        else report(`frames[${index}].data[${i}]`, `The figure has no trace ${target} for this to change.`);
      });
    } catch (error) {
      report(`frames[${index}]`, (error as Error).message, 'error');
    }
  }
  return { ...figure, data, layout };
}
