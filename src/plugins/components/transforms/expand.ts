// The plain traces that a trace with transforms stands for.
import {
  applyChanges,
  type Attributes,
  DataCache,
  type DerivedTrace,
  type Figure,
  isDataArray,
  isList,
  objectOr,
  overlay,
  own,
  type Report,
  sameItems,
  set,
  type Values,
} from '../../../entries/plugin.js';
import { readTransforms, type Transform, type TransformOf } from './attributes.js';
import { arraysIn, keyOf } from './rows.js';
import { type ColumnName, type Outcome, ownPath, runTransforms } from './run.js';

export interface Expansion {
  data: DataCache;
  /** The path is one under the trace. */
  report: Report;
  /** Of the trace in the figure. */
  index: number;
  /** What the names of its groups end in, where the figure has other traces too. */
  suffix?: string;
}

export interface Expanded extends DerivedTrace {
  /** The last `groupby`, whose styles win, and the key of this group under it. */
  group?: { transform: TransformOf<'groupby'>; key: string };
}

/** The arrays that say how many points there are. Others, such as a list of colours, may be shorter or longer. */
const MAIN = /^([xyzabcr](\[0\])?|theta|labels|values|lat|lon|locations|open|real|dimensions\[\d+\]\.values)$/;

function ownArraysOf(transform: Transform, data: DataCache): [string, Values][] {
  return (['target', 'groups', 'subgroups'] as ColumnName[]).flatMap((name): [string, Values][] => {
    const value = own(transform, name);
    return isDataArray(value) ? [[ownPath(transform, name), data.values(value as object)]] : [];
  });
}

interface Kept {
  inputs?: unknown[];
  outcomes: Outcome[];
  problems: Parameters<Report>[];
}

/** The last result is kept with the trace's first array, for as long as the arrays and the settings are the same. */
function outcomesOf(
  columns: Map<string, Values>,
  transforms: Transform[],
  { data, report, index }: Expansion,
): Outcome[] {
  const settings = transforms.map((transform) => {
    const entries = Object.entries(transform).filter(([name]) => !/^(styles|nameformat)$/.test(name));
    return JSON.stringify(
      entries.filter(([name]) => !columns.has(ownPath(transform, name as ColumnName))),
      (_, value) => (typeof value === 'bigint' ? `${value}` : value),
    );
  });
  const inputs = [...[...columns].flat(1), ...settings];
  const [first] = columns.values();
  const kept = data.memo<Kept>(first, `transforms ${index}`, () => ({ outcomes: [], problems: [] }));
  if (!kept.inputs || !sameItems(kept.inputs, inputs)) {
    const lengths = [...columns].filter(([path]) => MAIN.test(path)).map(([, { length }]) => length);
    const problems: Kept['problems'] = [];
    const job = { data, report: (...problem: Parameters<Report>) => void problems.push(problem) };
    const outcomes = runTransforms(columns, lengths.length ? Math.min(...lengths) : first.length, transforms, job);
    Object.assign(kept, { inputs, outcomes, problems });
  }
  for (const problem of kept.problems) report(...problem);
  return kept.outcomes;
}

function styled(trace: Attributes, transform: TransformOf<'groupby'>, key: string, suffix?: string): Attributes {
  const format = transform.nameformat ?? (suffix === undefined ? '%{group}' : '%{group} (%{trace})');
  const name = format.replace(/%\{(group|trace)\}/g, (_, part) =>
    part === 'group' ? key : `${trace.name ?? suffix ?? ''}`,
  );
  const styles = transform.styles.filter(({ target }) => keyOf(target) === key);
  return styles.reduce((result, { value }) => overlay(result, objectOr(value)), { ...trace, name });
}

