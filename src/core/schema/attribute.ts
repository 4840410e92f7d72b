// The kinds of attribute. Each attribute is declared once, with one of these, beside the code that uses it.
import type { Each } from '../data/each.js';
import type { Values } from '../data/values.js';

export type Kind =
  | 'number'
  | 'integer'
  | 'angle'
  | 'boolean'
  | 'string'
  | 'choice'
  | 'flags'
  | 'color'
  | 'colors'
  | 'colorscale'
  | 'data'
  | 'reference'
  | 'tuple'
  | 'any'
  | 'list'
  | 'numbered'
  | 'notDrawn'
  /** Stands for a layout attribute of a plugin that is not at work. What is given is kept, unchecked. */
  | 'unloaded';

/** The earliest stage that a change makes stale. `calc`, `arrange` and `extents` may not read a `draw` attribute. */
export type Stage = 'calc' | 'draw';

export class Attribute<T = unknown> {
  declare readonly kind: Kind;
  declare readonly default: T;
  declare readonly stage?: Stage;
  declare readonly min?: number;
  declare readonly max?: number;
  /** The choices, the flags, or the stem of a reference. */
  declare readonly values?: readonly unknown[];
  /** Values that are allowed whatever the kind, such as `auto`. */
  declare readonly extras?: readonly unknown[];
  /** Whether a data array may stand in for the value. */
  declare readonly perPoint?: boolean;
  /** Whether a function may stand in for the value. */
  declare readonly callable?: boolean;
  /** Of a list or a numbered object. */
  declare readonly schema?: Schema;
  /** Of a tuple. */
  declare readonly item?: Attribute;

  constructor(fields: Partial<Attribute<unknown>>) {
    Object.assign(this, fields);
  }
}

export interface Schema {
  readonly [name: string]: Attribute | Schema;
}

/** The object that a schema resolves to. */
export type Resolved<S> = { -readonly [K in keyof S]: S[K] extends Attribute<infer T> ? T : Resolved<S[K]> };

/** Stops of a colour scale, from 0 to 1. */
export type ColorStops = readonly (readonly [number, string])[];

/**
 * Stands for a default that depends on other attributes. The value is undefined until a `defaults` function fills
 * it in, and is typed as always there.
 */
export const derived = undefined as never;

interface Maker<T> {
  (): Attribute<T | undefined>;
  (fallback: T): Attribute<T>;
}

interface NumberMaker {
  (fallback?: undefined, min?: number, max?: number): Attribute<number | undefined>;
  (fallback: number, min?: number, max?: number): Attribute<number>;
}

const maker =
  (kind: Kind, stage?: Stage) =>
  (fallback?: unknown, min?: number, max?: number): Attribute<never> =>
    new Attribute({ kind, stage, default: fallback, min, max });

export const number: NumberMaker = maker('number');
export const integer: NumberMaker = maker('integer');
/** Degrees, brought into −180 to 180. */
export const angle: Maker<number> = maker('angle');
export const boolean: Maker<boolean> = maker('boolean');
export const string: Maker<string> = maker('string');
export const color: Maker<string> = maker('color', 'draw');
export const colors: Maker<readonly string[]> = maker('colors');
export const colorscale: Maker<ColorStops> = maker('colorscale', 'draw');
/** A data array, decoded. */
export const data: () => Attribute<Values | undefined> = maker('data');
export const anything: (fallback?: unknown) => Attribute<unknown> = maker('any');

/** Text that is no label, such as a URL or a path, and so may have any length. */
export const longString = (): Attribute<string | undefined> => new Attribute({ kind: 'string', max: Infinity });

/** Writes a value, given in data units. */
export type Formatter = (value: unknown) => unknown;
/** A d3 format, or a function. */
export const format = (): Attribute<string | Formatter> =>
  new Attribute({ kind: 'string', default: '', callable: true });

/** A number from 0 to 1. */
export const fraction = (fallback: number): Attribute<number> => number(fallback, 0, 1);
export const opacity = (fallback: number = 1): Attribute<number> => style(fraction(fallback));

