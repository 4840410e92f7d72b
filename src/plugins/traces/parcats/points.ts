// What hover, events, the keyboard and the data table say of categories and paths.
import {
  type Attributes,
  type Box,
  contains,
  type DrawContext,
  type Hit,
  type HoverQuery,
  type PointRecord,
} from '../../../entries/plugin.js';
import { fieldNames, rowColor, rowFields } from '../dimensions/columns.js';
import {
  type Band,
  type Block,
  BLOCK_WIDTH,
  type Diagram,
  diagramOf,
  type Parcats,
  type Ribbon,
  ribbonAt,
} from './layout.js';
import type { Path } from './model.js';

const countOf = (paths: Path[]): number => paths.reduce((sum, { count }) => sum + count, 0);
const pathsIn = ({ bands }: Block): Path[] => bands.flatMap(({ paths }) => paths);

/** Rows of a higher colour value are painted later. */
export const paintingOrder = ({ ribbons }: Diagram): Ribbon[] =>
  [...ribbons].sort((a, b) => Number(a.path.color) - Number(b.path.color) || 0);

/** A record of some paths. `odds` gives the lines on probability, from the share of all rows and a way to write one. */
function recordOf(
  series: Parcats,
  paths: Path[],
  { locale }: DrawContext,
  fields: Attributes,
  odds: (share: string, write: (share: number) => string) => string[],
): Pick<PointRecord, 'index' | 'fields' | 'labels' | 'body' | 'name'> {
  const rows = paths.flatMap((path) => path.rows).sort((a, b) => a - b);
  const count = countOf(paths);
  const probability = count / series.calc.total;
  const write = (share: number): string => locale.number(share, '.3f');
  const labels = { count: locale.number(count, '~f'), probability: write(probability) };
  const isAsked = series.trace.hoverinfo !== 'all';
  return {
    index: rows[0] ?? -1,
    name: '',
    fields: { ...fields, count, probability, pointNumbers: rows },
    labels,
    body: (shows) =>
      [
        ...(shows('count') ? [locale.t('Count: {value}', { value: labels.count })] : []),
        ...(isAsked && shows('probability') ? odds(labels.probability, write) : []),
      ].join('<br>'),
  };
}

function blockRecord(series: Parcats, block: Block, context: DrawContext): PointRecord {
  const { column, category, box } = block;
  const fields = { category: category.label, dimension: column.index, constraints: { [column.index]: category.value } };
  const record = recordOf(series, pathsIn(block), context, fields, (share) => [`P(${category.label}): ${share}`]);
  return { ...record, kind: 'category', box, color: 'lightgray' };
}

function bandRecord(series: Parcats, block: Block, band: Band, context: DrawContext): PointRecord {
  const { column, category } = block;
  const [{ color, rows }] = band.paths;
  const isAlike = (path: Path): boolean => path.color === color;
  const paths = pathsIn(block).filter(isAlike);
  const [bandcolorcount, colorcount] = [countOf(paths), countOf(series.calc.paths.filter(isAlike))];
  const fields = {
    category: category.label,
    dimension: column.index,
    categorycount: category.count,
    colorcount,
    bandcolorcount,
    constraints: { [column.index]: category.value, color },
  };
  const word = context.locale.t('color');
  const record = recordOf(series, paths, context, fields, (share, write) => [
    `P(${word} ∩ ${category.label}): ${share}`,
    `P(${category.label} | ${word}): ${write(bandcolorcount / colorcount)}`,
    `P(${word} | ${category.label}): ${write(bandcolorcount / category.count)}`,
  ]);
  return { ...record, kind: 'band', box: band.box, color: rowColor(series, rows[0]) };
}

function pathRecord(series: Parcats, path: Path, box: Box, context: DrawContext): PointRecord {
  const { trace, calc } = series;
  const categories = calc.columns.map((column, i) => column.categories[path.places[i]]);
  const names = fieldNames(
    calc.columns.map(({ index }) => trace.dimensions[index].label),
    ['count', 'probability', 'constraints'],
  );
  const constraints = Object.fromEntries(calc.columns.map(({ index }, i) => [index, categories[i].value]));
  const fields = {
    ...rowFields(names, (i) => categories[i].label),
    constraints: { ...constraints, color: path.color },
  };
  const { hovertemplate, hovertemplatefallback } = trace.line;
  return {
    ...recordOf(series, [path], context, fields, (share) => [`P: ${share}`]),
    kind: 'path',
    settings: { ...trace, hovertemplate, hovertemplatefallback },
    box,
    color: rowColor(series, path.rows[0]),
  };
}

export function hover(series: Parcats, { x, y }: HoverQuery, context: DrawContext): Hit[] {
  const diagram = diagramOf(series, context);
  const column = diagram.blocks[diagram.lefts.findIndex((left) => x >= left && x <= left + BLOCK_WIDTH)];
  const block = column?.find(({ box }) => contains(box, x, y));
  const band = block?.bands.find(({ box }) => contains(box, x, y));
  let records: PointRecord[] = [];
  if (block && band) {
    const { hoveron } = series.trace;
    const others = hoveron === 'dimension' ? column.filter((other) => other !== block) : [];
    records =
      hoveron === 'color'
        ? [bandRecord(series, block, band, context)]
        : [block, ...others].map((each) => blockRecord(series, each, context));
  } else {
    const found = ribbonAt(series, diagram.lefts, paintingOrder(diagram), x, y);
    if (found)
      records = [pathRecord(series, found.ribbon.path, { x: found.x, y: found.y, width: 0, height: 0 }, context)];
  }
  return records.map((record, distance) => ({ ...record, distance }));
}

/** The keyboard and the data table go through the paths. */
export function point(series: Parcats, index: number, context: DrawContext): PointRecord {
  const { ribbons, lefts } = diagramOf(series, context);
  const { path, tops, height } = ribbons[index];
  return pathRecord(series, path, { x: lefts[0], y: tops[0], width: BLOCK_WIDTH, height }, context);
}
