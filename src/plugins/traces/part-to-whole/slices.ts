// What pies and funnel areas share: values summed by label, and a title.
import {
  anchorShare,
  at,
  boolean,
  boxPath,
  type CalculatedSeries,
  choice,
  colors,
  data,
  derived,
  doubtAbout,
  type DrawContext,
  fillTitle,
  flags,
  font,
  hasFlag,
  hoverinfo,
  inheritFont,
  type Mark,
  MAX_SLICES,
  meantItem,
  number,
  own,
  placeText,
  type Schema,
  type Series,
  string,
  style,
  type SubplotFrame,
  templateAt,
  textAt,
  toNumber,
  type TraceContext,
  type TraceDefaults,
  type TraceLayout,
  type TraceOf,
  type TraceType,
  type Values,
} from '../../../entries/plugin.js';
import { colorBook, formatShare, formatValue, outlineOf, type Piece, pieceAttributes } from './pieces.js';

export const sliceAttributes = {
  ...pieceAttributes,
  label0: number(0),
  dlabel: number(1),
  hoverinfo: hoverinfo('label|value|percent'),
  ...style({
    scalegroup: string(''),
    textinfo: flags('label|text|value|percent', derived, 'none'),
    title: {
      text: string(''),
      font,
      position: choice('top left|top center|top right|middle center|bottom left|bottom center|bottom right', derived),
    },
  }),
};
export type SliceTrace = TraceOf<typeof sliceAttributes> & { sort?: boolean };

export interface Slice {
  label: string;
  value: number;
  /** Its places in the trace's arrays. */
  indices: number[];
  color: string;
  hidden: boolean;
}

export interface Slices {
  slices: Slice[];
  /** Of those that are shown. */
  total: number;
}
export type SliceSeries<T = SliceTrace> = Series<T, Slices, SubplotFrame>;

export const colorwayAttributes = (type: string): Schema => ({
  [`${type}colorway`]: colors(),
  [`extend${type}colors`]: boolean(true),
});

const colorwayOf = (type: string, layout: TraceLayout): readonly string[] =>
  (own(layout, `${type}colorway`) as string[] | undefined) ?? layout.colorway;

/** The `automaticLayout` hook of a type with `colorwayAttributes`. */
export const automaticColorway =
  (type: string) =>
  (_: unknown, layout: TraceLayout): Record<string, unknown> => ({ [`${type}colorway`]: colorwayOf(type, layout) });

export const colorBookFor = (type: string, { layout }: TraceContext): ReturnType<typeof colorBook> =>
  colorBook(colorwayOf(type, layout), !!own(layout, `extend${type}colors`));

export function sliceDefaults(trace: SliceTrace, { layout }: TraceDefaults): void {
  if (!(trace.values ?? trace.labels)?.length) trace.visible = false;
  trace.textinfo ??= typeof trace.text === 'string' ? 'percent' : 'text+percent';
  trace.title.position ??= 'top center';
  inheritFont(trace.title.font, layout.font);
}

function readSlices(
  { labels, values, label0, dlabel, sort }: SliceTrace,
  { layout, report, locale }: TraceContext,
): Slices {
  const hidden = new Set(Array.from((own(layout, 'hiddenlabels') as Values | undefined) ?? [], String));
  const byLabel = new Map<string, Slice>();
  const count = Math.min(labels?.length ?? Infinity, values?.length ?? Infinity);
  if (labels && values && labels.length !== values.length)
    report('values', `There are ${labels.length} labels and ${values.length} values. The rest are not drawn.`);
  const doubt = values && !ArrayBuffer.isView(values) && doubtAbout(values);
  if (doubt) report('values', doubt);
  let refused: number | undefined;
  for (let i = 0; i < count; i++) {
    const value = values ? toNumber(meantItem(values, i)) : 1;
    const label =
      `${labels ? (meantItem(labels, i) ?? '') : label0 + i * dlabel}`.replace(/^NaN$/, '') || locale.t('(no label)');
    if (!(value >= 0) && (values?.[i] ?? '') !== '' && !Object.is(values?.[i], NaN)) refused ??= i;
    if (isNaN(value)) continue;
    const slice = byLabel.get(label) ?? { label, value: 0, indices: [], color: '', hidden: hidden.has(label) };
    slice.value += value;
    slice.indices.push(i);
    if (byLabel.set(label, slice).size > MAX_SLICES) throw new Error(`There can be at most ${MAX_SLICES} slices.`);
  }
  if (refused !== undefined)
    report(`values[${refused}]`, 'A share is a number of at least 0. Labels that add up to less are not drawn.');
  const slices = [...byLabel.values()].filter(({ value }) => value >= 0);
  if (sort) slices.sort((a, b) => b.value - a.value);
  return { slices, total: slices.reduce((sum, slice) => sum + (slice.hidden ? 0 : slice.value), 0) };
}

export function sliceHooks<T extends SliceTrace>(
  type: string,
): Pick<
  TraceType<T, Slices>,
  'name' | 'layoutAttributes' | 'automaticLayout' | 'wantsLegend' | 'calc' | 'arrangements' | 'count' | 'legend'
