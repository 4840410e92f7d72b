// The columns that there are to choose from: the app's, those that it loads on demand, and the person's own table.
import { isDataArray } from '../../core/data/values.js';
import { own } from '../../core/figure/equal.js';
import { isWithin } from '../../core/figure/path.js';
import type { Change } from '../../core/figure/types.js';
import type { Table } from '../table/types.js';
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
  /** The last table that the person loaded. Its columns come before the app's. */
  table?: Table;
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
    const loaded = this.table?.names ?? [];
    return [...loaded.map(named), ...given.filter(({ value }) => !loaded.includes(value))];
  }

  readonly get = (name: string): unknown =>
    own(this.table?.columns, name) ?? own(this.#supply.dataSources, name) ?? this.#requests.get(name)?.column;

  values(names: ColumnNames): unknown {
    return valuesOf(names, this.get);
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
    if (!loadColumn || !missing.length) return undefined;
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

  /** The app's newer columns take the place of the table's of the same name. */
  supersede(names: string[]): void {
    const { table } = this;
    if (!table) return;
    const kept = table.names.filter((name) => !names.includes(name));
    this.table = {
      ...table,
      names: kept,
      columns: Object.fromEntries(kept.map((name) => [name, table.columns[name]])),
    };
  }
}
