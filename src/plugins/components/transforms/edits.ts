// What a gesture on a transformed trace changes in the figure, where the groups and the sums are not.
import { type Change, getAt, isList, own, type Plot, set, splice } from '../../../entries/plugin.js';
import type { Expanded } from './expand.js';
import { keyOf } from './rows.js';

const IN_TRACE = /^data\[(\d+)\]\.(.+)$/;

/** The selected points become rows of the trace's own arrays, and any other edit of a group goes into its style. */
export function figureChanges(plot: Plot, changes: readonly Change[], isSelection: boolean): Change[] {
  const selections = new Map<number, number[]>();
  /** The targets of each list of styles, with those that these changes add. */
  const targets = new Map<string, string[]>();
  const mapped = changes.flatMap((change): Change[] => {
    const [, index, attribute] = IN_TRACE.exec(change.path) ?? [];
    const origin = plot.listed.find((series) => series.index === +index)?.origin;
    if (!origin) return [change];
    if (isSelection && attribute === 'selectedpoints' && change.op === 'set') {
      const rows = Array.from(isList(change.value) ? change.value : [], (point) => origin.rowsAt(Number(point))).flat();
      selections.set(origin.index, [...(selections.get(origin.index) ?? []), ...rows]);
      return [];
    }
    const { group } = origin as Partial<Expanded>;
    if (!group) return [change];
    const path = `data[${origin.index}].transforms[${group.transform.place}].styles`;
    const given = getAt(plot.figure, path);
    const known = targets.get(path) ?? (Array.isArray(given) ? given.map((style) => keyOf(own(style, 'target'))) : []);
    targets.set(path, known);
    const added = known.includes(group.key) ? [] : [splice(path, known.push(group.key) - 1, [{ target: group.key }])];
    return [...added, { ...change, path: `${path}[${known.lastIndexOf(group.key)}].value.${attribute}` }];
  });
  const selected = [...selections].map(([index, rows]) =>
    set(
      `data[${index}].selectedpoints`,
      rows.sort((a, b) => a - b),
    ),
  );
  return [...mapped, ...selected];
}
