/** How a language writes numbers and dates. The names are those of Plotly's locale modules. */
export interface Formats {
  decimal: string;
  thousands: string;
  grouping: number[];
  currency: [string, string];
  days: string[];
  shortDays: string[];
  months: string[];
  shortMonths: string[];
  /** The names of the months in a date that has a day, where the language bends them: `мая` for `май`. */
  besideDay?: { months: string[]; shortMonths: string[] };
  periods: string[];
  /** d3 time formats, for `%c`, `%x` and `%X`. */
  dateTime: string;
  date: string;
  time: string;
  /** d3 time formats, for automatic tick and hover labels. */
  year: string;
  month: string;
  dayMonth: string;
  dayMonthYear: string;
}

/** One element's language. It is the same object for as long as nothing in it changes. */
export interface Locale {
  name: string;
  rtl: boolean;
  formats: Formats;
  /**
   * The translation of an English text, with its `{placeholders}` filled in. `count` picks the plural form.
   * The key must be a literal, so that it can be extracted.
   */
  t(key: string, values?: Record<string, string | number>, context?: string): string;
  /** A number in a d3 format, with a true minus sign. A format that d3 refuses gives the plain number, and calls `onRefusal`. */
  number(value: number, format: string, onRefusal?: () => void): string;
  /**
   * A clock's time, given as the milliseconds at which UTC shows it, in a d3 time format with Plotly's `%h` and `%3f`.
   * `offset` is how far that clock is ahead of UTC.
   */
  date(clock: number, format: string, offset?: number): string;
  /** The same language with `layout.separators`: the decimal mark, then the thousands mark. */
  withSeparators(separators: string | undefined): Locale;
}

/** Marks an English text for the translators. It is looked up where it is shown. */
export const msg = (key: string): string => key;
