import {
  at,
  boxBetween,
  choice,
  defineTrace,
  fraction,
  insidePolygon,
  msg,
  number,
  perPoint,
  polylinePath,
  style,
  type SubplotFrame,
  type TraceOf,
} from '../../../entries/plugin.js';
import { fitInBox, lineDefaults, type Piece, pieceFont, pieceHooks } from '../part-to-whole/pieces.js';
import {
  discsOf,
  sliceAttributes,
  sliceDefaults,
  sliceHooks,
  type Slices,
  wordSlice,
} from '../part-to-whole/slices.js';

const attributes = {
  ...sliceAttributes,
  ...style({ aspectratio: number(1, 0), baseratio: fraction(0.333), textposition: perPoint(choice('inside|none')) }),
};
type Funnel = TraceOf<typeof attributes>;

const discOf = discsOf(({ aspectratio: aspect, baseratio }: Funnel) => ({
  aspect,
  reach: 1,
  fullness: aspect * (1 + baseratio),
}));

export const funnelarea = defineTrace<Funnel, Slices, SubplotFrame>({
  ...sliceHooks('funnelarea'),
  ...pieceHooks<Funnel, Slices, unknown>((series, context) => {
    const { trace, calc } = series;
    const { x, y, radius, title } = discOf(series, context);
    const base = Math.min(trace.baseratio, 0.999);
    /** Half of the width, and the y, where this share of the area lies above. The funnel is a triangle without its tip. */
    const cut = (share: number): number[] => {
      const width = Math.sqrt(Math.max(0, 1 - share * (1 - base ** 2)));
      return [width * radius, y + radius * trace.aspectratio * ((2 * (1 - width)) / (1 - base) - 1)];
    };
    let above = 0;
    const pieces = (calc.total ? calc.slices : [])
      .filter(({ hidden }) => !hidden)
      .map((slice): Piece => {
        const { text, ...worded } = wordSlice(series, slice, context);
        const [[wide, top], [narrow, bottom]] = [cut(above), cut((above += slice.value / calc.total))];
        const [xs, ys] = [
          [x - wide, x + wide, x + narrow, x - narrow],
          [top, top, bottom, bottom],
        ];
        const font = pieceFont(trace, worded.index, context, slice.color);
        const fit = fitInBox(boxBetween(-narrow, top, narrow, bottom), context.measure(text, font));
        const middle = (top + bottom) / 2;
        return {
          ...worded,
          d: polylinePath(xs, ys, true),
          tip: { x: x + (wide + narrow) / 2, y: middle },
          holds: (px, py) => insidePolygon(xs, ys, px, py),
          label:
            at(trace.textposition, worded.index) === 'none' ? undefined : { text, font, fit, at: { x, y: middle } },
        };
      });
    return { pieces, marks: title };
  }),
  attributes,
  defaults(trace, context) {
    sliceDefaults(trace, context);
    lineDefaults(trace, context);
  },
  editor: {
    charts: [{ label: msg('Funnel area'), icon: 'M3 4h18l-7 16h-4zM5.5 9.5h13M8 15h8', group: 'business' }],
    roles: { where: 'labels', amount: 'values' },
    repeats: 'summed',
  },
});

export const bundling = 'script';
