// What follows a trace's columns: its sum and order, its name, the titles of its axes, and their zoom.
import { applyChanges, set, unset } from '../../core/figure/changes.js';
import { equal } from '../../core/figure/equal.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes, Change, Figure } from '../../core/figure/types.js';
import { objectOr } from '../../core/schema/resolve.js';
import { sourcePath } from './references.js';
import type { Session } from './session.js';
import { activeOf, funcOf, hintsOf, rolesOf, typeNameOf, withDefaults } from './shaping.js';

type Context = Pick<Session, 'plugins' | 'columns' | 't'>;

export const tracesOf = ({ data }: Figure): Attributes[] => (Array.isArray(data) ? data.map(objectOr) : []);

/** The changes from one trace to another, attribute by attribute. Data arrays are not read. */
export const traceChanges = (index: number, before: Attributes, after: Attributes): Change[] =>
  [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) => {
    const path = `data[${index}].${key}`;
    return before[key] === after[key] ? [] : after[key] === undefined ? unset(path) : set(path, after[key]);
  });

/** What an array of a trace shows, in words. A label is text, whatever signs a column's name has. */
function captionOf({ plugins, columns, t }: Context, trace: Attributes, attribute: string): string | undefined {
  const func = attribute === rolesOf(plugins, trace).amount ? funcOf(activeOf(trace, 'aggregate')) : undefined;
  const isCounted =
    hintsOf(plugins, trace).repeats === 'counted' &&
    (trace.histfunc ?? 'count') === 'count' &&
    attribute === rolesOf(plugins, trace).amount;
  if (func === 'count' || (isCounted && trace[sourcePath(rolesOf(plugins, trace).where)])) return t('Count');
  const source = getAt(trace, sourcePath(attribute));
  if (typeof source !== 'string') return undefined;
  const name = columns
    .labelOf(source)
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/<(?=\/?[a-z])/gi, '&lt;');
  const word = { avg: t('Mean'), median: t('Median'), min: t('Least'), max: t('Most') }[func ?? ''];
  return word ? `${name} (${word})` : name;
}

const axisPathOf = (trace: Attributes, letter: string): string =>
  `layout.${letter}axis${`${(trace[`${letter}axis`] as string | undefined) ?? ''}`.slice(1).replace(/^1$/, '')}`;

const isCartesian = ({ plugins }: Context, trace: Attributes): boolean =>
  plugins.traceTypes.get(typeNameOf(trace))?.coordinates === 'cartesian';

/** By their paths, the texts that a figure's columns call for. */
function textsOf(context: Context, figure: Figure): Map<string, unknown> {
  const headings = new Map<string, unknown>();
  const captions = new Map<string, Set<string>>();
  const add = (path: string, caption?: string): unknown =>
    caption && captions.set(path, (captions.get(path) ?? new Set<string>()).add(caption));
  tracesOf(figure).forEach((trace, i) => {
    add(`data[${i}].name`, captionOf(context, trace, rolesOf(context.plugins, trace).amount));
    add('layout.legend.title.text', captionOf(context, activeOf(trace, 'groupby') ?? {}, 'groups'));
    if (Array.isArray(trace.dimensions))
      trace.dimensions.forEach((each, k) =>
        add(`data[${i}].dimensions[${k}].label`, captionOf(context, objectOr(each), 'values')),
      );
    const columns = getAt(trace, 'cells.valuessrc');
    if (columns)
      headings.set(
        `data[${i}].header.values`,
        [columns].flat().map((name) => context.columns.labelOf(`${name as string}`)),
      );
    if (isCartesian(context, trace))
      for (const letter of 'xy') add(`${axisPathOf(trace, letter)}.title.text`, captionOf(context, trace, letter));
  });
  return new Map([...headings, ...[...captions].map(([path, all]) => [path, [...all].join(', ')] as const)]);
}

/** A text follows for as long as it is missing, or is what the columns called for before. */
export function followingTexts(context: Context, before: Figure, after: Figure): Change[] {
  const [old, next] = [before, after].map((figure) => textsOf(context, figure));
  return [...new Set([...old.keys(), ...next.keys()])].flatMap((path) => {
    const [text, wanted] = [getAt(after, path), next.get(path)];
    // An old figure may give a title as a string.
    const isTyped = path.endsWith('.text') && typeof getAt(after, path.slice(0, -'.text'.length)) === 'string';
    const follows = !isTyped && (text === undefined ? !equal(wanted, old.get(path)) : equal(text, old.get(path)));
    return !follows || equal(text, wanted) ? [] : wanted === undefined ? unset(path) : set(path, wanted);
  });
}

/** A range that was set for other values would hide the new ones. */
function droppedZooms(context: Context, before: Figure, after: Figure): Change[] {
  const old = tracesOf(before);
  const contentOf = (trace: Attributes, letter: string): unknown[] => [
    trace[sourcePath(letter)],
    letter === rolesOf(context.plugins, trace).amount &&
      ['period', 'aggregations'].map((key) => activeOf(trace, 'aggregate')?.[key]),
  ];
  return tracesOf(after).flatMap((trace, i) =>
    [...(old[i] && isCartesian(context, trace) ? 'xy' : '')].flatMap((letter) => {
      const path = axisPathOf(trace, letter);
      if (!getAt(after, `${path}.range`) || equal(contentOf(old[i], letter), contentOf(trace, letter))) return [];
      return [
        unset(`${path}.range`),
        ...(getAt(after, `${path}.autorange`) === false ? [unset(`${path}.autorange`)] : []),
      ];
    }),
  );
}

/** The changes to some traces' data, and all that follows from them. */
export function withFollowers(context: Context, before: Figure, changes: readonly Change[]): Change[] {
  const edited = applyChanges(before, changes);
  const old = tracesOf(before);
  const defaults = tracesOf(edited).flatMap((trace, i) =>
    trace === old[i] ? [] : traceChanges(i, trace, withDefaults(context.plugins, trace)),
  );
  const after = applyChanges(edited, defaults);
  return [...changes, ...defaults, ...followingTexts(context, before, after), ...droppedZooms(context, before, after)];
}

/** Makes one edit of a trace, with all that follows from it. */
export function editTrace(session: Session, index: number, edit: (trace: Attributes) => Attributes): boolean {
  const { figure } = session;
  const trace = tracesOf(figure)[index];
  return session.apply(withFollowers(session, figure, traceChanges(index, trace, edit(trace))));
}
