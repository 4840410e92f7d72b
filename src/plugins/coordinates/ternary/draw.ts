import {
  BAND,
  type DrawingPlot,
  fillTitle,
  type Layer,
  LINE_HEIGHT,
  lineCount,
  type Mark,
  pathThrough,
  type PixelPoint,
  RADIANS,
  retypable,
  spotAt,
  stroked,
} from '../../../entries/plugin.js';
import { PARTS } from './attributes.js';
import { pixelOf, type Ternary } from './frame.js';

/** The direction in which each axis's ticks point away from the triangle, in degrees counterclockwise. */
const OUTWARD = [180, -60, 60];
const [COS, SIN] = [Math.cos(30 * RADIANS), Math.sin(30 * RADIANS)];

/** The ends of the line on which a part has one value. The first lies on the part's own axis. */
function lineAt({ frame }: Ternary, part: number, value: number): PixelPoint[] {
  const rest = frame.span - (value - frame.mins[part]);
  return [1, 2].map((turn) => {
    const amounts = frame.mins.map((least, i) => (i === part ? value : least + (i === (part + turn) % 3 ? rest : 0)));
    return pixelOf(frame, amounts);
  });
}

function axisMarks(subplot: Ternary, part: number): Mark[] {
  const { frame, ticks } = subplot;
  const settings = subplot.settings[`${PARTS[part]}axis`];
  const { showline, linewidth, ticklen, tickfont: font, tickangle } = settings;
  const spots = ticks[part].map(({ value }) => lineAt(subplot, part, value)[0]);
  const ends = [0, frame.span].map((added) => lineAt(subplot, part, frame.mins[part] + added)[0]);
  const gap = (showline ? linewidth : 1) / 2;
  const sign = settings.ticks === 'inside' ? -1 : 1;
  const strokes = spots.map((spot) =>
    pathThrough([gap, gap + ticklen].map((out) => spotAt(spot, sign * out, OUTWARD[part]))),
  );
  const length = settings.ticks === 'outside' ? ticklen : 0;
  const out = 1 + gap + COS * length + (length || showline ? 0.2 * font.size : 0);
  // The middle of a label's near end lies `out` from the side, and a little along it.
  const along = (part ? -SIN : SIN) * length - 0.15 * font.size;
  const [dx, dy] = [
    [-COS * out - SIN * along, COS * along - SIN * out],
    [SIN * length, out + font.size / 2],
    [COS * out + SIN * along, COS * along - SIN * out],
  ][part];
  const angle = tickangle === 'auto' ? 0 : tickangle;
  const leaning = Math.sin(angle * RADIANS);
  const align = (['end', Math.abs(leaning) < 0.05 ? 'middle' : leaning > 0 ? 'start' : 'end', 'start'] as const)[part];
  const labels = ticks[part].flatMap(({ text }, i): Mark[] =>
    text && settings.showticklabels
      ? [{ kind: 'text', text, font, x: spots[i].x + dx, y: spots[i].y + dy, dy: font.size / 2, angle, align }]
      : [],
  );
  return [
    ...stroked(showline ? pathThrough(ends) : '', settings.linecolor, linewidth),
    ...stroked(settings.ticks && strokes.join(''), settings.tickcolor, settings.tickwidth),
    ...labels,
  ];
}

/** Each title stands at its part's corner, clear of the tick labels there. */
function titleMarks(plot: DrawingPlot, { id, settings, frame: { box } }: Ternary): Mark[] {
  const { aaxis, baxis, caxis } = settings;
  const labels = ({ showticklabels, tickfont }: typeof aaxis): number => (showticklabels ? tickfont.size : 0);
  const marks = ({ ticks, ticklen }: typeof aaxis): number => (ticks === 'outside' ? ticklen : 0);
  const above = Math.max(labels(aaxis) / 2, 0.75 * labels(caxis) + COS * marks(caxis));
  const below = labels(baxis) + marks(baxis) + 3;
  return PARTS.flatMap((part, i) => {
    const { text: given, font } = settings[`${part}axis`].title;
    if (!given) return [];
    const text = fillTitle(given, plot);
    const x = [box.x + box.width / 2, box.x - below, box.x + box.width + below][i];
    const y = i
      ? box.y + box.height + below + 0.83 * font.size
      : box.y - above - font.size * (1 / 3 + LINE_HEIGHT * (lineCount(text) - 1));
    const mark = { kind: 'text', text, font, x, y, align: 'middle' } as const;
    return retypable(plot, plot.config.edits.axisTitleText, `layout.${id}.${part}axis.title.text`, given, mark);
  });
}

export function drawTernary(plot: DrawingPlot, subplot: Ternary, rank: number): Layer[] {
  const { id, settings, frame, ticks } = subplot;
  const below: Mark[] = [{ kind: 'path', d: frame.clip, fill: settings.bgcolor }];
  const above: Mark[] = [];
  PARTS.forEach((part, i) => {
    const { showgrid, gridcolor, gridwidth, griddash } = settings[`${part}axis`];
    const inner = ticks[i].filter(({ value }) => value > frame.mins[i] + 1e-9 * frame.span);
    const lines = inner.map(({ value }) => pathThrough(lineAt(subplot, i, value)));
    if (showgrid) below.push(...stroked(lines.join(''), gridcolor, gridwidth, griddash));
  });
  PARTS.forEach((part, i) =>
    (settings[`${part}axis`].layer === 'below traces' ? below : above).push(...axisMarks(subplot, i)),
  );
  above.push(...titleMarks(plot, subplot));
  return [below, above].map((marks, i) => ({ key: `${id} ${i}`, order: [BAND.polar, rank, 2 * i], marks }));
}
