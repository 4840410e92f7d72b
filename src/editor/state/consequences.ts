// What else has to change with an attribute, for the edit to do what the person means by it.
import { isDataArray } from '../../data/values.js';
import { set, unset } from '../../figure/changes.js';
import { getAt } from '../../figure/path.js';
import type { Change, Figure } from '../../figure/types.js';
import { sourcePath } from './references.js';

/** Each switch, and the attributes that it makes automatic. */
const SWITCHES = new Map([
  ['autorange', ['range']],
  ['autosize', ['width', 'height']],
  ['cauto', ['cmin', 'cmax']],
  ['zauto', ['zmin', 'zmax']],
  ['autocontour', ['contours.start', 'contours.end', 'contours.size']],
]);

/** The changes that give an attribute a value, or with undefined take it away. */
export function changesFor(figure: Figure, resolved: Figure, path: string, value: unknown): Change[] {
  const cut = path.lastIndexOf('.') + 1;
  const [name, beside] = [path.slice(cut), (other: string): string => path.slice(0, cut) + other];
  const isReset = value === undefined;
  const changes = [isReset ? unset(path) : set(path, value)];
  // Turning a switch off keeps the picture as it is.
  for (const manual of (SWITCHES.get(name) ?? []).map(beside)) {
    const present = getAt(resolved, manual);
    if (value !== false) changes.push(unset(manual));
    else if (present !== undefined) changes.push(set(manual, structuredClone(present)));
  }
  if (name === 'range' && getAt(resolved, beside('autorange')) !== undefined) {
    changes.push(isReset ? unset(beside('autorange')) : set(beside('autorange'), false));
  }
  if (name === 'type' && /axis\d*\.type$/.test(path)) changes.push(unset(beside('range')), unset(beside('autorange')));
  if (name === 'orientation' && /^data\[\d+\]\.$/.test(beside('')) && getAt(resolved, path) !== value && value) {
    // Bars that are turned keep their lengths. Only a scatter trace's orientation is about stacking.
    const pairs = /^scatter/.test(`${getAt(resolved, beside('type'))}`) ? [] : ['x y', 'y x', 'xsrc ysrc', 'ysrc xsrc'];
    for (const [from, to] of pairs.map((pair) => pair.split(' ').map(beside)))
      changes.push(set(to, getAt(figure, from)));
  }
  if (name === 'colorscale') {
    const flag = beside('autocolorscale');
    if (isReset) changes.push(unset(flag));
    else if (getAt(resolved, flag)) changes.push(set(flag, false));
  }
  if (!isDataArray(value) && !path.endsWith(']') && getAt(figure, sourcePath(path)))
    changes.push(unset(sourcePath(path)));
  return changes;
}
