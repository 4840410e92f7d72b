type Curve = (time: number) => number;

const BACK = 1.70158;
const ELASTIC_PERIOD = 0.45;
/** For each hop of a bounce: where it peaks and where it lands, in elevenths of the time. */
const HOPS = [
  [0, 4],
  [6, 8],
  [9, 10],
  [10.5, 11],
];

function bounce(time: number): number {
  const [peak, end] = HOPS.find(([, landing]) => time * 11 <= landing) ?? HOPS[3];
  return 1 - ((end - peak) ** 2 - (time * 11 - peak) ** 2) / 16;
}

const CURVES = new Map<string, Curve>([
  ['linear', (t) => t],
  ['quad', (t) => t ** 2],
  ['cubic', (t) => t ** 3],
  ['sin', (t) => 1 - Math.cos((t * Math.PI) / 2)],
  ['exp', (t) => 2 ** (10 * (t - 1))],
  ['circle', (t) => 1 - Math.sqrt(1 - t * t)],
  ['elastic', (t) => 1 - 2 ** (-10 * t) * Math.cos((t * 2 * Math.PI) / ELASTIC_PERIOD)],
  ['back', (t) => t * t * ((BACK + 1) * t - BACK)],
  ['bounce', bounce],
]);

/** One of Plotly's easings, such as `quad`, `sin-out` or `cubic-in-out`, which is the default. */
export function easing(name: unknown): Curve {
  const [, shape, mode] = /^(\w+)-?(.*)$/.exec(`${name}`) ?? [];
  const curve = CURVES.get(shape);
  if (!curve) return easing('cubic-in-out');
  if (mode === 'out') return (t) => 1 - curve(1 - t);
  return mode === 'in-out' ? (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2) : curve;
}
