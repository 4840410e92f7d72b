import {
  boolean,
  cColorScale,
  choice,
  color,
  dash,
  derived,
  errorAttributes,
  flags,
  getAt,
  inheritFont,
  isList,
  LIGHT,
  DARK,
  number,
  oneOf,
  opacity,
  perPoint,
  pointAttributes,
  selectionAttributes,
  single,
  style,
  type TraceDefaults,
  type TraceOf,
  fraction,
  Attribute,
} from '../../../entries/plugin.js';
import { needArrays, placeAttributes } from '../../coordinates/scene/trace.js';
import { XYZ } from '../../coordinates/scene/vectors.js';

const { marker, texttemplate, texttemplatefallback, textfont, textposition } = pointAttributes;
const errorBars = { ...errorAttributes.error_y, width: style(number(0, 0)), copy_zstyle: style(boolean(derived)) };
const projection = style({ show: boolean(false), opacity: opacity(), scale: number(2 / 3, 0, 10) });

export const attributes = {
  ...placeAttributes,
  ...selectionAttributes,
  mode: flags('lines|markers|text', 'lines+markers', 'none'),
  texttemplate,
  texttemplatefallback,
  textfont,
  textposition: new Attribute({ ...textposition, default: 'top center' }) as typeof textposition,
  error_x: errorBars,
  error_y: errorBars,
  error_z: errorBars,
  projection: { x: projection, y: projection, z: projection },
  ...style({
    connectgaps: boolean(false),
    surfaceaxis: oneOf([-1, 0, 1, 2], -1),
    surfacecolor: color(derived),
    line: { color: perPoint(color(derived)), width: number(2, 0), dash: dash(), ...cColorScale },
    marker: {
      size: perPoint(number(8, 0)),
      sizeref: marker.sizeref,
      sizemin: marker.sizemin,
      sizemode: marker.sizemode,
      symbol: perPoint(choice('circle|circle-open|cross|diamond|diamond-open|square|square-open|x')),
      opacity: fraction(derived),
      color: marker.color,
      ...cColorScale,
      line: { width: number(derived as number, 0), color: marker.line.color, ...cColorScale },
    },
  }),
};
export type Scatter3d = TraceOf<typeof attributes>;

const BUBBLE_OPACITY = 0.7;

/** The bars of x and y look like those of z, unless they have a style of their own. */
function errorDefaults(trace: Scatter3d, color: string, { given }: TraceDefaults): void {
  for (const name of ['error_z', 'error_y', 'error_x'] as const) {
    const bars = trace[name];
    const has = (key: string): boolean => getAt(given, `${name}.${key}`) !== undefined;
    bars.visible ??= has('array') || has('value') || bars.type === 'sqrt';
    bars.type ??= has('array') ? 'data' : 'percent';
    bars.symmetric ??= !has(bars.type === 'data' ? 'arrayminus' : 'valueminus');
    const { visible, color: shared, thickness, width } = trace.error_z;
    if (name !== 'error_z' && visible && (bars.copy_zstyle ??= !['color', 'thickness', 'width'].some(has)))
      Object.assign(bars, { color: shared, thickness, width });
    bars.color ??= color;
  }
}

export function defaults(trace: Scatter3d, context: TraceDefaults): void {
  const { line, marker } = trace;
  needArrays(trace, XYZ, context);
  const bubbles = isList(marker.size);
  const lineColor = isList(line.color) ? undefined : line.color;
  marker.color ??= lineColor ?? context.color;
  marker.opacity ??= bubbles ? BUBBLE_OPACITY : 1;
  marker.line.color ??= lineColor && lineColor !== marker.color ? lineColor : bubbles ? LIGHT : DARK;
  marker.line.width ??= +bubbles;
  line.color ??= single(marker.color, context.color);
  trace.surfacecolor ??= single(line.color, context.color);
  inheritFont(trace.textfont, context.layout.font);
  errorDefaults(trace, single(line.color, context.color), context);
}
