// A few charts that fit a table, judged by the kinds of its columns.
import { applyChanges, set } from '../../core/figure/changes.js';
import type { Attributes, Figure } from '../../core/figure/types.js';
import { parseDate, DAY } from '../../core/data/dates.js';
import { withFollowers } from './following.js';
import type { Session } from './session.js';
import { aggregateFor, defined, distinctIn, typeOfColumn, valuesIn } from './shaping.js';

export interface Suggestion {
  label: string;
  figure: Figure;
}

/** How many different names still make a readable legend, and a readable row of bars. */
const MOST = { series: 10, bars: 60, lines: 5, charts: 4, columns: 50 };
/** Whole numbers under such a name say which row it is, and are no amounts. */
const IDENTIFIER = /(^|[\s_])(id|no|nr|number|zip|code|year|jahr|año|année)$/i;

/** The period that gives a line of many dates a readable number of points. */
function periodFor(dates: unknown): string {
  const times = distinctIn(dates)
    .map(parseDate)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const days = (times[times.length - 1] - times[0]) / DAY;
  return days > 2500 ? 'year' : days > 180 ? 'month' : days > 60 ? 'week' : 'day';
}

export function suggestionsFor(session: Session): Suggestion[] {
  const { columns, t } = session;
  const names = columns.options
    .map(({ value }) => value)
    .filter((name) => valuesIn(columns.get(name)).length)
    .slice(0, MOST.columns);
  const ofType = (type: string): string[] => names.filter((name) => typeOfColumn(columns.get(name)) === type);
  const countOf = (name: string): number => distinctIn(columns.get(name)).length;
  const repeats = (name: string): boolean => countOf(name) < valuesIn(columns.get(name)).length;
  const numbers = ofType('number').filter((name) => distinctIn(columns.get(name)).some(Boolean));
  const amounts = numbers.filter((name) => !IDENTIFIER.test(name));
  const texts = ofType('text').filter((name) => countOf(name) <= MOST.bars);
  const time: string | undefined = ofType('date')[0] ?? numbers.find((name) => /year|jahr|año|année/i.test(name));
  const amount = amounts.at(-1);
  const series = texts.find((name) => repeats(name) && countOf(name) > 1 && countOf(name) <= MOST.series);
  const category = texts.findLast((name) => name !== series) ?? texts[0];

  const using = (wanted: Record<string, string | undefined>): Attributes =>
    Object.fromEntries(
      Object.entries(wanted).flatMap(([key, name]) =>
        name === undefined
          ? []
          : [
              [`${key}src`, name],
              [key, columns.get(name)],
            ],
      ),
    );
  const split = (name?: string): Attributes[] => (name ? [{ type: 'groupby', ...using({ groups: name }) }] : []);
  const summary = (func: string, period?: string): Attributes =>
    defined({ ...aggregateFor({}, { where: 'x', amount: 'y' }, func), period });
  const by = (name: string, other: string): string => t('{amount} by {name}', { amount: name, name: other });
  const found: [label: string, traces: Attributes[]][] = [];
  if (time && amount) {
    const isLong = repeats(time);
    const period = isLong && typeOfColumn(columns.get(time)) === 'date' ? periodFor(columns.get(time)) : undefined;
    const lines = isLong ? [amount] : amounts.slice(0, MOST.lines);
    const transforms = isLong ? [...split(series), summary('sum', period), { type: 'sort', target: 'x' }] : undefined;
    found.push([
      by(lines.join(', '), time),
      lines.map((y) => defined({ type: 'scatter', mode: 'lines', ...using({ x: time, y }), transforms })),
    ]);
  }
  if (category && amount) {
    const bars = repeats(category) ? [amount] : amounts.slice(0, MOST.lines);
    found.push([by(bars.join(', '), category), bars.map((y) => ({ type: 'bar', ...using({ x: category, y }) }))]);
    if (series && series !== category)
      found.push([
        by(amount, `${category}, ${series}`),
        [{ type: 'bar', ...using({ x: category, y: amount }), transforms: split(series) }],
      ]);
  }
  if (amounts.length > 1) {
    const [x, y] = [amounts[0], amount as string];
    found.push([
      by(y, x),
      [defined({ type: 'scatter', mode: 'markers', ...using({ x, y }), transforms: series && split(series) })],
    ]);
  }
  if (amount) found.push([by(t('Count'), amount), [{ type: 'histogram', ...using({ x: amount }) }]]);
  if (category)
    found.push([
      by(t('Count'), category),
      [{ type: 'bar', ...using({ x: category }), transforms: [summary('count')] }],
    ]);
  return found.slice(0, MOST.charts).map(([label, data]) => ({
    label,
    figure: applyChanges<Figure>({}, withFollowers(session, {}, [set('data', data)])),
  }));
}
