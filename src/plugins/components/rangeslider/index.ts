// A small picture of a whole x axis under the plot, with a window that sets its range.
import {
  type Axis,
  BAND,
  type Box,
  boxMark,
  clamp,
  defineComponent,
  type DrawingPlot,
  frameBetween,
  fromLinear,
  grow,
  type Layer,
  layersElsewhere,
  LINE_HEIGHT,
  type Mark,
  type Plot,
} from '../../../entries/plugin.js';
import { placedAxesOf, type PlacedAxis } from '../../coordinates/cartesian/model.js';
import { type Grip, gripBehaviour, windowOf } from './behaviour.js';
import {
  axesWithSliders,
  boxOfSlider,
  footOf,
  heightOf,
  SLIDER_GAP,
  sliderDefaults,
  sliderOf,
  xAxisIn,
  yAxisIn,
} from './slider.js';

const HANDLE = { width: 4, reach: 14 };
const SHADE = { x: 'rgba(0,0,0,0.4)', y: 'rgba(0,0,0,0.2)' };
/** From the slider down to the axis's title, and on to its baseline in units of the font's size, and the room around it. */
const TITLE = { gap: 10, drop: 1.5, room: 13 };
const ORDER = [BAND.info, -1];

function miniature(plot: Plot, model: PlacedAxis, whole: Axis, box: Box): Layer[] {
  const series = model.subplots.flatMap(({ id, y }, rank) => {
    const frame = frameBetween(whole, yAxisIn(plot, model, y, box)[0], [...ORDER, 1, rank]);
    // A trace that spans several subplots has no picture in one frame.
    return plot.series.filter(({ subplot, type }) => subplot === id && !type.span).map((each) => ({ ...each, frame }));
  });
  const inputs = series.flatMap(({ trace, calc, frame, colors }) => [
    trace,
    calc,
    frame.key,
    ...Object.values(colors).map((scale) => scale?.color),
  ]);
  return plot.memo(`rangeslider ${model.id}`, [plot.traceLayout, plot.measure, plot.pixelRatio, ...inputs], () =>
    layersElsewhere(plot, series, box).map((layer) => ({ ...layer, key: `rangeslider ${layer.key}`, clip: box })),
  );
}

/** Dims what is out of view: to the sides, and above and below where the slider has its own y range. */
function shades(plot: Plot, model: PlacedAxis, box: Box, [start, end]: number[]): Mark[] {
  const marks = [
    boxMark({ ...box, width: start - box.x }, { fill: SHADE.x, crisp: true }),
    boxMark({ ...box, x: end, width: box.x + box.width - end }, { fill: SHADE.x, crisp: true }),
  ];
  const y = model.anchor ?? model.subplots[0]?.y;
  const [axis, isOwn] = y ? yAxisIn(plot, model, y, box) : [];
  if (!axis || !isOwn) return marks;
  const [top, bottom] = y.range
    .map((edge) => clamp(axis.linearToPixel(edge), axis.to, axis.from))
    .sort((a, b) => a - b);
  const look = { fill: SHADE.y, crisp: true };
  const column = { x: start, width: end - start };
  return [
    ...marks,
    boxMark({ ...column, y: box.y, height: top - box.y }, look),
    boxMark({ ...column, y: bottom, height: axis.from - bottom }, look),
  ];
}

function grips(plot: DrawingPlot, model: PlacedAxis, whole: Axis, box: Box): Mark[] {
  const { locale } = plot;
  const ends = windowOf(model, whole);
  const labels = model.range.map((end) => model.axis.label(fromLinear(model.units, end)));
  const group = (
    grip: Grip,
    area: Box,
    cursor: string,
    spoken?: [name: string, pixel: number, value: string],
    marks: Mark[] = [],
  ): Mark => {
    const id = `layout.${model.name}.rangeslider.${grip}`;
    const slider = spoken && {
      role: 'slider',
      label: spoken[0],
      tabindex: 0,
      aria: {
        valuemin: 0,
        valuemax: 100,
        valuenow: Math.round((100 * (spoken[1] - box.x)) / box.width),
        valuetext: spoken[2],
      },
    };
    const control = plot.control({ id, cursor, part: 'range-slider', ...slider }, gripBehaviour(model, whole, grip));
    return { kind: 'group', control, marks: [boxMark(area, { fill: 'transparent' }), ...marks] };
  };
  const handle = (side: 0 | 1, name: string): Mark => {
    const x = Math.round(ends[side]);
    const [top, height] = [Math.round(box.height / 4), Math.round(box.height / 2)];
    const bar = { x: x - HANDLE.width / 2 - 0.5, y: box.y + top + 0.5, width: HANDLE.width, height };
    const area = { ...box, x: x - HANDLE.reach / 2, width: HANDLE.reach };
    return group(
      side,
      area,
      'col-resize',
      [name, x, labels[side]],
      [boxMark(bar, { fill: '#fff', stroke: '#444' }, 1)],
    );
  };
  const view = { ...box, x: ends[0], width: ends[1] - ends[0] };
  return [
    group('track', box, 'crosshair'),
    group('window', view, 'ew-resize', [locale.t('Visible range'), view.x + view.width / 2, labels.join(' – ')]),
    handle(0, locale.t('Start of range')),
    handle(1, locale.t('End of range')),
  ];
}

function drawSlider(plot: DrawingPlot, model: PlacedAxis): Layer[] {
  const { bgcolor, bordercolor, borderwidth } = sliderOf(model);
  const key = `layout.${model.name}.rangeslider`;
  const box = boxOfSlider(plot, model);
  const whole = xAxisIn(plot, model, box);
  const look = { fill: bgcolor, stroke: bordercolor, width: borderwidth, crisp: true };
  const front = [...shades(plot, model, box, windowOf(model, whole)), ...grips(plot, model, whole, box)];
  return [
    { key, order: ORDER, marks: [boxMark(grow(box, Math.floor(borderwidth / 2)), look)] },
    ...miniature(plot, model, whole, box),
    { key: `${key}.window`, order: [...ORDER, 2], marks: front },
  ];
}

export const rangeslider = defineComponent({
  name: 'rangeslider',
  loadedBy: { layout: ['xaxis.rangeslider'] },
  resolve: sliderDefaults,
  margins: (plot) =>
    axesWithSliders(plot).map((axis) => {
      const { share, depth } = footOf(axis);
      const pad = SLIDER_GAP + 2 * Math.floor(sliderOf(axis).borderwidth / 2);
      const { text, font } = axis.settings.title;
      const title = TITLE.room + plot.measure(text || ' ', font).lines * LINE_HEIGHT * font.size;
      const below = Math.max(plot.layout.margin.b, axis.settings.side === 'bottom' ? title : 0);
      return { x: 0, y: share, bottom: depth + heightOf(plot, axis) + below, pad };
    }),
  finish(plot) {
    for (const axis of axesWithSliders(plot)) {
      const box = boxOfSlider(plot, axis);
      const whole = xAxisIn(plot, axis, box);
      sliderOf(axis).range = whole.range.map((end) => whole.linearToRange(end));
    }
  },
  axisTitleBaseline(plot, id) {
    const axis = placedAxesOf(plot).axes.get(id);
    if (!axis || !sliderOf(axis)?.visible || axis.settings.side !== 'bottom') return undefined;
    const { y, height } = boxOfSlider(plot, axis);
    return (
      y + height + Math.floor(sliderOf(axis).borderwidth / 2) + TITLE.gap + TITLE.drop * axis.settings.title.font.size
    );
  },
  draw: (plot) => axesWithSliders(plot).flatMap((axis) => drawSlider(plot, axis)),
});

export const bundling = 'script';
