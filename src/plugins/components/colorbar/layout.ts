// The size and the marks of one colour bar.
import {
  anchoredBox,
  autoAngle,
  type Axis,
  type AxisEdge,
  type Box,
  boxBetween,
  boxMark,
  clamp,
  clearTitle,
  type ColorScale,
  continuousUnits,
  fillTitle,
  type FramingPlot,
  grow,
  LINE_HEIGHT,
  linesAcross,
  makeAxis,
  type Mark,
  placeTickLabels,
  reachOf,
  roundUp,
  textBoxOf,
  type TextMark,
  type TickLabel,
  tickMarks,
  type TickScale,
  ticksOf,
  withoutOverflow,
} from '../../../entries/plugin.js';
import type { ColorbarSettings } from './attributes.js';

export interface Colorbar {
  /** Of its settings. */
  path: string;
  settings: ColorbarSettings;
  scale: ColorScale;
}

export interface PlacedColorbar extends Colorbar {
  /** All of it, pads included. */
  box: Box;
  /** Of the coloured strip, in pixels. */
  thickness: number;
  /** These count from the top left corner of `box`. */
  marks: Mark[];
  title?: TextMark;
}

const TITLE_GAP = 5;
const PIXELS_PER_LEVEL_TICK = 50;
const EVERYWHERE = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };

/** Ticks on the levels of contour lines: on each, or on every second, fifth, tenth … */
function levelTicks({ settings, scale: { bands } }: Colorbar, length: number): Partial<ColorbarSettings> | undefined {
  if (!bands?.levels || !bands.lines?.length || settings.tickmode !== 'auto') return undefined;
  const { start, size } = bands.levels;
  const count = settings.nticks || clamp(length / PIXELS_PER_LEVEL_TICK, 4, 15) + 1;
  const crowding = Math.abs(bands.range[1] - bands.range[0]) / (count * size);
  if (crowding <= 1) return { tickmode: 'linear', tick0: start, dtick: size };
  const power = 10 ** Math.floor(Math.log10(crowding));
  const throughZero = (Math.abs(start) / size + 1e-6) % 1 < 2e-6;
  return {
    tickmode: 'linear',
    tick0: throughZero ? 0 : start,
    dtick: size * power * roundUp(crowding / power, [2, 5, 10]),
  };
}

/** The colours and the contour lines, between two pixels across the axis. */
function stripMarks({ stops, bands, min, max }: ColorScale, axis: Axis, near: number, far: number): Mark[] {
  const upright = axis.letter === 'y';
  const between = (from: number, to: number): Box => {
    const [a, b] = [from, to].map((value) =>
      axis.linearToPixel(clamp(value, Math.min(...axis.range), Math.max(...axis.range))),
    );
    return upright ? boxBetween(near, a, far, b) : boxBetween(a, near, b, far);
  };
  const [start, end] = [min, max].map(axis.linearToPixel);
  const box = upright ? boxBetween(near, start, far, end) : boxBetween(start, near, end, far);
  const fills = bands?.fills?.map(({ from, to, color }) =>
    boxMark(between(from, to), { fill: color, crisp: true }),
  ) ?? [
    boxMark(between(...axis.range), {
      fill: { kind: 'gradient', stops, direction: upright ? 'vertical' : 'horizontal', box },
    }),
  ];
  const lines = (bands?.lines ?? []).map(({ value, color, width, dash }): Mark => {
    const pixel = Math.round(axis.linearToPixel(value)) + ((width / 2) % 1);
    return { kind: 'path', d: linesAcross(axis.letter, [pixel], near, far), stroke: color, width, dash };
  });
  return [...fills, ...lines];
}

