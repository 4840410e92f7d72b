// What the trace types with a list of `dimensions` share.
import {
  type Attributes,
  boolean,
  colorAt,
  type ColorUse,
  columnOf,
  data,
  type Each,
  type FieldHint,
  isList,
  listOf,
  msg,
  numbersOf,
  plainText,
  type Report,
  type Resolved,
  type Series,
  string,
  type TraceContext,
} from '../../../entries/plugin.js';

export const dimensionAttributes = { visible: boolean(true), label: string(''), values: data() };
export type Dimension = Resolved<typeof dimensionAttributes>;

/** Hides the dimensions that have no values and those past the `most` that are drawn, and the trace if none is left. */
export function dimensionDefaults(
  trace: { visible: unknown; dimensions: Dimension[] },
  most: number,
  report: Report,
): void {
  let shown = 0;
  trace.dimensions.forEach((dimension, i) => {
    dimension.visible &&= !!dimension.values?.length;
    if (!dimension.visible || ++shown <= most) return;
    dimension.visible = false;
    if (shown === most + 1) report(`dimensions[${i}]`, `Only the first ${most} dimensions are drawn.`, 'error');
  });
  if (!shown) trace.visible = false;
}

/** The indices of the dimensions that are drawn. */
export const shownIndices = (dimensions: readonly Dimension[]): number[] =>
  dimensions.flatMap(({ visible }, i) => (visible ? i : []));

/** How many rows every shown dimension has. One that has fewer than the longest is reported. */
export function rowCountOf(dimensions: readonly Dimension[], report: Report): number {
  const lengths = shownIndices(dimensions).map((i) => [i, dimensions[i].values?.length ?? 0]);
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...lengths.map(([, length]) => length)));
  for (const [i, length] of lengths) {
    if (length < most)
      report(
        `dimensions[${i}].values`,
        `This has ${length} values, but another dimension has ${most}. Only the first ${least} rows are drawn.`,
      );
  }
  return least;
}

/** The fields that every point has, which a column's label must not hide. */
const RESERVED = /^(curveNumber|pointNumbers?|pointIndex|pointIndices|binNumber|kind|bbox|data|fullData|__proto__)$/;

/** A name for each column in events, templates and CSV: its label, or its number where that is missing or taken. */
export function fieldNames(labels: readonly string[], taken: readonly string[] = []): string[] {
  const used = new Set(taken);
  return labels.map((label, i) => {
    let name = plainText(label).trim();
    while (!name || used.has(name) || RESERVED.test(name)) name = `${name} #${i + 1}`.trim();
    used.add(name);
    return name;
  });
}

/** One row's values, by the names of their columns. */
export const rowFields = (names: readonly string[], valueAt: (column: number) => unknown): Attributes =>
  Object.fromEntries(names.map((name, column) => [name, valueAt(column)]));

interface LineColored {
  trace: { line: { color: Each<string> } };
}

/** The `colors` hook of a type whose rows are coloured by `line.color`. */
export function lineColorUses({ trace: { line } }: LineColored, { data }: TraceContext): ColorUse[] {
  const { min, max } = columnOf(isList(line.color) ? numbersOf(line.color, data) : [], data);
  return min <= max ? [{ path: 'line', extent: [min, max] }] : [];
}

export const rowColor = ({ trace, colors }: LineColored & Pick<Series, 'colors'>, row: number): string =>
  colorAt(trace.line.color, row, colors.line);

/** The editor offers the columns of this many dimensions. */
const EDITED_DIMENSIONS = 6;

export const DIMENSION_FIELDS: FieldHint[] = listOf(EDITED_DIMENSIONS, (i) => [
  { attr: `dimensions[${i}].values`, label: msg('Values') },
  { attr: `dimensions[${i}].label`, label: msg('Label') },
]).flat();
