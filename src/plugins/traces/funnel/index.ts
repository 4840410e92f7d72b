import {
  angle,
  boolean,
  type CartesianFrame,
  choice,
  color,
  dash,
  defineTrace,
  derived,
  flags,
  hasFlag,
  hoverinfo,
  isList,
  lettersOf,
  LEVEL,
  type Locale,
  type Mark,
  markerColorUses,
  type MaybePlacedSeries,
  msg,
  number,
  opacityOf,
  or,
  pointCount,
  type Resolved,
  type Series,
  single,
  style,
  tabulate,
  textAt,
  withOpacity,
  xyAttributes,
  xyAxisData,
  type XyTrace,
} from '../../../entries/plugin.js';
import { barArrangement } from '../bar/arrange.js';
import { barHooks, type Decoration, hoverShows, marks, readBars, strokesMark } from '../bar/hooks.js';
import {
  barAttributes,
  barDefaults,
  type BarKind,
  barMarker,
  type Bars,
  type BarTrace,
  groupingAttributes,
  placeAttributes,
  type PlacedBars,
} from '../bar/model.js';
import type { Edges } from '../bar/shapes.js';

const SHARES = 'percent initial|percent previous|percent total';

const own = {
  textinfo: flags(`label|text|value|${SHARES}`, derived, 'none'),
  textangle: or(angle(0), ['auto']),
  ...style({
    hoverinfo: hoverinfo(`x|y|${SHARES}`),
    insidetextanchor: choice('middle|end|start'),
    connector: {
      visible: boolean(true),
      fillcolor: color(derived),
      line: { color: color('#444'), width: number(0, 0), dash: dash() },
    },
  }),
};

type FunnelTrace = BarTrace & XyTrace & Resolved<typeof own>;

interface UnplacedFunnel extends Bars {
  /** What the shares of each stage are shares of. */
  initial: number;
  previous: Float64Array;
  total: number;
}

type FunnelCalc = UnplacedFunnel & PlacedBars;
type Funnel = Series<FunnelTrace, FunnelCalc, CartesianFrame>;

/** A stage's three shares, each with its flag, its field and its wording. */
function sharesOf(
  { sizes, initial, previous, total }: FunnelCalc,
  index: number,
  locale: Locale,
  format: string,
): { flag: string; field: string; share: number; percent: string; wording: string }[] {
  const wordings: [string, number, (percent: string) => string][] = [
    ['Initial', initial, (percent) => locale.t('{percent} of initial', { percent })],
    ['Previous', previous[index], (percent) => locale.t('{percent} of previous', { percent })],
    ['Total', total, (percent) => locale.t('{percent} of total', { percent })],
  ];
  return wordings.map(([name, whole, word]) => {
    const share = whole ? sizes[index] / whole : 0;
    const percent = locale.number(share, format);
    return { flag: `percent ${name.toLowerCase()}`, field: `percent${name}`, share, percent, wording: word(percent) };
  });
}

const kind: BarKind<MaybePlacedSeries<FunnelTrace, FunnelCalc, CartesianFrame>> = {
  describe({ trace, calc }, point, index, { locale }, forText) {
    const shares = sharesOf(calc, index, locale, forText ? '.0%' : '.1~%');
    for (const { field, share, percent } of shares) [point.fields[field], point.labels[field]] = [share, percent];
    const shows = hoverShows(trace, index);
    point.extra = shares.flatMap(({ flag, wording }) => (shows(flag) ? wording : [])).join('<br>');
  },
  text({ trace, calc }, { labels }, index, { locale }) {
    const shows = (flag: string): boolean => hasFlag(trace.textinfo, flag);
    const shares = sharesOf(calc, index, locale, '.0%').filter(({ flag }) => shows(flag));
    const lines = [
      shows('label') && labels.label,
      shows('text') && textAt(trace.text, index),
      shows('value') && labels.value,
    ];
    return [...lines, ...shares.map((share) => (shares.length > 1 ? share.wording : share.percent))]
      .filter(Boolean)
      .join('<br>');
  },
};

function connectors({ trace, calc }: Funnel, { starts, ends, feet, tops }: Edges): Decoration {
  const { visible, fillcolor, line } = trace.connector;
  if (!visible) return {};
  const [areas, sides]: number[][][] = [[], []];
  for (let i = 1; i < tops.length; i++) {
    if (isNaN(tops[i - 1] + tops[i])) continue;
    const [near, far] = [feet, tops].map((side) => [ends[i - 1], side[i - 1], starts[i], side[i]]);
    areas.push([...near, ...far.slice(2), ...far.slice(0, 2)]);
    sides.push(near, far);
  }
  const area: Mark = { ...strokesMark(calc.along, areas), fill: fillcolor };
  return { under: [area], over: line.width ? [strokesMark(calc.along, sides, line)] : [] };
}

// As in Plotly, a funnel has no pattern.
const { pattern: _pattern, ...plainMarker } = barMarker;

export const funnel = defineTrace<FunnelTrace, FunnelCalc, CartesianFrame, unknown, UnplacedFunnel>({
  ...barHooks,
  name: 'funnel',
  level: LEVEL.funnel,
  attributes: { ...xyAttributes, ...barAttributes, ...placeAttributes, marker: plainMarker, ...own },
  layoutAttributes: groupingAttributes('funnel', 'stack|group|overlay'),
  defaults(trace, context) {
    trace.orientation ??= trace.y && !trace.x ? 'v' : 'h';
    trace.textinfo ??= isList(trace.text) ? 'text+value' : 'value';
    barDefaults(trace, pointCount(trace), context);
    const fill = single(trace.marker?.color, '#000');
    trace.connector.fillcolor ??= withOpacity(fill, opacityOf(fill) / 2);
  },
  axisData: xyAxisData,
  axisDefaults: (trace, letter) =>
    letter !== lettersOf(trace)[0]
      ? { visible: false }
      : { showgrid: false, ...(letter === 'y' && { autorange: 'reversed' }) },
  calc(series, context) {
    const bars = readBars(series, kind, context);
    let [initial, last, total] = [NaN, NaN, 0];
    const previous = new Float64Array(bars.sizes.length);
    const sizes = tabulate(bars.sizes.length, (i) => {
      const size = bars.sizes[i];
      if (size < 0) context.report(bars.across, 'A stage of a funnel cannot be negative, so it is not drawn.');
      if (!(size >= 0 && size < Infinity)) return NaN;
      if (isNaN(initial)) initial = last = size;
      previous[i] = last;
      total += size;
      return (last = size);
    });
    return { ...bars, sizes, initial, previous, total };
  },
  arrangements: [barArrangement('funnel')],
  colors: markerColorUses,
  marks: (series, context) => marks(series, context, (edges) => connectors(series, edges)),
  editor: {
    charts: [{ label: msg('Funnel'), icon: 'M3 4h18v4H3zM6 10h12v4H6zM9 16h6v4H9z', group: 'business' }],
    horizontal: 'byDefault',
  },
});

export const bundling = 'script';
