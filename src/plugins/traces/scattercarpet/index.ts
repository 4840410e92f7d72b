import {
  type CartesianFrame,
  contains,
  data,
  defineTrace,
  formatAlone,
  hoverinfo,
  msg,
  POINT_RULES,
  pointDefaults,
  type PointTrace,
  type Series,
  string,
  type TraceMarks,
  type TraceOf,
} from '../../../entries/plugin.js';
import { type Parameter, PARAMETERS } from '../carpet/attributes.js';
import { byParameter, joinCarpet, type OnCarpet, onCarpets, outlineOf, pixelOn, placeAmong } from '../carpet/model.js';
import { pointOn } from '../carpet/patch.js';
import { commonLength } from '../placed-points/columns.js';
import { flaggedLines, placedPointAttributes, placedPointHooks } from '../placed-points/hooks.js';

const own = { carpet: string(), a: data(), b: data(), hoverinfo: hoverinfo('a|b') };
type CarpetPoints = PointTrace & TraceOf<typeof own>;
type Calc = OnCarpet & { count: number };
type ScatterCarpet = Series<CarpetPoints, Calc, CartesianFrame>;

/** A point's column and row on its carpet. */
function placeOf({ trace, calc: { carpet } }: ScatterCarpet, index: number): { a: number; b: number } {
  return byParameter((parameter) =>
    carpet ? placeAmong(carpet[parameter], carpet.units[parameter].position(trace[parameter]?.[index])) : NaN,
  );
}

const hooks = placedPointHooks<CarpetPoints, Calc, CartesianFrame>({
  count: ({ calc }) => (calc.carpet ? calc.count : 0),
  pixelAt(series, index) {
    const { a, b } = placeOf(series, index);
    return series.calc.carpet && Number.isFinite(a + b)
      ? pixelOn(series.calc.carpet, series.frame, a, b)
      : { x: NaN, y: NaN };
  },
  shows(series, { x, y }, index) {
    const { frame, calc } = series;
    const place = index === undefined ? undefined : placeOf(series, index);
    const isOn = (parameter: Parameter): boolean =>
      !place || (place[parameter] > -1e-9 && place[parameter] < (calc.carpet?.[parameter].length ?? 0) - 1 + 1e-9);
    return contains(frame.box, x, y) && PARAMETERS.every(isOn);
  },
  describe(series, index, { locale }) {
    const { trace, calc, frame } = series;
    const place = placeOf(series, index);
    const fields = byParameter((parameter) => trace[parameter]?.[index]);
    const { a, b } = byParameter((parameter) => {
      const value = fields[parameter];
      return typeof value === 'number' ? formatAlone(value, locale.formats) : String(value);
    });
    const { x, y } = pointOn(calc.carpet?.patch ?? [], place.a, place.b);
    const labels = { a, b, y: locale.number(y, '.3f') };
    const lines = flaggedLines(trace, index, { a: `a: ${a}`, b: `b: ${b}`, y: `y: ${labels.y}` });
    return { index, fields: { ...fields, x: frame.x.units.value(x), y: frame.y.units.value(y) }, labels, body: lines };
  },
});

export const scattercarpet = defineTrace<CarpetPoints, Calc, CartesianFrame>({
  name: 'scattercarpet',
  coordinates: 'cartesian',
  attributes: { ...placedPointAttributes, ...own },
  defaults(trace, context) {
    pointDefaults(trace, trace.a && trace.b ? commonLength(trace.a, trace.b) : 0, context);
    joinCarpet(trace, context);
  },
  axisData: () => [],
  axisDefaults: (_trace, letter) => (letter === 'x' ? { visible: false } : undefined),
  calc({ trace: { a = [], b = [] } }, { report }) {
    const count = commonLength(a, b);
    if (a.length !== b.length)
      report(a.length > count ? 'a' : 'b', `a has ${a.length} values and b has ${b.length}. The rest are not drawn.`);
    return { count };
  },
  arrangements: [onCarpets],
  ...hooks,
  marks(series, context) {
    const { carpet } = series.calc;
    if (!carpet) return [];
    // Without `cliponaxis`, the points that lie off the carpet are left out, and the others are whole.
    const drawn = hooks.marks({ ...series, trace: { ...series.trace, cliponaxis: false } }, context) as TraceMarks;
    return [{ kind: 'group', marks: drawn.marks, clip: outlineOf(carpet, series.frame) }, ...(drawn.unclipped ?? [])];
  },
  editor: {
    charts: [{ label: msg('Points on a carpet'), icon: 'M3 15q5-1 9 6 2-8 9-11-6-1-9-7-2 8-9 12M10 13h1M14 10h1' }],
    roles: { where: 'a', amount: 'b' },
    rules: POINT_RULES,
    dataFields: [
      { attr: 'a', label: 'A' },
      { attr: 'b', label: 'B' },
    ],
  },
});
