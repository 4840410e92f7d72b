// Lets edits and assignments win over the frame that is shown. What wins is listed in the figure itself, in `overframe`,
// so that a saved figure, an echo and an undo all show the same.
import { groupBy } from '../data/each.js';
import { isDataArray } from '../data/values.js';
import { set, unset } from './changes.js';
import { isPlainObject, keysOf, own } from './equal.js';
import { lineage, OVER_FRAME, pathsOverFrame, targetsOf, withFrame } from './frames.js';
import { getAt, isWithin, parsePath } from './path.js';
import type { Change, Figure } from './types.js';
import type { ViewAttributes, ViewPart } from './view-baseline.js';

/** The trace or the layout that a path lies in, and the rest of the path. */
function splitAtOwner(path: string): { owner: string; rest: string }[] {
  const match = /^(data\[\d+\]|layout)\.(.+)$/.exec(path);
  return match ? [{ owner: match[1], rest: match[2] }] : [];
}

/** Which part of a person's view a path under a trace or the layout is, if any. The next frame leaves those alone. */
function viewPartOf(rest: string, view: ViewAttributes): ViewPart | undefined {
  if (rest === 'visible' || rest === 'hiddenlabels') return 'legend';
  if (rest === 'selectedpoints' || rest === 'selections') return 'selection';
  if (Object.entries(view).some(([object, names]) => object.startsWith('data.') && names.includes(rest)))
    return 'trace';
  const plain = rest.replace(/^([a-z]+)\d+/, '$1');
  const isView = Object.entries(view).some(([object, names]) =>
    names.some((name) => isWithin(plain, `${object}.${name}`)),
  );
  return isView ? 'axes' : undefined;
}

/** The paths of all values that a frame sets in a part, whose keys may be paths themselves. */
function pathsIn(part: unknown, prefix = ''): string[] {
  if (!isPlainObject(part) || isDataArray(part)) return prefix ? [prefix] : [];
  return keysOf(part).flatMap((key) => pathsIn(part[key], prefix ? `${prefix}.${key}` : key));
}

/** The paths under an owner that any of these frames sets. */
function pathsSetBy(figure: Figure, frames: readonly unknown[], owner: string): string[] {
  const index = Number(parsePath(owner)[1]);
  const parts = frames.map((frame) =>
    owner === 'layout'
      ? own(frame, 'layout')
      : own(own(frame, 'data'), targetsOf(figure, frame).targets.indexOf(index)),
  );
  const paths = parts.flatMap((part) => pathsIn(part));
  // A frame that gives a range also ends an automatic one.
  return [
    ...new Set([
      ...paths,
      ...paths.filter((path) => path.endsWith('.range')).map((path) => path.replace(/range$/, 'autorange')),
    ]),
  ];
}

const ownersIn = ({ data }: Figure): string[] => [
  'layout',
  ...(Array.isArray(data) ? data : []).map((_, i) => `data[${i}]`),
];

/** The change that gives an owner this list, if it has another. */
function listChange(figure: Figure, owner: string, paths: readonly string[]): Change[] {
  const text = [...new Set(paths)].join(' ');
  if (text === pathsOverFrame(getAt(figure, owner)).join(' ')) return [];
  return [text ? set(`${owner}.${OVER_FRAME}`, text) : unset(`${owner}.${OVER_FRAME}`)];
}

function keepingOnly(figure: Figure, isKept: (rest: string) => unknown): Change[] {
  return ownersIn(figure).flatMap((owner) =>
    listChange(figure, owner, pathsOverFrame(getAt(figure, owner)).filter(isKept)),
  );
}

/** The changes with which frames set these parts of the view again, as after a reset. */
export function viewBackToFrame(figure: Figure, view: ViewAttributes, parts?: readonly ViewPart[]): Change[] {
  if (!hasFrames(figure)) return [];
  return keepingOnly(figure, (rest) => {
    const part = viewPartOf(rest, view);
    return !part || parts?.includes(part) === false;
  });
}

export const hasFrames = ({ frames }: Figure): boolean => Array.isArray(frames) && frames.length > 0;

/** The changes that come with another frame: it sets all but a person's view again. */
export const changesForNextFrame = (figure: Figure, view: ViewAttributes): Change[] =>
  keepingOnly(figure, (rest) => viewPartOf(rest, view));

/** The changes that make the values at these paths win over the frame. A part of the view wins over later frames too. */
export function changesToWin(figure: Figure, paths: readonly string[], view: ViewAttributes): Change[] {
  const { frames = [] } = figure;
  const shown = lineage(figure, () => {}).map((index) => frames[index]);
  const byOwner = groupBy(paths.flatMap(splitAtOwner), ({ owner }) => owner);
  return [...byOwner].flatMap(([owner, places]) => {
    const rests = places.map(({ rest }) => rest);
    const [lasting, passing] = [true, false].map((isView) =>
      rests.filter((rest) => !!viewPartOf(rest, view) === isView),
    );
    const contested = (edited: string[], among: readonly unknown[]): string[] => {
      const theirs = edited.length ? pathsSetBy(figure, among, owner) : [];
      // Of a list that a frame sets, an edit wins for its own item alone. Of a data array, it wins for the whole.
      const place = (rest: string, other: string): string[] =>
        isWithin(other, rest) ? [other] : !isWithin(rest, other) ? [] : [owner === 'layout' ? rest : other];
      return edited.flatMap((rest) => theirs.flatMap((other) => place(rest, other)));
    };
    const added = [...contested(lasting, frames), ...contested(passing, shown)].filter((rest) => !rest.includes(' '));
    return added.length ? listChange(figure, owner, [...pathsOverFrame(getAt(figure, owner)), ...added]) : [];
  });
}

/** The paths, in a trace or the layout, at which the frame that is shown has a value. */
export function pathsUnderFrame(figure: Figure): string[] {
  const shown = lineage(figure, () => {}).map((index) => figure.frames?.[index]);
  return shown.length
    ? ownersIn(figure).flatMap((owner) => pathsSetBy(figure, shown, owner).map((rest) => `${owner}.${rest}`))
    : [];
}

/** The changes that copy the frame's data arrays into the figure, where these splices are about to change them. */
export function arraysFromFrame(figure: Figure, changes: readonly Change[]): Change[] {
  const spliced = new Set(
    changes.flatMap(({ op, path }) => (op === 'splice' && /^data\[\d+\]\./.test(path) ? path : [])),
  );
  const framed = spliced.size ? withFrame(figure) : figure;
  return [...spliced]
    .filter((path) => getAt(framed, path) !== getAt(figure, path))
    .map((path) => set(path, getAt(framed, path)));
}
