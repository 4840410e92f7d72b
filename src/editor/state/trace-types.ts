// The chart types to choose from, and what becomes of a trace when its type changes.
import { DataCache } from '../../data/cache.js';
import { isDataArray } from '../../data/values.js';
import { isPlainObject, keysOf } from '../../figure/equal.js';
import type { Attributes } from '../../figure/types.js';
import { schemaFor } from '../../index.js';
import { coerce } from '../../schema/coerce.js';
import { hasFlag } from '../../schema/common.js';
import { msg } from '../words.js';
import { sourcePath } from './references.js';
import { childOf, isAttribute, type SchemaNode } from './schema.js';

const DOTS = 'M5 17h1M9 11h1M13 14h1M16 7h1M19 10h1';
const RING = 'M12 3a9 9 0 1 0 .01 0';
const RINGS = 'M4 14c0-6 6-10 11-10s7 6 3 11-14 7-14-1M9 13c0-3 6-6 7-3s-7 7-7 3';

/** Each with its name and the outline of its icon. `line` and `area` are kinds of scatter trace. */
export const TRACE_TYPES: [type: string, label: string, icon: string][] = [
  ['scatter', msg('Scatter'), DOTS],
  ['line', msg('Line'), 'M3 18l6-8 5 4 7-9'],
  ['area', msg('Area'), 'M3 20v-4l6-7 5 4 7-8v15z'],
  ['bar', msg('Bar'), 'M4 20v-8h4v8zM10 20V4h4v16zM16 20V9h4v11z'],
  ['pie', msg('Pie'), `${RING}v9l7 5.5`],
  ['histogram', msg('Histogram'), 'M3 20v-5h4.5V5H12v4h4.5v7H21v4zM7.5 15v5M12 9v11M16.5 16v4'],
  ['box', msg('Box'), 'M7 8h10v8H7zM7 12h10M12 3v5m0 8v5M9 3h6M9 21h6'],
  ['violin', msg('Violin'), 'M12 3c0 6 6 8 6 12s-6 3-6 6c0-3-6-2-6-6s6-6 6-12M12 11v6'],
  ['heatmap', msg('Heatmap'), 'M4 4h16v16H4zM4 9.3h16M4 14.7h16M9.3 4v16M14.7 4v16'],
  ['contour', msg('Contour'), RINGS],
  ['histogram2d', msg('2D histogram'), 'M4 4h16v16H4zM4 12h16M12 4v16M8 16h.1M15 7h.1M17 9h.1'],
  ['histogram2dcontour', msg('2D contour'), `${RINGS}M3 4h.1M21 20h.1`],
  ['waterfall', msg('Waterfall'), 'M3 20v-8h5v8zM8 12h2V5h4v7h-4M14 5h7v5h-4V5'],
  ['funnel', msg('Funnel'), 'M3 4h18v4H3zM6 10h12v4H6zM9 16h6v4H9z'],
  ['funnelarea', msg('Funnel area'), 'M3 4h18l-7 16h-4zM5.5 9.5h13M8 15h8'],
  ['candlestick', msg('Candlestick'), 'M5 10h5v7H5zM7.5 6v4m0 7v4M14 6h5v7h-5zM16.5 3v3m0 7v5'],
  ['ohlc', msg('OHLC'), 'M7 7v14M4 17h3m0-6h3M17 3v14M14 7h3m0 6h3'],
  ['sunburst', msg('Sunburst'), `${RING}v5a4 4 0 1 0 .01 0M16 12h5M9 15l-3.5 3.5`],
  ['treemap', msg('Treemap'), 'M3 4h18v16H3zM12 4v16M12 13h9M17 13v7'],
  ['icicle', msg('Icicle'), 'M3 4h18v10h-6v6H3zM9 4v16M15 4v10H9M15 9h6'],
  ['scatterpolar', msg('Polar'), `${RING}M12 7l5 5-4 4-5-3z`],
  ['barpolar', msg('Polar bar'), 'M12 12V3a9 9 0 0 1 8 4.5zl5 3a6 6 0 0 1-5 3zl-7 4a8 8 0 0 1 0-8z'],
  ['indicator', msg('Indicator'), 'M4 18a9 9 0 1 1 16 0M12 14l4-5'],
  ['image', msg('Image'), 'M3 5h18v14H3zM3 16l5-5 5 5 3-3 5 4M16 9h.1'],
];

const PRESETS = new Map<string, Attributes>([
  ['scatter', { mode: 'markers', fill: undefined }],
  ['line', { type: 'scatter', mode: 'lines', fill: undefined }],
  ['area', { type: 'scatter', mode: 'lines', fill: 'tozeroy' }],
]);

/** The attributes that play one part in different types: where, and how much. */
const ROLES = [
  ['x', 'labels', 'theta'],
  ['y', 'values', 'r', 'close'],
];

/** The entry of `TRACE_TYPES` for a resolved trace. */
export function kindOf({ type, mode, fill }: Attributes): string {
  const name = `${type}`.replace(/gl$/, '');
  if (name !== 'scatter') return name;
  return fill && fill !== 'none' ? 'area' : hasFlag(mode, 'lines') ? 'line' : name;
}

/** Those of a trace's attributes that a schema allows. */
function allowed(given: Attributes, schema: SchemaNode | undefined, cache: DataCache): Attributes {
  const entries = keysOf(given).flatMap((key): [string, unknown][] => {
    const value = given[key];
    const node = childOf(schema, key);
    if (!node) {
      const named = key.endsWith('src') && childOf(schema, key.slice(0, -3));
      return key.startsWith('_') || (named && (named.kind === 'data' || named.perPoint)) ? [[key, value]] : [];
    }
    if (isAttribute(node)) return node.schema || coerce(node, value, cache) !== undefined ? [[key, value]] : [];
    const kept = isPlainObject(value) ? allowed(value, node, cache) : {};
    return keysOf(kept).length ? [[key, kept]] : [];
  });
  return Object.fromEntries(entries);
}

/** The trace as another type: with its columns in their new places, and without what that type does not have. */
export function retyped(trace: Attributes, kind: string): Attributes {
  const changed = { type: kind, ...PRESETS.get(kind) };
  const schema = schemaFor(changed.type);
  const moved = { ...trace };
  const [where, amount] = ROLES;
  const sources = trace.orientation === 'h' && !childOf(schema, 'orientation') ? [amount, where] : ROLES;
  ROLES.forEach((role, i) => {
    const from = sources[i].find((name) => isDataArray(trace[name]) || trace[sourcePath(name)]);
    const to = role.find((name) => childOf(schema, name)?.kind === 'data');
    if (from && to) Object.assign(moved, { [to]: trace[from], [sourcePath(to)]: trace[sourcePath(from)] });
  });
  const result: Attributes = { ...allowed(moved, schema, new DataCache()), ...changed };
  return Object.fromEntries(keysOf(result).map((key) => [key, result[key]]));
}
