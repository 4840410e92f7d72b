// What else has to change with an attribute, for the edit to do what the person means by it.
import { isDataArray } from '../../core/data/values.js';
import { set, unset } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Change, Figure } from '../../core/figure/types.js';
import { objectOr } from '../../core/schema/resolve.js';
import { levelAlong } from './new-shapes.js';
import { sourcePath } from './references.js';
import { retargeted } from './shaping.js';

/** Each switch, and the attributes that it makes automatic. */
const SWITCHES = new Map([
  ['autorange', ['range']],
  ['autosize', ['width', 'height']],
  ['cauto', ['cmin', 'cmax']],
  ['zauto', ['zmin', 'zmax']],
  ['autocontour', ['contours.start', 'contours.end', 'contours.size']],
]);

/** What belongs to the values on an axis, and so goes with them to the other one. */
const OF_THE_VALUES = [
  'title',
  'type',
  'range',
  'autorange',
  'categoryorder',
  'tickformat',
  'tickprefix',
  'ticksuffix',
];

const [UPRIGHT, LYING] = [
  { where: 'x', amount: 'y' },
  { where: 'y', amount: 'x' },
];

/** Bars that are turned keep their lengths. Those on the same axes turn too, since they share their positions. */
function turned(figure: Figure, { data = [] }: Figure, index: number, orientation: unknown): Change[] {
  const trace = data[index];
  // A scatter trace's orientation is only about stacking.
  if (!trace || /^scatter/.test(`${trace.type}`)) return [];
  const swap = (one: string, other: string): Change[] => [
    set(one, getAt(figure, other)),
    set(other, getAt(figure, one)),
  ];
  const neighbours = [...data.keys()].filter((i) => data[i].xaxis === trace.xaxis || data[i].yaxis === trace.yaxis);
  const alike = neighbours.filter((i) =>
    ['type', 'orientation', 'xaxis', 'yaxis'].every((key) => data[i][key] === trace[key]),
  );
  const [x, y] = [trace.xaxis ?? 'x', trace.yaxis ?? 'y'].map((id) => `layout.${`${id}`.replace(/^./, '$&axis')}`);
  return [
    ...alike.flatMap((i) => [
      set(`data[${i}].orientation`, orientation),
      set(`data[${i}].transforms`, retargeted(objectOr(figure.data?.[i]), UPRIGHT, LYING).transforms),
      ...['', 'src'].flatMap((suffix) => swap(`data[${i}].x${suffix}`, `data[${i}].y${suffix}`)),
    ]),
    ...(alike.length < neighbours.length ? [] : OF_THE_VALUES.flatMap((name) => swap(`${x}.${name}`, `${y}.${name}`))),
  ];
}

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
  const [, index] = /^data\[(\d+)\]\.orientation$/.exec(path) ?? [];
  if (index && value && getAt(resolved, path) !== value) changes.push(...turned(figure, resolved, +index, value));
  // A level line stays level.
  const [, shape, letter] = /^(.*\.shapes\[\d+\])\.([xy])0$/.exec(path) ?? [];
  if (shape && levelAlong((key) => getAt(resolved, `${shape}.${key}`)) === letter)
    changes.push(set(beside(`${letter}1`), value));
  if (name === 'colorscale') {
    const flag = beside('autocolorscale');
    if (isReset) changes.push(unset(flag));
    else if (getAt(resolved, flag)) changes.push(set(flag, false));
  }
  if (!isDataArray(value) && !path.endsWith(']') && getAt(figure, sourcePath(path)))
    changes.push(unset(sourcePath(path)));
  return changes;
}
