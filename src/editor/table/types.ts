import type { Problem } from '../../core/figure/types.js';
import type { Locale } from '../../core/i18n/locale.js';
import type { DateOrder } from './dates.js';
import type { DecimalMark } from './numbers.js';

export type TableSource = ArrayBuffer | ArrayBufferView | Blob | string;
export type Cell = string | number | null;
export type ColumnType = 'number' | 'date' | 'text';
/** How a column is read: as text, as dates in this order or as a spreadsheet's count of days, or as numbers with this decimal mark. */
export type Reading = 'text' | DateOrder | 'serial' | DecimalMark;

/** Its `path` is a column's name, or empty for the whole file. */
export interface TableProblem extends Problem {
  /** The readings that the person can choose from, for the `readings` option. */
  choices?: Reading[];
}

export interface Table {
  columns: Record<string, Cell[]>;
  /** The columns' names in the file's order, which an object does not keep for names such as `2024`. */
  names: string[];
  types: Record<string, ColumnType>;
  problems: TableProblem[];
  /** How each column was read. */
  readings?: Record<string, Reading>;
  /** The header's place among the rows that are not empty, from 1. It is 0 when there is none. */
  headerRow?: number;
  /** The names of a workbook's sheets. */
  sheets?: string[];
}

export interface TableOptions {
  /** By column name, where the file leaves it open. */
  readings?: Record<string, Reading>;
  /** Readings that were chosen for an earlier file. Each counts only if it suits this one. */
  usualReadings?: Record<string, Reading>;
  /** As in the result, in place of the guess. */
  headerRow?: number;
  /** The sheet of a workbook. Without it, the first that has any cells. */
  sheet?: string;
  /** Called with a share from 0 to 1. */
  onProgress?(share: number): void;
  /** Makes the promise reject. */
  signal?: AbortSignal;
  /** The element in whose language problems are worded. */
  element?: Element;
}

/** One file's reading in progress. */
export interface Job {
  t: Locale['t'];
  report(message: string, more?: Partial<TableProblem>): void;
  /** Lets the page run, if it has waited long enough. */
  breathe(share?: number): Promise<void>;
}
