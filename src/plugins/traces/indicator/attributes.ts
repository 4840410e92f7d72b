import {
  boolean,
  choice,
  color,
  DARK,
  derived,
  type DomainFrame,
  flags,
  font,
  fraction,
  hasFlag,
  inheritFont,
  list,
  number,
  or,
  type Series,
  string,
  tickAttributes,
  tickDefaults,
  type TraceDefaults,
  type TraceOf,
  tuple,
} from '../../../entries/plugin.js';

const align = choice('center|left|right');
const figure = { font, valueformat: string(derived), prefix: string(''), suffix: string('') };
const band = { line: { color: color(DARK), width: number(0, 0) }, thickness: fraction(1) };

export const attributes = {
  mode: flags('number|delta|gauge', 'number'),
  value: number(),
  align,
  title: { text: string(''), align, font },
  number: figure,
  delta: {
    ...figure,
    reference: number(),
    position: choice('bottom|top|left|right'),
    relative: boolean(false),
    increasing: { symbol: string('▲'), color: color('#3D9970') },
    decreasing: { symbol: string('▼'), color: color('#FF4136') },
  },
  gauge: {
    shape: choice('angular|bullet'),
    bgcolor: color(derived),
    bordercolor: color(DARK),
    borderwidth: number(1, 0),
    bar: { ...band, color: color('green'), thickness: fraction(derived) },
    steps: list({ ...band, color: color(), range: tuple(number()) }),
    threshold: {
      line: { color: color(DARK), width: number(1, 0) },
      thickness: fraction(0.85),
      value: or(number(), [false]),
    },
    axis: {
      ...tickAttributes,
      ticks: choice('outside|inside|'),
      visible: boolean(true),
      range: tuple(number(), derived as (number | undefined)[]),
    },
  },
};

/** `fitted` says that no size is given, so that the numbers may shrink to fit. */
export type IndicatorTrace = TraceOf<typeof attributes> & { fitted: boolean };
export type Indicator = Series<IndicatorTrace, object, DomainFrame>;

const NUMBER_SIZE = 80;
/** A gauge with no range goes to this multiple of its value. */
const HEADROOM = 1.5;
/** In a narrower range, the pixels for one unit would overflow. */
const NARROWEST = 1e-300;

export function defaults(trace: IndicatorTrace, { layout }: TraceDefaults): void {
  const { number, delta, title, gauge, value = 0 } = trace;
  const [hasNumber, hasDelta, hasGauge] = ['number', 'delta', 'gauge'].map((part) => hasFlag(trace.mode, part));
  trace.showlegend = false;
  trace.fitted = !(hasNumber && number.font.size) && !(hasDelta && delta.font.size);
  inheritFont(number.font, layout.font, { size: NUMBER_SIZE });
  inheritFont(delta.font, layout.font, { size: hasNumber ? number.font.size / 2 : NUMBER_SIZE });
  inheritFont(title.font, layout.font, { size: (hasDelta && !hasNumber ? delta : number).font.size / 4 });
  number.valueformat ??= '';
  delta.valueformat ??= delta.relative ? '2%' : '';
  gauge.bgcolor ??= layout.paper_bgcolor;
  gauge.bar.thickness ??= gauge.shape === 'bullet' ? 0.25 : 0.5;
  const given = hasGauge ? gauge.axis.range : [];
  const [from, to] = [given?.[0] ?? 0, given?.[1] ?? (HEADROOM * value || 1)];
  gauge.axis.range = Math.abs(to - from) < NARROWEST ? [from - 1, to + 1] : [from, to];
  tickDefaults(gauge.axis, {}, layout.font);
}
