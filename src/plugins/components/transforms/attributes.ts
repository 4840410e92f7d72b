// A trace's `transforms`, read and checked.
import {
  anything,
  boolean,
  choice,
  type DataCache,
  didYouMean,
  integer,
  isPlainObject,
  list,
  oneOf,
  or,
  own,
  quote,
  type Report,
  type Resolved,
  resolveObject,
  string,
} from '../../../entries/plugin.js';

const OPERATIONS = [
  '=',
  '!=',
  '<',
  '<=',
  '>',
  '>=',
  '[]',
  '()',
  '[)',
  '(]',
  '][',
  ')(',
  '](',
  ')[',
  '{}',
  '}{',
] as const;

const common = { type: string(''), enabled: boolean(true), name: anything() };

/** A `target` or `groups` is a data array, or the path of one in the trace. */
const SCHEMAS = {
  filter: {
    ...common,
    target: anything('x'),
    operation: oneOf(OPERATIONS, '='),
    value: anything(0),
    preservegaps: boolean(false),
    targetcalendar: anything(),
    valuecalendar: anything(),
  },
  groupby: {
    ...common,
    groups: anything(),
    nameformat: string(),
    styles: list({ target: anything(), value: anything() }),
  },
  aggregate: {
    ...common,
    groups: anything('x'),
    subgroups: anything(),
    period: or(choice('day|week|month|quarter|year'), [undefined], 'default'),
    aggregations: list({
      enabled: boolean(true),
      target: string(''),
      func: choice('first|last|count|sum|avg|median|mode|rms|stddev|min|max|change|range'),
      funcmode: choice('sample|population'),
    }),
  },
  sort: {
    ...common,
    target: anything('x'),
    order: choice('ascending|descending'),
    alphabetical: boolean(false),
    limit: integer(undefined, 1),
    together: boolean(false),
  },
};

type Kind = keyof typeof SCHEMAS;
/** `place` is its index in `transforms`. */
export type TransformOf<K extends Kind> = Resolved<(typeof SCHEMAS)[K]> & { type: K; place: number };
export type Transform = { [K in Kind]: TransformOf<K> }[Kind];

const MOST_TRANSFORMS = 50;

/** Those that are enabled. The paths that it reports are under the trace. */
export function readTransforms(given: unknown, data: DataCache, report: Report): Transform[] {
  if (!Array.isArray(given)) {
    if (given != null) report('transforms', `Expected a list, but got ${quote(given)}.`, 'error');
    return [];
  }
  if (given.length > MOST_TRANSFORMS) report('transforms', `Only the first ${MOST_TRANSFORMS} are run.`, 'error');
  return given.slice(0, MOST_TRANSFORMS).flatMap((item: unknown, place) => {
    const [path, type] = [`transforms[${place}]`, own(item, 'type')];
    if (!isPlainObject(item) || typeof type !== 'string' || !Object.hasOwn(SCHEMAS, type)) {
      report(`${path}.type`, `There is no transform ${quote(type)}.${didYouMean(type, Object.keys(SCHEMAS))}`, 'error');
      return [];
    }
    const transform = { ...resolveObject(SCHEMAS[type as Kind], item, undefined, path, { data, report }), place };
    return transform.enabled ? [transform as Transform] : [];
  });
}