/** Undefined for a trace that no transform changes. */
export function expandTrace(given: Attributes, expansion: Expansion): Expanded[] | undefined {
  const { data, report, suffix } = expansion;
  const enabled = readTransforms(given.transforms, data, report);
  const arrays = enabled.length ? arraysIn(given, data) : [];
  const columns = new Map([...arrays, ...enabled.flatMap((transform) => ownArraysOf(transform, data))]);
  const transforms = enabled.filter((transform) => {
    if (transform.type !== 'groupby' || columns.has(ownPath(transform, 'groups'))) return true;
    if (columns.has(`${transform.groups}`)) return true;
    report(ownPath(transform, 'groups'), 'This groupby is not run, as it has no groups.');
    return false;
  });
  if (!transforms.length || !arrays.length) return undefined;
  const splits = transforms.filter((transform) => transform.type === 'groupby');
  return outcomesOf(columns, transforms, expansion).map((outcome) => {
    const { group, rowsAt, pointsByRow } = outcome;
    const changes = outcome.arrays.map(([path, values]) => set(path, values));
    let trace: Attributes = applyChanges(given, changes);
    if (isList(given.selectedpoints)) {
      const points = Array.from(given.selectedpoints, (row) => pointsByRow().get(Number(row)) ?? []).flat();
      trace = { ...trace, selectedpoints: [...new Set(points)] };
    }
    const whole = trace;
    splits.forEach((transform, i) => (trace = styled({ ...trace, name: whole.name }, transform, group[i], suffix)));
    if (splits.length) {
      // A trace that is hidden hides all its groups, whatever their styles say.
      if (given.visible === false) trace.visible = false;
      if (given.uid !== undefined) trace.uid = `${given.uid} ${group}`;
    }
    return {
      given: trace,
      isPart: splits.length > 0,
      rowsAt,
      pointAt: (row) => pointsByRow().get(row),
      group: splits.length ? { transform: splits[splits.length - 1], key: group[group.length - 1] } : undefined,
    };
  });
}

/** A copy without the names of columns, which would bring the untransformed ones back. */
function withoutSources(node: Attributes, paths: string[], prefix = ''): Attributes {
  const entries = Object.entries(node).filter(
    ([key]) => !key.endsWith('src') || !paths.includes(prefix + key.slice(0, -3)),
  );
  const isAbove = (key: string): boolean => paths.some((path) => path.startsWith(`${prefix}${key}.`));
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      isAbove(key) ? withoutSources(objectOr(value), paths, `${prefix}${key}.`) : value,
    ]),
  );
}

function plainTraces(given: unknown, index: number, count: number, data: DataCache): unknown[] {
  if (own(given, 'transforms') === undefined) return [given];
  const trace = objectOr(given);
  const expanded = expandTrace(trace, { data, index, report() {}, suffix: count > 1 ? `trace ${index}` : undefined });
  const paths = expanded ? arraysIn(trace, data).map(([path]) => path) : [];
  return (expanded?.map((each) => each.given) ?? [trace]).map(({ transforms: _, ...rest }) =>
    withoutSources(rest, paths),
  );
}

/** The same figure with plain traces in the place of those that have `transforms`, in its frames too. */
export function expandTransforms<F extends Figure>(figure: F): F {
  const traces: unknown = figure?.data;
  if (!Array.isArray(traces) || !traces.some((trace) => own(trace, 'transforms') !== undefined)) return figure;
  const data = new DataCache();
  const expanded = traces.map((trace, i) => plainTraces(trace, i, traces.length, data));
  const startOf = (index: number): number => expanded.slice(0, index).flat().length;

  /** A frame's trace is laid over the figure's and expanded. Each of the figure's groups then takes the one of its name. */
  function expandFrame(frame: Attributes): Attributes {
    if (!Array.isArray(frame?.data)) return frame;
    const placed = frame.data.flatMap((patch: unknown, k) => {
      const i = Number(own(frame.traces, k) ?? k);
      if (own(expanded[i] && (traces as unknown[])[i], 'transforms') === undefined) return [[startOf(i), patch]];
      const parts = plainTraces(overlay(objectOr((traces as unknown[])[i]), objectOr(patch)), i, expanded.length, data);
      return expanded[i].map((base, j) => {
        const part =
          parts.find((each) => own(each, 'name') === own(base, 'name')) ??
          (parts.length === expanded[i].length && parts[j]);
        return [startOf(i) + j, part ? { visible: true, ...objectOr(part) } : { visible: false }];
      });
    });
    return { ...frame, traces: placed.map(([place]) => place), data: placed.map(([, patch]) => patch) };
  }

  const { frames } = figure;
  return { ...figure, data: expanded.flat(), ...(Array.isArray(frames) && { frames: frames.map(expandFrame) }) };
}
