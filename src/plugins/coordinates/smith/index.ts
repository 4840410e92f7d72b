// The Smith charts of a figure.
import {
  accepted,
  angle,
  BAND,
  boolean,
  boxOfDomain,
  centreOf,
  choice,
  color,
  defineCoordinates,
  domainAttributes,
  type DrawingPlot,
  type FramingPlot,
  grow,
  type Layer,
  makeAxis,
  type Mark,
  number,
  numbered,
  pathThrough,
  RADIANS,
  reference,
  type Resolved,
  ringPath,
  round,
  roundTicks,
  stroked,
  type Tick,
  ticksOf,
  toNumber,
} from '../../../entries/plugin.js';
import { linearScale, type PlainAxis, plainAxisAttributes, plainAxisDefaults } from '../ternary/plain-axis.js';
import { subplotsAskedFor } from '../ternary/subplot-ids.js';
import { pixelOf, type SmithFrame } from './frame.js';

const SMITH = 'smith';
const USUAL_TICKS = [0.2, 0.5, 1, 2, 5];
/** The sign for infinity is small for its font. */
const INFINITY_SCALE = 1.75;

const axis = { ...plainAxisAttributes, visible: boolean(true), tickwidth: number(2, 0) };
const attributes = {
  ...accepted('uirevision'),
  domain: domainAttributes,
  bgcolor: color('#fff'),
  realaxis: { ...axis, tickangle: angle(90), ticks: choice('|top|bottom'), side: choice('top|bottom') },
  imaginaryaxis: { ...axis, ticks: choice('|outside|inside') },
};
type Settings = Resolved<typeof attributes>;

interface ResolvedSmith {
  id: string;
  settings: Settings;
}

interface Smith extends ResolvedSmith {
  frame: SmithFrame;
  realTicks: Tick[];
  imagTicks: Tick[];
}

/** The real axis's marks stand at its top or its bottom, which the code that all axes share does not know of. */
const asPlain = (realaxis: Settings['realaxis']): PlainAxis => ({ ...realaxis, ticks: '' });

function placeSmith(plot: FramingPlot, subplot: ResolvedSmith, rank: number): Smith {
  const { id, settings } = subplot;
  const room = boxOfDomain(plot, settings.domain);
  const [centre, radius] = [centreOf(room), Math.min(room.width, room.height) / 2];
  const [real, imag] = Object.entries({
    realaxis: asPlain(settings.realaxis),
    imaginaryaxis: settings.imaginaryaxis,
  }).map(([name, each]) => {
    const values = Array.from(each.tickvals ?? [], toNumber).filter(Number.isFinite);
    const reach = values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
    return linearScale(plot, `${id}.${name}`, each, [name === 'realaxis' ? 0 : -reach, reach], radius);
  });
  const axes = { real: makeAxis('x', real, 0, 1), imag: makeAxis('x', imag, 0, 1) };
  const frame: SmithFrame = {
    id,
    centre,
    radius,
    ...axes,
    box: grow({ ...centre, width: 0, height: 0 }, radius),
    clip: ringPath(centre, [0, radius], [0, 360]),
    order: [BAND.polar, rank, 1],
    key: `${[centre.x, centre.y, radius, axes.real.key, axes.imag.key]}`,
  };
  return { ...subplot, frame, realTicks: ticksOf(real).major, imagTicks: ticksOf(imag).major };
}

function realAxisMarks({ settings: { realaxis }, frame, realTicks }: Smith): Mark[] {
  const { showline, linewidth, ticks, ticklen, side, tickangle, tickfont: font } = realaxis;
  const { centre, radius } = frame;
  const xs = realTicks.map(({ value }) => round(pixelOf(frame, value, 0).x));
  const gap = (showline ? linewidth : 1) / 2;
  const [tickSign, sign] = [ticks, side].map((where) => (where === 'top' ? -1 : 1));
  const lean = Math.sin(tickangle * RADIANS);
  const isLevel = Math.abs(lean) < 0.05;
  const out = gap + (ticks === side ? ticklen : 0) + (isLevel ? 0.7 : 0.35) * font.size;
  const labels = realTicks.map(({ text }, i): Mark => {
    const align = isLevel ? 'middle' : lean * sign > 0 ? 'start' : 'end';
    return { kind: 'text', text, font, x: xs[i], y: centre.y + sign * out, dy: font.size / 3, angle: tickangle, align };
  });
  const strokes = xs.map((x) => `M${x},${round(centre.y + tickSign * gap)}v${tickSign * ticklen}`);
  const line = pathThrough([-radius, radius].map((by) => ({ x: centre.x + by, y: centre.y })));
  return [
    ...stroked(showline ? line : '', realaxis.linecolor, linewidth),
    ...stroked(ticks && strokes.join(''), realaxis.tickcolor, realaxis.tickwidth),
    ...(realaxis.showticklabels ? labels : []),
  ];
}

