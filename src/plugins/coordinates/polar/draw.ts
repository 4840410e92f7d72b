import {
  arcPoints,
  autoAngle,
  BAND,
  type DrawingPlot,
  fillTitle,
  type Layer,
  type Mark,
  modulo,
  pathThrough,
  placeTickLabels,
  reachAt,
  retypable,
  roundTicks,
  spotAt,
  stroked,
  tickMarks,
} from '../../../entries/plugin.js';
import type { Polar } from './frame.js';
import { handles } from './gestures.js';

/** Drawn as an x axis from the centre to the right, and turned. */
function radialAxis(
  plot: DrawingPlot,
  { id, settings: { radialaxis: settings }, frame, radialTicks, angle }: Polar,
): Mark[] {
  const { r, centre } = frame;
  const { title, linewidth, showline, tickangle } = settings;
  const outward = settings.side === 'clockwise' ? 1 : -1;
  const edge = { axis: r, at: 0, outward, width: showline ? linewidth : undefined };
  const upsideDown = modulo(angle, 360) > 90 && modulo(angle, 360) <= 270;
  const turn =
    tickangle !== 'auto' ? tickangle : upsideDown ? 180 : autoAngle(edge, settings, radialTicks, plot.measure);
  const labels = settings.showticklabels ? placeTickLabels(edge, settings, radialTicks, turn, plot.measure) : [];
  const marks: Mark[] = [
    ...stroked(showline ? `M${r.from},0H${r.to}` : '', settings.linecolor, linewidth),
    ...tickMarks(
      edge,
      settings,
      radialTicks.map(({ value }) => r.linearToPixel(value)),
    ).map((mark) => ({ ...mark, crisp: false })),
    ...labels.map(({ mark }) => mark),
  ];
  if (title.text) {
    const reached = labels.flatMap(({ box }) => [box.y, box.y + box.height]);
    if (settings.ticks) reached.push(0, (settings.ticks === 'inside' ? -outward : outward) * settings.ticklen);
    const depth = reached.length && Math.max(...reached) - Math.min(...reached);
    const y = outward * depth + (outward > 0 ? 0.8 : -0.4) * title.font.size;
    const text = fillTitle(title.text, plot);
    const path = `layout.${id}.radialaxis.title.text`;
    const mark = { kind: 'text', text, font: title.font, align: 'middle', x: r.to / 2, y } as const;
    marks.push(retypable(plot, plot.config.edits.axisTitleText, path, title.text, mark));
  }
  return [{ kind: 'group', ...centre, angle: -angle, marks }];
}

export function drawPolar(plot: DrawingPlot, subplot: Polar, rank: number): Layer[] {
  const { id, settings, frame, radialTicks, angularTicks } = subplot;
  const { radialaxis, angularaxis } = settings;
  const { centre, r, sector, corners, clip: outline } = frame;
  const spokes = angularTicks.map(({ value }) =>
    pathThrough([r.from, r.to].map((radius) => spotAt(centre, radius * reachAt(corners, value), value))),
  );
  const rings = radialTicks.map(({ value }) =>
    pathThrough(arcPoints(centre, r.linearToPixel(value), sector[0], sector[1], corners)),
  );
  const line = angularaxis.showline ? angularaxis.linewidth : 0;
  const around = [
    ...stroked(outline, angularaxis.linecolor, line),
    ...roundTicks(centre, r.to, angularaxis, angularTicks, line, plot.measure),
  ];
  const [below, above]: Mark[][] = [[{ kind: 'path', d: outline, fill: settings.bgcolor }], handles(plot, subplot)];
  const axes = [
    [angularaxis, spokes, around],
    [radialaxis, rings, radialAxis(plot, subplot)],
  ] as const;
  for (const [{ visible, showgrid, gridcolor, gridwidth, griddash }, grid] of axes)
    if (visible && showgrid) below.push(...stroked(grid.join(''), gridcolor, gridwidth, griddash));
  for (const [{ visible, layer }, , marks] of axes)
    if (visible) (layer === 'below traces' ? below : above).push(...marks);
  return [below, above].map((marks, i) => ({ key: `${id} ${i}`, order: [BAND.polar, rank, 2 * i], marks }));
}
