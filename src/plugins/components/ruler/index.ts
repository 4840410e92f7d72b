// The ruler is a line that is on show but is no part of the figure.
import {
  backdropOf,
  BAND,
  color,
  contrast,
  defineComponent,
  type GestureContext,
  type Locale,
  number,
  type PathMark,
  type Plot,
  type Resolved,
  string,
} from '../../../entries/plugin.js';
import { callout } from '../shapes/callout.js';
import type { EditTarget } from '../shapes/grab.js';
import { handleLayer } from '../shapes/handles.js';
import { isNumeric, measure } from '../shapes/measure.js';
import { type Outline, outlineOf, type ShapePlace } from '../shapes/outline.js';
import { both, clipOf } from '../shapes/references.js';
import { sketch } from '../shapes/tools.js';

const attributes = { ruler: { scale: number(1, 0), unit: string(''), color: color() } };

/** The entry of `plot.view` that holds the line, and the types of the axes that it was drawn on. */
const RULER = 'ruler';
type Line = ShapePlace & { types: string };

const DURATIONS = Object.entries({ day: 864e5, hour: 36e5, minute: 6e4, second: 1e3, millisecond: 1 });
const FORMAT = ',.4~r';

/** The largest unit of time that fits twice in a span, and its length. */
const timeUnit = (span: number): [string, number] =>
  DURATIONS.find(([, size]) => Math.abs(span) >= 2 * size) ?? DURATIONS[4];
const duration = ({ name }: Locale, count: number, unit: string): string =>
  count.toLocaleString(name, { style: 'unit', unit, unitDisplay: 'long', maximumSignificantDigits: 4 });

function readout(plot: Plot<Resolved<typeof attributes>>, outline: Outline): string {
  const { locale } = plot;
  const { dx, dy, distance, slope, angle } = measure(plot, outline);
  const write = (value: number, unit = ''): string => `${locale.number(value, FORMAT)} ${unit}`.trim();
  const [x, y] = [dx, dy].map((span, way) => {
    const [unit, size] = outline.scales[0][way].axis?.units.type === 'date' ? timeUnit(span) : ['', 1];
    const text = unit
      ? duration(locale, span / size, unit)
      : write(span, isNumeric(outline, way) ? plot.layout.ruler.unit : '');
    return { unit, size, text };
  });
  const rise = ((slope ?? 0) * x.size) / y.size;
  const rate =
    (y.unit ? duration(locale, rise, y.unit) : write(rise)) + (x.unit && ` / ${duration(locale, 1, x.unit)}`);
  return [
    `Δx: ${x.text}`,
    `Δy: ${y.text}`,
    distance !== null && locale.t('Distance: {value}', { value: write(distance, plot.layout.ruler.unit) }),
    slope !== null && locale.t('Slope: {value}', { value: rate }),
    angle !== null && locale.t('Angle: {value}', { value: `${write(angle)}°` }),
  ]
    .filter(Boolean)
    .join('<br>');
}

const typesOf = ({ axes }: Plot, { xref, yref }: ShapePlace): string =>
  `${[xref, yref].map((id) => axes.get(id as string)?.units.type)}`;
const remove = (host: GestureContext): void => host.setView(RULER, undefined);

/** `before` is the line that a cancelled drag goes back to, and `focus` the handle that keys move afterwards. */
const keeperOf = (before: unknown, focus?: string): EditTarget => ({
  save(host, values, done) {
    const plot = host.plot as Plot;
    const line = { ...(before as Line), ...values };
    host.setView(RULER, values ? { ...line, types: typesOf(plot, line) } : before);
    const outline = done && outlineOf(plot, line);
    if (!outline) return;
    if (focus) host.focusControl(focus);
    host.emit('plot-measure', measure(plot, outline));
  },
  remove,
});

export const ruler = defineComponent({
  name: 'ruler',
  loadedBy: { dragmodes: [RULER] },
  attributes,
  draw(plot) {
    const line = plot.view.get(RULER) as Line | undefined;
    const outline = line && line.types === typesOf(plot, line) && outlineOf({ ...plot, report() {} }, line);
    if (!outline) return [];
    const [start, end] = outline.points;
    const stroke = plot.layout.ruler.color ?? contrast(backdropOf(plot.layout, plot.layout.plot_bgcolor));
    const bgcolor = contrast(stroke);
    const mark: PathMark = { kind: 'path', d: outline.d, stroke, width: 1.5 };
    const text = readout(plot, outline);
    const name = `${plot.locale.t('Ruler')}, ${text.replaceAll('<br>', ', ')}`;
    return [
      // The rim keeps the line visible on any image.
      {
        key: RULER,
        order: [BAND.above, 9],
        clip: clipOf(plot, line),
        marks: [{ ...mark, stroke: bgcolor, width: 3.5 }, mark],
      },
      handleLayer(plot, outline, { id: RULER, name, keeper: keeperOf(line), active: true }),
      callout(
        plot,
        'ruler readout',
        text,
        end,
        both((_, way) => Math.sign(end[way] - start[way]) || 1),
        { bgcolor },
      ),
    ];
  },
  tool: (plot, dragmode, frame) =>
    dragmode === RULER
      ? {
          press: remove,
          drag: (host, start) => sketch(host, start, frame, 'line', keeperOf(plot.view.get(RULER), `${RULER} 2`)),
        }
      : undefined,
});

export const bundling = 'script';
