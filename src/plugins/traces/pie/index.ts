import {
  angle,
  at,
  boolean,
  choice,
  defineTrace,
  type DrawContext,
  fraction,
  isList,
  type Mark,
  msg,
  perPoint,
  RADIANS,
  style,
  type SubplotFrame,
  toNumber,
  type TraceOf,
} from '../../../entries/plugin.js';
import { lineDefaults, type Piece, pieceFont, pieceHooks } from '../part-to-whole/pieces.js';
import { along, fitInSector, insidetextorientation, sectorPiece, TURN } from '../part-to-whole/sector.js';
import {
  type Disc,
  discsOf,
  sliceAttributes,
  sliceDefaults,
  sliceHooks,
  type Slices,
  type SliceSeries,
  wordSlice,
} from '../part-to-whole/slices.js';
import { besideRim, type Outside, spreadOut } from './outside.js';

const attributes = {
  ...sliceAttributes,
  sort: boolean(true),
  insidetextorientation,
  ...style({
    hole: fraction(0),
    direction: choice('counterclockwise|clockwise'),
    rotation: angle(0),
    pull: perPoint(fraction(0)),
    textposition: perPoint(choice('auto|inside|outside|none')),
    automargin: boolean(false),
  }),
};
type Pie = TraceOf<typeof attributes>;

const pullAt = ({ pull }: Pie, index: number): number => Math.max(0, toNumber(at(pull, index)) || 0);

function shapeOf(trace: Pie): { aspect: number; reach: number; hole: number } {
  const pulls = Array.from(isList(trace.pull) ? trace.pull : [0], (_, i) => pullAt(trace, i));
  return { aspect: 1, reach: 1 + pulls.reduce((a, b) => Math.max(a, b), 0), hole: trace.hole };
}

const discOf = discsOf(shapeOf);

function layOut(
  series: SliceSeries<Pie>,
  context: DrawContext,
): { pieces: Piece[]; marks: Mark[]; disc: Disc; outside: Outside[] } {
  const { trace, calc } = series;
  const disc = discOf(series, context);
  const shown = calc.total ? calc.slices.filter(({ hidden }) => !hidden) : [];
  const outside: Outside[] = [];
  // The first slice always lies clockwise of the start; the others follow it, or go the other way.
  const ends = [trace.rotation * RADIANS, trace.rotation * RADIANS];
  const pieces = shown.map((slice, i): Piece => {
    const { text, ...worded } = wordSlice(series, slice, context);
    const sweep = TURN * (slice.value / calc.total);
    const from = i && trace.direction !== 'clockwise' ? (ends[0] -= sweep) : (ends[1] += sweep) - sweep;
    const middle = from + sweep / 2;
    const sector = {
      ...along(disc, pullAt(trace, worded.index) * disc.radius, middle),
      inner: trace.hole * disc.radius,
      outer: disc.radius,
      from,
      to: from + sweep,
    };
    const piece = { ...worded, ...sectorPiece(sector) };
    const position = at(trace.textposition, worded.index) || 'none';
    if (!text || position === 'none') return piece;
    let font = pieceFont(trace, worded.index, context, slice.color);
    const inside = fitInSector(sector, context.measure(text, font), trace.insidetextorientation);
    if (position === 'inside' || (position === 'auto' && inside.fit >= 1))
      return { ...piece, label: { text, font, ...inside } };
    font = pieceFont(trace, worded.index, context);
    const [size, rim] = [context.measure(text, font), along(sector, disc.radius, middle)];
    const label = { text, font, fit: 1, at: besideRim(rim, middle, size) };
    outside.push({ label, size, rim, angle: middle });
    return { ...piece, label };
  });
  return { pieces, disc, outside, marks: [...spreadOut(outside), ...disc.title] };
}

export const pie = defineTrace<Pie, Slices, SubplotFrame>({
  ...sliceHooks('pie'),
  ...pieceHooks(layOut),
  attributes,
  defaults(trace, context) {
    if (trace.hole) trace.title.position ??= 'middle center';
    else if (trace.title.position === 'middle center') trace.title.position = 'top center';
    sliceDefaults(trace, context);
    lineDefaults(trace, context, '#444', 0);
  },
  margins(series, context, { area }) {
    if (!series.trace.automargin) return [];
    const {
      disc: { x, y, radius },
      outside,
    } = layOut(series, context);
    if (!outside.length) return [];
    const { box } = series.frame;
    // As in Plotly, the room beside the pie is asked for once more beyond its domain. Where the pie has room to
    // spare, that is measured from its centre, which stays at one share of the area while the margins settle.
    const [across, down] = box.width > box.height ? [0, radius] : [radius, 0];
    const beyond = (rim: number, reach: (one: Outside) => number): number =>
      outside.reduce((most, one) => Math.max(most, reach(one)), radius) - 2 * radius + rim;
    const sharesOf = (start: number, length: number, centre: number, rim: number, way: 'x' | 'y'): number[] =>
      [2 * start - centre + rim, 2 * (start + length) - centre - rim].map((edge) =>
        way === 'x' ? (edge - area.x) / area.width : 1 - (edge - area.y) / area.height,
      );
    return [
      {
        x: sharesOf(box.x, box.width, x, across, 'x') as [number, number],
        y: sharesOf(box.y, box.height, y, down, 'y').reverse() as [number, number],
        left: beyond(across, ({ label, size }) => x - label.at.x + size.width / 2),
        right: beyond(across, ({ label, size }) => label.at.x - x + size.width / 2),
        top: beyond(down, ({ label, size }) => y - label.at.y + size.height / 2),
        bottom: beyond(down, ({ label, size }) => label.at.y - y + size.height / 2),
        pad: 5,
      },
    ];
  },
  editor: {
    charts: [{ label: msg('Pie'), icon: 'M12 3a9 9 0 1 0 .01 0v9l7 5.5', group: 'basic' }],
    roles: { where: 'labels', amount: 'values' },
    repeats: 'summed',
  },
});

export const bundling = 'script';
