// The columns that there are to choose from: the app's, those that it loads on demand, and the person's own table.
import { isDataArray } from '../../core/data/values.js';
import { own } from '../../core/figure/equal.js';
import { isWithin } from '../../core/figure/path.js';
import type { Change } from '../../core/figure/types.js';
import type { Reading } from '../table/types.js';
import type { OwnTable } from './own-table.js';
import { type ColumnNames, type DataSources, valuesOf } from './references.js';

export interface ColumnOption {
  value: string;
  label: string;
}

export type LoadColumn = (name: string) => unknown;

export interface Supply {
  dataSources?: DataSources | null;
  dataSourceOptions?: readonly ColumnOption[] | null;
  loadColumn?: LoadColumn | null;
}

interface Request {
  done: Promise<void>;
  column?: unknown;
  failure?: string;
}

export class Columns {
  /** While the person has a table of their own, the app's columns are set aside, apart from those that it assigns later. */
  table?: OwnTable;
  /** How the person has said that columns are read, by name. It counts for the next file too. */
  readings: Record<string, Reading> = {};
  readonly #newer = new WeakMap<OwnTable, Set<string>>();
  readonly #supplied = new WeakSet<object>();
  readonly #supply: Supply;
  readonly #requests = new Map<string, Request>();
  readonly #claims = new Map<string, string[]>();

  constructor(supply: Supply) {
    this.#supply = supply;
  }

  get options(): ColumnOption[] {
    const { dataSources, dataSourceOptions } = this.#supply;
    const named = (name: string): ColumnOption => ({ value: name, label: name });
    const given = dataSourceOptions ?? Object.keys(dataSources ?? {}).map(named);
    const loaded = this.table?.names.filter((name) => !this.#isApps(name)) ?? [];
    return [...loaded.map(named), ...given.filter(({ value }) => this.#isApps(value))];
  }

  #isApps(name: string): boolean {
    return !this.table || !!this.#newer.get(this.table)?.has(name);
  }

  readonly get = (name: string): unknown =>
    this.#isApps(name)
      ? (own(this.#supply.dataSources, name) ?? this.#requests.get(name)?.column)
      : own(this.table?.columns, name);

  /** Whether the person's table is without this column. */
  lacks(name: string): boolean {
    return !!this.table && !this.get(name);
  }

  labelOf(name: string): string {
    return (this.#isApps(name) && this.#supply.dataSourceOptions?.find(({ value }) => value === name)?.label) || name;
  }

  /** The column of the person's table that is this very array. */
  nameOf(values: unknown): string | undefined {
    return this.table?.names.find((name) => this.get(name) === values);
  }

  values(names: ColumnNames, path: string): unknown {
    return valuesOf(names, this.get, path);
  }

  failure(name: string): string | undefined {
    return this.get(name) ? undefined : this.#requests.get(name)?.failure;
  }

  isWaiting(name: string): boolean {
    return this.#requests.has(name) && !this.get(name) && this.failure(name) === undefined;
  }

  /** Asks the app for those that are missing, once each. Undefined when there is nothing to wait for. */
  load(names: ColumnNames, retry = false): Promise<unknown> | undefined {
    const { loadColumn } = this.#supply;
    const missing = [names].flat().filter((name) => !this.get(name) && (retry || this.failure(name) === undefined));
    if (!loadColumn || !missing.length || this.table) return undefined;
    for (const name of missing.filter((name) => !this.isWaiting(name))) {
      const request: Request = {
        done: new Promise((resolve) => resolve(loadColumn(name))).then(
          (column) => void Object.assign(request, isDataArray(column) ? { column } : { failure: '' }),
          (error) => void (request.failure = `${error?.message ?? error ?? ''}`),
        ),
      };
      this.#requests.set(name, request);
    }
    return Promise.all(missing.map((name) => this.#requests.get(name)?.done));
  }

  /** Notes the columns that were last chosen for a path and are not there yet, or with none that nothing is awaited. */
  claim(path: string, names?: string[]): string[] | undefined {
    if (names) this.#claims.set(path, names);
    else this.#claims.delete(path);
    return names;
  }

  /** Drops the choices that an edit overtakes: by changing their attribute, or the place of their trace. */
  overtake(changes: readonly Change[]): void {
    for (const path of this.#claims.keys()) {
      const index = Number(/\d+/.exec(path));
      const overtakes = (change: Change): boolean =>
        isWithin(path, change.path) && (change.op !== 'splice' || change.index <= index);
      if (changes.some(overtakes)) this.#claims.delete(path);
    }
  }

  claimed(path: string): string[] | undefined {
    return this.#claims.get(path);
  }

  /** Where a choice now belongs. It has no place once it has been overtaken. */
  placeOf(claim: string[] | undefined): string | undefined {
    return [...this.#claims].find(([, each]) => each === claim)?.[0];
  }

  /** The choices under a path, by the rest of theirs. */
  claimsUnder(prefix: string): [string, string[]][] {
    return [...this.#claims].flatMap(([path, claim]) =>
      path.startsWith(prefix) ? [[path.slice(prefix.length), claim]] : [],
    );
  }

  /** Notes columns that the app has assigned. They take the place of the table's of the same name. */
  supersede(names: string[]): void {
    for (const name of names) {
      const column = own(this.#supply.dataSources, name);
      if (isDataArray(column)) this.#supplied.add(column as object);
      if (this.table) this.#newer.set(this.table, (this.#newer.get(this.table) ?? new Set<string>()).add(name));
    }
  }

  /** Whether an array is one of the app's columns, of now or of earlier. */
  wasSupplied(values: unknown): boolean {
    return this.#supplied.has(values as object);
  }
}