export function placeColorbar(plot: FramingPlot, colorbar: Colorbar): PlacedColorbar {
  const { area, measure, locale } = plot;
  const { settings, scale, path } = colorbar;
  const {
    outlinewidth,
    borderwidth,
    title: { font, side },
  } = settings;
  const upright = settings.orientation === 'v';
  const across = upright ? 'x' : 'y';
  const [acrossPad, alongPad] = upright ? [settings.xpad, settings.ypad] : [settings.ypad, settings.xpad];
  const [acrossRoom, alongRoom] = upright ? [area.width, area.height] : [area.height, area.width];
  const thickness = Math.round(settings.thickness * (settings.thicknessmode === 'fraction' ? acrossRoom : 1));
  const length = Math.round(settings.len * (settings.lenmode === 'fraction' ? alongRoom : 1));
  const boxFor = (depth: number): Box =>
    upright ? anchoredBox(plot, settings, depth, length) : anchoredBox(plot, settings, length, depth);

  // The strip's ends, and its sides, leave room for the title.
  const text = fillTitle(settings.title.text, plot, scale.path.startsWith('data') ? scale.series.trace : undefined);
  const size = measure(text, font);
  const atEnd = !!text && upright === (side !== 'right');
  const taken = !atEnd ? 0 : upright ? size.height + TITLE_GAP : size.width + font.size / 2;
  const [first, last] = [
    alongPad + (side === 'bottom' ? 0 : taken),
    length - alongPad - (side === 'bottom' ? taken : 0),
  ];
  const near = acrossPad + (text && !upright && side === 'top' ? size.height : 0);
  const far = near + thickness;

  const ruler: TickScale = {
    settings: { ...settings, ...levelTicks(colorbar, length) },
    units: continuousUnits('linear', path),
    range: scale.bands?.range ?? [scale.min, scale.max],
    length: Math.max(1, last - first),
    vertical: upright,
    locale,
    report: (name, ...rest) => plot.report(`${path}.${name}`, ...rest),
  };
  const axis = upright ? makeAxis('y', ruler, last, first) : makeAxis('x', ruler, first, last);
  const edge: AxisEdge = { axis, at: far + outlinewidth / 2 - +(settings.ticks === 'outside'), outward: 1, width: 1 };
  const { major } = ticksOf(ruler);
  const shown = settings.showticklabels ? major : [];
  const angle =
    settings.tickangle !== 'auto' ? settings.tickangle : upright ? 0 : autoAngle(edge, settings, shown, measure);
  const start = boxFor(0)[axis.letter];
  const picture = [-start, (upright ? plot.height : plot.width) - start];
  const labels = withoutOverflow(edge, settings, placeTickLabels(edge, settings, shown, angle, measure), picture);
  const pixels = major.map(({ value }) => axis.linearToPixel(value));
  const inner = settings.ticks === 'inside' ? pixels.filter((pixel) => pixel > first + 1 && pixel < last - 1) : pixels;

  let depth = far + outlinewidth / 2;
  if (!settings.ticklabelposition.includes('inside') && labels.length) {
    const reach = (direction: number): number =>
      labels.reduce((most, { box }) => Math.max(most, reachOf(box, across, direction)), -Infinity);
    depth +=
      reach(1) +
      Math.max(
        reach(-1),
        settings.ticks ? -edge.at - (settings.ticks === 'inside' ? -settings.ticklen : 0.5) : -Infinity,
      );
  }
  let title: TickLabel | undefined;
  if (text) {
    const mark: TextMark = { kind: 'text', text, font, align: atEnd && upright ? 'start' : 'middle' };
    const further = (size.lines - 1) * LINE_HEIGHT * font.size;
    const beyond = far + 10 + font.size * (upright && settings.showticklabels ? 1 : 0.5);
    const topLine = 3 + 0.75 * font.size;
    const places = upright
      ? {
          top: [near, alongPad + topLine],
          bottom: [near, length - alongPad - 3 - font.size / 4 - further],
          right: [beyond, (first + last) / 2],
        }
      : {
          top: [length / 2, near - 0.6 * font.size - further],
          bottom: [length / 2, beyond],
          right: [alongPad + 3 + 0.6 * font.size + size.width / 4, near + topLine],
        };
    [mark.x, mark.y] = places[side];
    if (upright && !atEnd) mark.angle = -90;
    title = { mark, box: textBoxOf(measure, mark) };
    if (side === (upright ? 'right' : 'bottom')) clearTitle(title, labels, across, 1, 2, EVERYWHERE);
    depth = Math.max(depth, reachOf(title.box, across, 1));
  }

  const box = boxFor(depth + acrossPad + borderwidth + outlinewidth / 2);
  const frame = (borderwidth + outlinewidth) / 2;
  const background = grow(
    { x: 0, y: 0, width: box.width - (upright ? 2 * frame : 0), height: box.height - (upright ? 0 : 2 * frame) },
    frame,
  );
  const strip = upright ? boxBetween(near, first, far, last) : boxBetween(first, near, last, far);
  const marks = [
    boxMark(background, { fill: settings.bgcolor, stroke: settings.bordercolor, width: borderwidth }),
    ...stripMarks(scale, axis, near, far),
    ...tickMarks(edge, settings, inner),
    ...labels.map(({ mark }) => mark),
    boxMark(strip, { stroke: settings.outlinecolor, width: outlinewidth, crisp: true }),
  ];
  return { ...colorbar, box, thickness, marks, title: title?.mark };
}
