// Values on an axis: a range, one position, and the axis that a position refers to.
import { html, type TemplateResult } from 'lit';
import { parseDate } from '../../core/data/dates.js';
import { set } from '../../core/figure/changes.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes, Change } from '../../core/figure/types.js';
import type { PlotFigureElement } from '../../entries/index.js';
import { numberedIn } from '../containers/scopes.js';
import { changesFor } from '../state/consequences.js';
import type { Session } from '../state/session.js';
import { axisLabel, wordFor } from '../words.js';
import { dropDown } from './choices.js';
import type { Control, View } from './control.js';
import { entry } from './entry.js';
import { typedNumber, writeNumber } from './numbers.js';

type Letter = 'x' | 'y';

const parentOf = (path: string): string => path.replace(/\.[^.]+$/, '');
const axisOf = ({ resolved }: Session, ref: unknown): Attributes | undefined =>
  /^[xy]\d*$/.test(`${ref}`)
    ? (getAt(resolved, ['layout', `${ref}`.replace(/^./, '$&axis')]) as Attributes)
    : undefined;

/** Ranges, annotations and images give a place on a log axis by its exponent. Shapes give the value itself. */
const usesExponents = (path: string): boolean => !path.includes('.shapes[');

/** A box for a value on an axis of this type. A `log` value is an exponent, and is shown as the number that it means. */
function valueBox(
  view: View,
  type: unknown,
  value: unknown,
  take: (value: unknown) => boolean,
  label?: string,
): TemplateResult {
  const { field, locale, t } = view;
  function accept(text: string): boolean {
    const typed = text.trim();
    if (!typed && !label) return take(undefined);
    if (type === 'date')
      return isNaN(parseDate(typed)) ? field.refuse(t('Enter a date such as 2025-03-31.')) : take(typed);
    const number = typedNumber(typed, locale);
    if (isNaN(number)) return type === 'words' ? take(typed) : field.refuse(t('Enter a number.'));
    if (type !== 'log') return take(number);
    return number > 0 ? take(Math.log10(number)) : field.refuse(t('Enter a number above 0.'));
  }
  const text = typeof value === 'number' ? writeNumber(type === 'log' ? 10 ** value : value, locale) : `${value ?? ''}`;
  return entry(view, { text, accept, label, placeholder: t('Auto') });
}

/** The two ends of a range or a domain. */
export const range: Control = (view) => {
  const { field, t } = view;
  const { session, paths, attribute } = field;
  const types = new Set(
    paths.map((path) => (path.endsWith('.range') ? getAt(session.resolved, `${parentOf(path)}.type`) : '')),
  );
  const [type] = types.size > 1 ? [] : types;
  const endsAt = (path: string): unknown[] => Array.from((field.valueAt(path) ?? [null, null]) as unknown[]);
  const box = (end: number, label: string): TemplateResult => {
    const values = new Set(paths.map((path) => endsAt(path)[end]));
    function take(value: unknown): boolean {
      const { min = -Infinity, max = Infinity } = attribute?.item ?? {};
      const other = endsAt(paths[0])[1 - end];
      if ((value as number) < min) return field.refuse(t('The minimum is {value}.', { value: min }));
      if ((value as number) > max) return field.refuse(t('The maximum is {value}.', { value: max }));
      const isBackwards = isFinite(max) && (value as number) > (other as number) === !end;
      if (types.size > 1) return field.refuse(t('This value is not allowed here.'));
      if (value === other || isBackwards) return field.refuse(t('The start must come before the end.'));
      return field.edit((path) => changesFor(session.figure, session.resolved, path, endsAt(path).with(end, value)));
    }
    return valueBox(view, type, values.size > 1 ? undefined : [...values][0], take, label);
  };
  return html`<div class="row ends ${type === 'date' ? 'tall' : ''}" role="group" aria-labelledby="label">
    ${box(0, t('Start'))}${box(1, t('End'))}
  </div>`;
};

/** One coordinate of an annotation, a shape or an image, in the units of its reference. */
export const position: Control = (view) => {
  const {
    session,
    paths: [path],
    value,
  } = view.field;
  const [, stem] = /\.(a?[xy])[01]?$/.exec(path) ?? [];
  const type = axisOf(session, getAt(session.resolved, `${parentOf(path)}.${stem}ref`))?.type;
  const kind = /category/.test(`${type}`) || !stem ? 'words' : type === 'log' && !usesExponents(path) ? '' : type;
  return valueBox(view, kind, value, (typed) => view.field.set(typed));
};

