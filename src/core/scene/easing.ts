import {
  easeBackIn,
  easeBounceOut,
  easeCircleIn,
  easeCubicIn,
  easeElasticOut,
  easeExpIn,
  easeLinear,
  easeQuadIn,
  easeSinIn,
} from 'd3-ease';

type Curve = (time: number) => number;

const ELASTIC_PERIOD = 0.45;

/** What each name means alone, or with `-in`. In a figure, a spring and a bounce come at the end. */
const CURVES = new Map<string, Curve>([
  ['linear', easeLinear],
  ['quad', easeQuadIn],
  ['cubic', easeCubicIn],
  ['sin', easeSinIn],
  ['exp', easeExpIn],
  ['circle', easeCircleIn],
  ['elastic', easeElasticOut.period(ELASTIC_PERIOD)],
  ['back', easeBackIn],
  ['bounce', easeBounceOut],
]);

/** One of Plotly's easings, such as `quad`, `sin-out` or `cubic-in-out`, which is the default. */
export function easing(name: unknown): Curve {
  const [, shape, mode] = /^(\w+)-?(.*)$/.exec(`${name}`) ?? [];
  const curve = CURVES.get(shape);
  if (!curve) return easing('cubic-in-out');
  if (mode === 'out') return (t) => 1 - curve(1 - t);
  return mode === 'in-out' ? (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2) : curve;
}