> {
  const run = (family: CalculatedSeries<T, Slices>[], context: TraceContext): Slices[] => {
    const book = colorBookFor(type, context);
    const given = (trace: T, { indices }: Slice): unknown => indices.map((i) => trace.marker.colors?.[i]).find(Boolean);
    for (const { trace, calc } of family) for (const slice of calc.slices) book.note(slice.label, given(trace, slice));
    return family.map(({ trace, calc }) => ({
      ...calc,
      slices: calc.slices.map((slice) => ({ ...slice, color: book.pick(slice.label, given(trace, slice)) })),
    }));
  };
  return {
    name: type,
    layoutAttributes: { hiddenlabels: data(), ...colorwayAttributes(type) },
    automaticLayout: automaticColorway(type),
    wantsLegend: () => true,
    calc: ({ trace }, context) => readSlices(trace, context),
    arrangements: [{ run }],
    count: ({ calc }) => calc.slices.length,
    legend: ({ trace, calc }) =>
      (calc?.slices ?? []).map(({ label, color, indices: [index] }) => {
        const swatch = outlineOf(trace, { index, color, d: boxPath({ x: -6, y: -6, width: 12, height: 12 }) });
        return { label, swatch: [{ ...swatch, width: Math.min(swatch.width ?? 0, 2) }] };
      }),
  };
}

/** A slice's piece but for its geometry, and the text of its label. */
export function wordSlice(
  series: SliceSeries,
  slice: Slice,
  context: TraceContext,
): Pick<Piece, 'index' | 'color' | 'describe'> & { text: string } {
  const { trace, calc } = series;
  const { label, value, indices, color } = slice;
  const percent = value / calc.total;
  const first = (texts: unknown): string => indices.map((i) => textAt(texts, i)).find(Boolean) ?? '';
  const labels = { label, value: formatValue(value, context.locale), percent: formatShare(percent, context.locale) };
  const lines = (shows: (flag: string) => boolean, text: string): string =>
    Object.entries({ label, text, value: labels.value, percent: labels.percent })
      .flatMap(([flag, line]) => (shows(flag) && line) || [])
      .join('<br>');
  const fields = { label, value, percent, color, text: first(trace.text), pointNumbers: indices };
  const describe = (): ReturnType<Piece['describe']> => ({
    fields,
    labels,
    body: (shows) => lines(shows, first(trace.hovertext) || fields.text),
  });
  const index = indices.find((i) => at(trace.texttemplate, i)) ?? indices[0];
  const text =
    templateAt(series, index, () => ({ index, fields, labels }), context) ??
    lines((flag) => hasFlag(trace.textinfo, flag), fields.text);
  return { index: indices[0], color, describe, text };
}

export interface Disc {
  x: number;
  y: number;
  /** Half of its width. */
  radius: number;
  title: Mark[];
}

type ShapeOf<T> = (trace: T) => { aspect: number; reach: number; hole?: number; fullness?: number };

function titleRoom({ trace: { title }, frame }: SliceSeries, { measure }: TraceContext): number {
  const beside = title.text && title.position !== 'middle center';
  return beside ? Math.min(measure(title.text, title.font).height, frame.box.height / 2) : 0;
}

/** Places the figures of one type. `shapeOf` gives a figure's height for its width, and how far it reaches. */
export function discsOf<T extends SliceTrace>(
  shapeOf: ShapeOf<T>,
): (series: SliceSeries<T>, context: DrawContext) => Disc {
  const largest = (series: SliceSeries<T>, context: DrawContext): number => {
    const [{ aspect, reach }, { width, height }] = [shapeOf(series.trace), series.frame.box];
    return Math.min(width, (height - titleRoom(series, context)) / aspect) / 2 / reach;
  };
  /** In proportion to the radius, so that areas are in proportion to totals. */
  const sizeOf = ({ calc, trace }: SliceSeries<T>): number => Math.sqrt(calc.total / (shapeOf(trace).fullness ?? 1));
  const scalesOf = (family: SliceSeries<T>[], context: DrawContext): Map<string, number> =>
    family.reduce((scales, series) => {
      const { scalegroup } = series.trace;
      return scales.set(
        scalegroup,
        Math.min(scales.get(scalegroup) ?? Infinity, largest(series, context) / sizeOf(series) || Infinity),
      );
    }, new Map<string, number>());
  return (series, context) => {
    const { scalegroup } = series.trace;
    const scaled = scalegroup && (context.together(scalesOf).get(scalegroup) as number) * sizeOf(series);
    return discWith(series, Math.min(largest(series, context), scaled || Infinity), shapeOf(series.trace), context);
  };
}

/** Where a trace's figure lies in its box, beside its title. */
function discWith(
  series: SliceSeries,
  radius: number,
  { aspect, reach, hole = 0 }: ReturnType<ShapeOf<never>>,
  context: DrawContext,
): Disc {
  const [{ measure, layout, locale }, { trace }, { box }] = [context, series, series.frame];
  const [down, across] = trace.title.position.split(' ').map(anchorShare);
  const room = titleRoom(series, context);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2 + (0.5 - down) * room];
  const [text, { font }] = [fillTitle(trace.title.text, { layout, locale }, trace), trace.title];
  const size = measure(text, font);
  const wide = across === 0.5 ? box.width : box.width / 2 + radius * reach;
  const scale = Math.min(
    1,
    room ? Math.min(wide / size.width, room / size.height) : (2 * hole * radius) / Math.hypot(size.width, size.height),
  );
  const place = { x: x + (2 * across - 1) * radius * reach, y: y + (2 * down - 1) * radius * reach * aspect };
  return {
    x,
    y,
    radius,
    title: text && scale ? [placeText(measure, { text, font, scale, ...place }, across, 1 - down)] : [],
  };
}