type Words<S extends string> = S extends `${infer Word}|${infer Rest}` ? Word | Words<Rest> : S;

/** One of the words in `a|b|c`. The default is the first, unless one is given. */
export function choice<S extends string>(words: S, ...fallback: [Words<S>?]): Attribute<Words<S>> {
  const values = words.split('|');
  return new Attribute({ kind: 'choice', values, default: fallback.length ? fallback[0] : values[0] });
}

/** One of a list of values of any type. */
export function oneOf<const T>(values: readonly T[], fallback: NoInfer<T>): Attribute<T> {
  return new Attribute({ kind: 'choice', values, default: fallback });
}

/** Any of the words in `a|b|c`, joined with `+`, or one of the `extras` alone. */
export function flags(words: string, fallback: string, extras = ''): Attribute<string> {
  return new Attribute({
    kind: 'flags',
    values: words.split('|'),
    extras: extras ? extras.split('|') : [],
    default: fallback,
  });
}

/** The id of a numbered thing, such as `x`, `x2` or `legend3`. `x1` resolves to `x`. */
export function reference(stem: string): Attribute<string | undefined>;
export function reference(stem: string, fallback: string): Attribute<string>;
export function reference(stem: string, fallback?: string): Attribute<string | undefined> {
  return new Attribute({ kind: 'reference', values: stem.split('|'), default: fallback });
}

/** A short array that is one value, such as a range. An item that is wrong or missing takes the default's. */
export function tuple<T>(item: Attribute<T>): Attribute<T[] | undefined>;
export function tuple<T>(item: Attribute<T>, fallback: T[]): Attribute<T[]>;
export function tuple<T>(item: Attribute<T>, fallback?: T[]): Attribute<T[] | undefined> {
  return new Attribute({ kind: 'tuple', item, default: fallback });
}

/** Also allows these values: `or(angle(derived), 'auto')`. With `fallback`, the first of them is the default. */
export function or<T, const E>(attribute: Attribute<T>, extras: readonly E[], fallback?: 'default'): Attribute<T | E> {
  return new Attribute({
    ...attribute,
    extras: [...(attribute.extras ?? []), ...extras],
    default: fallback ? extras[0] : attribute.default,
  });
}

/** Also allows a data array, whose items are not checked: read them as `unknown` would be read. */
export function perPoint<T>(attribute: Attribute<T>): Attribute<T | Exclude<Each<NonNullable<T>>, T>> {
  return new Attribute({ ...attribute, perPoint: true });
}

/** Marks an attribute, or all in a group, as one that only drawing and hover read. */
export function style<S extends Attribute | Schema>(node: S): S {
  if (node instanceof Attribute) return new Attribute({ ...node, stage: 'draw' }) as S;
  return Object.fromEntries(Object.entries(node).map(([name, child]) => [name, style(child)])) as S;
}

const listItem = { name: string(), templateitemname: string() };

/** A list of objects. Items keep their places; the template's named items follow them. */
export function list<S extends Schema>(schema: S): Attribute<Resolved<S & typeof listItem>[]> {
  return new Attribute({ kind: 'list', schema: { ...listItem, ...schema }, default: Object.freeze([]) });
}

/** A layout object that may come several times: `xaxis`, `xaxis2` … Only those given or asked for are resolved. */
export function numbered<S extends Schema>(schema: S): Attribute<Resolved<S> | undefined> {
  return new Attribute({ kind: 'numbered', schema });
}

/** Valid in Plotly, but not drawn here: setting one is reported, unless it is set to one of `harmless`. */
export function notDrawn(names: string, ...harmless: unknown[]): Record<never, never> {
  return Object.fromEntries(
    names.split('|').map((name) => [name, new Attribute({ kind: 'notDrawn', extras: harmless })]),
  );
}

/** Attributes that are accepted with any value and that drawing does not read. */
export function accepted(names: string): Record<never, never> {
  return Object.fromEntries(names.split('|').map((name) => [name, style(anything())]));
}
