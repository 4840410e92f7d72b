// The edits that split a trace by a column, and that give a transform a column.
import { isDataArray } from '../../core/data/values.js';
import { applyChanges, unset } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes } from '../../core/figure/types.js';
import { traceChanges, tracesOf, withFollowers } from './following.js';
import { withTheirTraces } from './renewal.js';
import type { Session } from './session.js';
import { transformOf, withTransform } from './shaping.js';

/** Edits a trace once a column is there, which the app may first have to load. Nothing happens if it has moved by then. */
export async function editWithColumn(
  session: Session,
  index: number,
  name: string,
  edit: (trace: Attributes, column: unknown) => Attributes,
): Promise<void> {
  const { columns } = session;
  const path = `data[${index}].transforms`;
  const loading = columns.load(name, true);
  if (loading) {
    const claim = columns.claim(path, [name]);
    session.refresh();
    await loading;
    if (columns.claimed(path) !== claim) return;
  }
  const column = columns.get(name);
  if (!isDataArray(column)) return session.refresh();
  columns.claim(path);
  const { figure } = session;
  const trace = tracesOf(figure)[index];
  session.apply(
    withFollowers(session, figure, withTheirTraces(columns, figure, traceChanges(index, trace, edit(trace, column)))),
  );
}

/** One colour for the whole trace would make its groups look alike. */
const COLOURS = ['marker.color', 'marker.colorsrc', 'line.color', 'fillcolor'];

export function splitBy(session: Session, index: number, name: string): Promise<void> {
  return editWithColumn(session, index, name, (trace, groups) => {
    const hasNumbers = isDataArray(getAt(trace, 'marker.color'));
    const plain = applyChanges(trace, COLOURS.filter((path) => !hasNumbers || !path.startsWith('marker')).map(unset));
    return withTransform(plain, transformOf(plain, 'groupby'), { type: 'groupby', groupssrc: name, groups });
  });
}
