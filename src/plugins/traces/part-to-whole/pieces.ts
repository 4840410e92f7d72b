// What pies and hierarchies share: a trace is a list of pieces, each with an outline and a label that must fit it.
import {
  at,
  type Box,
  color,
  contrast,
  data,
  derived,
  type DrawContext,
  type Font,
  fontAt,
  lighten,
  type Locale,
  type Mark,
  number,
  parseColor,
  type PathMark,
  pattern,
  patternPaint,
  perPoint,
  type Placement,
  placeText,
  pointFont,
  type PointRecord,
  type Series,
  style,
  type SubplotFrame,
  templateAttributes,
  TEXT_PAD,
  type TextMark,
  type TextSize,
  toNumber,
  type TraceContext,
  type TraceDefaults,
  type TraceOf,
  type TraceType,
} from '../../../entries/plugin.js';

export const pieceMarker = {
  colors: data(),
  line: style({ color: perPoint(color(derived)), width: perPoint(number(derived as number, 0)) }),
  pattern,
};

export const pieceAttributes = {
  labels: data(),
  values: data(),
  marker: pieceMarker,
  ...style({ ...templateAttributes, textfont: pointFont, insidetextfont: pointFont, outsidetextfont: pointFont }),
};
export type PieceTrace = TraceOf<typeof pieceAttributes>;

export interface Label {
  text: string;
  font: Font;
  /** The largest scale at which it fits. */
  fit: number;
  /** Where the point `anchor` of its box goes. */
  at: Placement;
  anchor?: [number, number];
  align?: TextMark['align'];
}

export interface Piece {
  /** Its place in the trace's arrays. */
  index: number;
  d: string;
  color: string;
  look?: Partial<PathMark>;
  label?: Label;
  /** What a hover label points at. */
  tip: { x: number; y: number };
  holds(x: number, y: number): boolean;
  describe(): Pick<PointRecord, 'fields' | 'labels' | 'body'>;
}

export function lineDefaults(
  { marker: { line, pattern } }: PieceTrace,
  { layout }: TraceDefaults,
  color = layout.paper_bgcolor,
  width = 1,
): void {
  pattern.bgcolor ??= pattern.fillmode === 'replace' ? layout.paper_bgcolor : undefined;
  line.color ??= color;
  line.width ??= width;
}

/** With `background`, the font of a label on a piece of that colour; without, of one beside it. */
export function pieceFont(trace: PieceTrace, index: number, { layout }: TraceContext, background?: string): Font {
  const base = fontAt(
    trace.textfont,
    index,
    background ? { ...layout.font, color: contrast(background) } : layout.font,
  );
  const font = fontAt(background ? trace.insidetextfont : trace.outsidetextfont, index, base);
  return layout.uniformtext.mode ? { ...font, size: Math.max(font.size, layout.uniformtext.minsize) } : font;
}

/** The largest scale at which text fits a box, with a little room around it if there is any. */
export function fitInBox({ width, height }: Box, size: TextSize): number {
  const pad = Math.min(width, height) > 2 * TEXT_PAD ? 2 * TEXT_PAD : 0;
  return Math.max(0, Math.min((width - pad) / size.width, (height - pad) / size.height));
}

export const formatValue = (value: number, locale: Locale): string => locale.number(value, ',.10~r');
export const formatShare = (share: number, locale: Locale): string => locale.number(share, '.3~p');

/** Gives each key one colour over all traces: the first that a trace names for it, else the next of the colourway. */
export function colorBook(
  colorway: readonly string[],
  extend: boolean,
): { note(key: string, color: unknown): void; pick(key: string, color: unknown, inherited?: string): string } {
  const colors = [
    ...colorway,
    ...(extend ? [0.2, -0.2] : []).flatMap((by) => colorway.map((color) => lighten(color, by))),
  ];
  const known = new Map<string, string>();
  let used = 0;
  return {
    note: (key, color) => void (parseColor(color) && !known.has(key) && known.set(key, color as string)),
    pick(key, color, inherited) {
      if (!known.has(key) && !inherited) known.set(key, colors[used++ % colors.length]);
      return (parseColor(color) ? color : (known.get(key) ?? inherited)) as string;
    },
  };
}

export function outlineOf(
  { marker }: PieceTrace,
  { index, d, color }: Pick<Piece, 'index' | 'd' | 'color'>,
  area?: Box,
): PathMark {
  const { line } = marker;
  return {
    kind: 'path',
    d,
    fill: patternPaint(marker.pattern, index, color, area),
    stroke: at(line.color, index) || '#444',
    width: toNumber(at(line.width, index)) || 0,
    miter: 1,
  };
}

/** The hooks of a type whose `layOut` gives its pieces, and any marks beside them. */
export function pieceHooks<T extends PieceTrace, C, L>(
  layOut: (series: Series<T, C, SubplotFrame>, context: DrawContext<L>) => { pieces: Piece[]; marks?: Mark[] },
): Pick<TraceType<T, C, SubplotFrame, L>, 'coordinates' | 'marks' | 'hover' | 'point'> {
  type Placed = Series<T, C, SubplotFrame>;
  const known = new WeakMap<SubplotFrame, ReturnType<typeof layOut>>();
  const laidOut = (series: Placed, context: DrawContext<L>): ReturnType<typeof layOut> => {
    const result = known.get(series.frame) ?? layOut(series, context);
    known.set(series.frame, result);
    return result;
  };
  const sizeOf = ({ font, fit }: Label): number => font.size * Math.min(1, fit);
  const uniformSize = (family: Placed[], context: DrawContext<L>): number =>
    family
      .flatMap((series) => laidOut(series, context).pieces.map(({ label }) => (label ? sizeOf(label) : 0)))
      .reduce(
        (least, size) => (size && size >= context.layout.uniformtext.minsize ? Math.min(least, size) : least),
        Infinity,
      );
  const pointOf = (piece?: Piece): PointRecord | undefined =>
    piece && {
      index: piece.index,
      color: piece.color,
      box: { ...piece.tip, width: 0, height: 0 },
      ...piece.describe(),
    };
  return {
    coordinates: 'domain',
    marks(series, context) {
      const { pieces, marks = [] } = laidOut(series, context);
      const { mode, minsize } = context.layout.uniformtext;
      const uniform = mode && context.together(uniformSize);
      const labels = pieces.flatMap(({ label }) => {
        if (!label?.text || (mode === 'hide' && sizeOf(label) < minsize)) return [];
        const { text, font, at, align, anchor = [] } = label;
        const scale = Math.min(1, uniform ? (uniform < Infinity ? uniform : minsize) / font.size : label.fit);
        return scale > 0 ? placeText(context.measure, { text, font, align, scale, ...at }, ...anchor) : [];
      });
      return [
        ...pieces.map((piece) => ({ ...outlineOf(series.trace, piece, series.frame.box), ...piece.look })),
        ...labels,
        ...marks,
      ];
    },
    hover(series, { x, y }, context) {
      const point = pointOf(laidOut(series, context).pieces.findLast((piece) => piece.holds(x, y)));
      return point ? [{ ...point, distance: 0 }] : [];
    },
    point: (series, index, context) => pointOf(laidOut(series, context).pieces[index]),
  };
}