/** Between the values of one reference and the chart's pixels. */
interface Ruler {
  toPixel(value: unknown): number;
  toValue(pixel: number): unknown;
}

const rounded = (number: number): number => +number.toPrecision(8);

const between = (from: number, to: number, [low, high] = [0, 1]): Ruler => ({
  toPixel: (value) => from + ((Number(value) - low) / (high - low)) * (to - from),
  toValue: (pixel) => rounded(low + ((pixel - from) / (to - from)) * (high - low)),
});

function rulerOf(session: Session, letter: Letter, ref: string, exponents: boolean): Ruler {
  const chart = session.chart as PlotFigureElement;
  const [first] = numberedIn(session.resolved, `${letter}axis`);
  const id = ref === 'paper' ? first.replace('axis', '') : ref.replace(' domain', '');
  const { type, range, domain } = axisOf(session, id) as { type: string; range: number[]; domain: number[] };
  const pixelOf = (value: unknown): number => chart.toPixel({ [letter]: value, [`${letter}axis`]: id })[letter];
  const valueAt = (pixel: number): unknown => chart.toData({ [letter]: pixel, [`${letter}axis`]: id })[letter];
  const [from, to] = range.map((end) => pixelOf(type === 'log' ? 10 ** end : end));
  if (ref !== id) return between(from, to, ref === 'paper' ? (domain as [number, number]) : undefined);
  const linear = between(from, to, range as [number, number]);
  if (type === 'date' || (type === 'log' && !exponents)) return { toPixel: pixelOf, toValue: valueAt };
  return {
    ...linear,
    toPixel: (value) => (typeof value === 'number' || type === 'log' ? linear.toPixel(value) : pixelOf(value)),
  };
}

/** The changes that give an item another reference, and keep it where it is. */
function rereferenced(session: Session, path: string, ref: string): Change[] {
  const owner = parentOf(path);
  const item = getAt(session.resolved, owner) as Attributes;
  const letter = path.at(-4) as Letter;
  const ruler = (name: unknown): Ruler => rulerOf(session, letter, `${name}`, usesExponents(path));
  const change = (name: string, value: unknown): Change => set(`${owner}.${name}`, value);
  const [own, tail] = [item[`${letter}ref`], `a${letter}`];
  const before = ruler(own);
  // An arrow's tail is either an offset in pixels, or has its head's reference.
  const isTailPlaced = item[`${tail}ref`] === own;
  if (path.endsWith(`.${tail}ref`)) {
    const head = before.toPixel(item[letter]);
    const pixel = isTailPlaced ? before.toPixel(item[tail]) : head + Number(item[tail]);
    return [set(path, ref), change(tail, ref === 'pixel' ? rounded(pixel - head) : before.toValue(pixel))];
  }
  const after = ruler(ref);
  const moved = (value: unknown): unknown => after.toValue(before.toPixel(value));
  const names = item[`${letter}sizemode`] === 'pixel' ? [`${letter}anchor`] : [letter, `${letter}0`, `${letter}1`];
  const changes = [...names, ...(isTailPlaced ? [tail] : [])].flatMap((name) =>
    item[name] === undefined ? [] : change(name, moved(item[name])),
  );
  if (isTailPlaced) changes.push(change(`${tail}ref`, ref));
  const extent = item[`size${letter}`];
  if (typeof extent === 'number') {
    const unit = ({ toValue }: Ruler): number => {
      const [a, b] = [0, 100]
        .map(toValue)
        .map((value) => (typeof value === 'string' ? parseDate(value) : (value as number)));
      return Math.abs(b - a);
    };
    changes.push(change(`size${letter}`, rounded((extent * unit(after)) / unit(before))));
  }
  return [set(path, ref), ...changes];
}

export const reference: Control = (view) => {
  const { field, locale } = view;
  const {
    session,
    paths: [path],
  } = field;
  const letter = path.at(-4);
  const item = getAt(session.resolved, parentOf(path)) as Attributes;
  const axes = numberedIn(session.resolved, `${letter}axis`).map((name) => name.replace('axis', ''));
  const refs = /\.a.ref$/.test(path)
    ? ['pixel', ...axes.filter((id) => id === item[`${letter}ref`])]
    : ['paper', ...axes];
  // A path's coordinates are in its text.
  const offered = item.type === 'path' ? [] : refs;
  const options = offered.map((value) => ({
    value,
    label: axes.includes(value) ? axisLabel(value, locale) : wordFor(value, locale),
  }));
  return dropDown(view, options, (ref) => field.edit((each) => rereferenced(session, each, `${ref}`)));
};