function imaginaryAxisMarks(
  { measure }: DrawingPlot,
  { settings: { imaginaryaxis: settings }, frame, imagTicks }: Smith,
): Mark[] {
  const { centre, radius, clip } = frame;
  const line = settings.showline ? settings.linewidth : 0;
  const ticks = imagTicks.map(({ value, text }) => ({ text, value: 180 - (2 * Math.atan(value)) / RADIANS }));
  const large = { ...settings, tickfont: { ...settings.tickfont, size: INFINITY_SCALE * settings.tickfont.size } };
  return [
    ...stroked(clip, settings.linecolor, line),
    ...roundTicks(centre, radius, large, [{ value: 0, text: '∞' }], line, measure),
    ...roundTicks(centre, radius, settings, ticks, line, measure),
  ];
}

function drawSmith(plot: DrawingPlot, subplot: Smith, rank: number): Layer[] {
  const { id, settings, frame, realTicks, imagTicks } = subplot;
  const { centre, radius } = frame;
  const circles = realTicks.map(({ value }) => {
    const size = radius / (1 + value);
    return ringPath({ x: centre.x + radius - size, y: centre.y }, [0, size], [0, 360]);
  });
  const arcs = imagTicks.map(({ value }) => {
    const { x, y } = pixelOf(frame, 0, value);
    const size = round(radius / Math.abs(value));
    const way = size < 1e6 ? `A${size},${size} 0 0 ${+(value < 0)} ` : 'L';
    return `M${round(x)},${round(y)}${way}${round(centre.x + radius)},${round(centre.y)}`;
  });
  const [below, above]: Mark[][] = [[{ kind: 'path', d: frame.clip, fill: settings.bgcolor }], []];
  const axes = [
    [settings.imaginaryaxis, arcs, imaginaryAxisMarks(plot, subplot)],
    [settings.realaxis, circles, realAxisMarks(subplot)],
  ] as const;
  for (const [each, grid] of axes)
    if (each.visible && each.showgrid)
      below.push(...stroked(grid.join(''), each.gridcolor, each.gridwidth, each.griddash));
  for (const [each, , marks] of axes) if (each.visible) (each.layer === 'below traces' ? below : above).push(...marks);
  return [below, above].map((marks, i) => ({ key: `${id} ${i}`, order: [BAND.polar, rank, 2 * i], marks }));
}

export const smith = defineCoordinates({
  name: SMITH,
  attributes: { smith: numbered(attributes) },
  traceAttributes: { subplot: reference(SMITH, SMITH) },
  subplotOf: ({ subplot }) => subplot,

  resolve: (plot, context): ResolvedSmith[] =>
    subplotsAskedFor(plot, SMITH).map((id, i, { length }) => {
      const settings = context.numbered<Settings>(id);
      const { domain, realaxis, imaginaryaxis, bgcolor } = settings;
      if (!plot.grid || domain.column === undefined) domain.x ??= [i / length, (i + 1) / length];
      realaxis.tickvals ??= USUAL_TICKS;
      imaginaryaxis.tickvals ??= plot.data.memo(realaxis.tickvals, SMITH, () => {
        const rising = Array.from(realaxis.tickvals ?? [], toNumber).filter((value) => value > 0);
        return [...rising.map((value) => -value).reverse(), 0, ...rising];
      });
      const real = asPlain(realaxis);
      for (const each of [real, imaginaryaxis])
        plainAxisDefaults(plot, Object.assign(each, { tickmode: 'array' }), bgcolor);
      Object.assign(realaxis, real, { ticks: realaxis.ticks });
      return { id, settings };
    }),
  place: (plot, subplots: ResolvedSmith[]) => subplots.map((subplot, rank) => placeSmith(plot, subplot, rank)),
  frameOf: ({ subplot }, placed) => (placed.find(({ id }) => id === subplot) as Smith).frame,
  draw: (plot, placed) => placed.flatMap((subplot, rank) => drawSmith(plot, subplot, rank)),
});
