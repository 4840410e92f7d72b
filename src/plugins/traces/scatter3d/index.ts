import {
  clamp,
  colorAt,
  columnOf,
  type DrawContext,
  errorsAround,
  fontAt,
  hasFlag,
  isList,
  type Mark,
  markerColorUses,
  markerSwatch,
  msg,
  type Numbers,
  numbersOf,
  type Pair,
  POINT_RULES,
  pointsInside,
  pointTextMarks,
  tabulate,
} from '../../../entries/plugin.js';
import { placesOf } from '../../coordinates/scene/geometry.js';
import { MAX_VERTICES } from '../../coordinates/scene/limits.js';
import { linearBounds } from '../../coordinates/scene/space.js';
import {
  commonLength,
  type Datum,
  defineSceneTrace,
  positionsOf,
  scenePoint,
  type ScenePoint,
  type SceneSeries,
} from '../../coordinates/scene/trace.js';
import { XYZ } from '../../coordinates/scene/vectors.js';
import { isInBox, projectAll } from '../../coordinates/scene/view.js';
import { attributes, defaults, type Scatter3d } from './attributes.js';
import { type Cloud, diametersOf, shapes } from './shapes.js';

type CloudSeries = SceneSeries<Scatter3d, Cloud>;

/** NaN for a point outside the box. */
function pixelsOf({ calc, frame }: CloudSeries): Pair<Numbers> {
  const places = placesOf(calc.positions, frame.space);
  const spots = projectAll(frame.view, places);
  const isShown = (i: number): boolean => isInBox(frame.view.half, places[3 * i], places[3 * i + 1], places[3 * i + 2]);
  const [x, y] = [0, 1].map((way) => tabulate(places.length / 3, (i) => (isShown(i) ? spots[3 * i + way] : NaN)));
  return { x, y };
}

function describe({ trace, calc, colors, frame }: CloudSeries, index: number, { data }: DrawContext): Datum {
  const labels = calc.errors.flatMap((ends, axis) => {
    const [centre, { label, units }, letter] = [calc.positions[axis][index], frame.space.axes[axis], XYZ[axis]];
    const sizes = ends?.map((end) => +Math.abs(end[index] - centre).toPrecision(12));
    if (!sizes || isNaN(sizes[0] + sizes[1]) || !/linear|log/.test(units.type)) return [];
    const [minus, plus, value] = [...sizes, centre].map((each) =>
      each ? label(each, trace[`${letter}hoverformat`] as string) : '0',
    );
    return [[letter, value + (minus === plus ? ` ± ${plus}` : ` +${plus} / −${minus}`)]];
  });
  const part = hasFlag(trace.mode, 'markers') ? 'marker' : 'line';
  return {
    color: colorAt(trace[part].color, index, colors[part]),
    radius: diametersOf(trace, data)(index) / 2 || 1,
    labels: Object.fromEntries(labels),
  };
}

const TEXT_CLEARANCE = 1.2;
const [WIDEST_SWATCH, SWATCH_TEXT] = [5, 10];

export const scatter3d = defineSceneTrace<Scatter3d, Cloud>({
  name: 'scatter3d',
  attributes,
  defaults,
  calc(series, context) {
    const { trace } = series;
    const positions = positionsOf(series, commonLength(trace, XYZ, MAX_VERTICES, context), context);
    const errors = positions.map((centres, axis) => {
      const bars = trace[`error_${XYZ[axis]}`];
      const alone = { error_x: bars, error_y: { ...bars, visible: false } };
      return errorsAround(alone, { x: centres, y: centres }, context.data).x;
    });
    return { positions, errors };
  },
  reach: ({ calc, units }, _spans, data) =>
    calc.errors.map((ends = [], axis) => ends.flatMap((end) => linearBounds(end, units[XYZ[axis]], data))),
  colors(series, context) {
    const { mode, line } = series.trace;
    const isScaled = hasFlag(mode, 'lines') && isList(line.color);
    const { min, max } = columnOf(isScaled ? numbersOf(line.color, context.data) : [], context.data);
    return [
      ...(hasFlag(mode, 'markers') ? markerColorUses(series, context) : []),
      ...(min <= max ? [{ path: 'line', extent: [min, max] as const }] : []),
    ];
  },
  shapes,
  describe,
  marks(series, context) {
    if (!hasFlag(series.trace.mode, 'text')) return [];
    const pixels = pixelsOf(series);
    const diameterAt = diametersOf(series.trace, context.data);
    // A text stands off its point also where there is no marker.
    const clearanceAt = (i: number): number =>
      TEXT_CLEARANCE * fontAt(series.trace.textfont, i, context.layout.font).size;
    const diameters = tabulate(pixels.x.length, (i) => diameterAt(i) || clearanceAt(i));
    const pointAt = (i: number): ScenePoint => scenePoint(series, i, describe(series, i, context)) as ScenePoint;
    return pointTextMarks(series, pixels, diameters, pointAt, context);
  },
  select(series, inside) {
    const { x, y } = pixelsOf(series);
    return hasFlag(series.trace.mode, 'markers') || hasFlag(series.trace.mode, 'text')
      ? pointsInside(x, y, inside)
      : [];
  },
  legend(series, width, context) {
    const { mode, line, textfont } = series.trace;
    const swatch: Mark[] = [];
    if (hasFlag(mode, 'lines')) {
      const look = { stroke: colorAt(line.color, 0, series.colors.line), width: clamp(line.width, 0, WIDEST_SWATCH) };
      swatch.push({ kind: 'line', x: [-width / 2, width / 2], y: [0, 0], dash: line.dash, ...look });
    }
    if (hasFlag(mode, 'markers')) swatch.push(markerSwatch(series, context));
    else if (hasFlag(mode, 'text')) {
      const font = { ...fontAt(textfont, 0, context.layout.font), size: SWATCH_TEXT };
      swatch.push({ kind: 'text', text: context.locale.t('Aa'), font, align: 'middle', dy: SWATCH_TEXT / 4 });
    }
    return [{ swatch }];
  },
  editor: {
    charts: [
      {
        label: msg('3D scatter'),
        icon: 'M10 3v11l-7 7M10 14h12M14 8h.01M18 5h.01M19 10h.01M12 19h.01M6 10h.01',
        group: '3d',
        preset: { mode: 'markers' },
      },
    ],
    rules: POINT_RULES,
    styleFields: [{ attr: 'projection.z.show', label: msg('Shadow') }],
  },
});
