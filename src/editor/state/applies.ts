// When an attribute has no effect, so that its field hides. These rules are about attributes that many trace types
// share, and about the layout. A trace type brings those about its own.
import { isList } from '../../core/data/each.js';
import { getAt, parsePath } from '../../core/figure/path.js';
import type { Figure } from '../../core/figure/types.js';
import { stemOf } from '../../core/schema/resolve.js';
import type { FieldFacts, FieldRule } from '../../engine/editor-hints.js';
import type { PluginSet } from '../../engine/plugin-set.js';
import type { TraceType } from '../../engine/trace-type.js';
import { levelAlong, spans } from './new-shapes.js';

function hasNumbers(values: unknown): boolean {
  const SAMPLE = 100;
  return isList(values) && Array.prototype.slice.call(values, 0, SAMPLE).some((value) => typeof value === 'number');
}

/** The scale of a trace itself always has numbers. That of a group, such as `marker`, has them in its colours. */
const hasScale = ({ get }: FieldFacts): unknown =>
  !get('coloraxis') && (get('type') || hasNumbers(get('color') ?? get('colors')));

const TRACE_RULES: FieldRule[] = [
  [/^text(font|angle)/, ({ get }) => get('textposition') !== 'none' && get('textinfo') !== 'none'],
  [/^smoothing$/, ({ get }) => (get('shape') ?? 'spline') === 'spline'],
  [/^fill(color|pattern)/, ({ get }) => get('fill') !== 'none'],
  [/^size(ref|min|mode)$/, ({ get }) => isList(get('size'))],
  [/^((auto)?colorscale|reversescale|showscale|[cz](auto|min|max|mid)$|colorbar)/, hasScale],
  [/^(error_[xyz])\.array(minus)?$/, ({ get, match }) => get(`${match[1]}.type`) === 'data'],
  [/^(error_[xyz])\.value(minus)?$/, ({ get, match }) => /percent|constant/.test(`${get(`${match[1]}.type`)}`)],
  [/^(array|value)minus$/, ({ get }) => !get('symmetric')],
  [/^(size|solidity|fgcolor)$/, ({ get }) => get('shape') !== ''],
];

const LAYOUT_RULES: FieldRule[] = [
  [/^(width|height)$/, ({ get, given, match }) => !get('autosize') || given(match[1])],
  [/^plot_bgcolor$/, ({ get }) => get('xaxis')],
  [/^legend\d*\./, ({ get }) => get('showlegend')],
  [
    /^(grid|line|zeroline|spike)(color|width|dash|thickness|mode)$/,
    ({ get, match }) => get({ zeroline: 'zeroline', spike: 'showspikes' }[match[1]] ?? `show${match[1]}`) ?? true,
  ],
  [/^aspectratio\./, ({ get }) => get('aspectmode') === 'manual'],
  [/^mirror$/, ({ get }) => get('showline')],
  [/^categoryorder$/, ({ get }) => /category/.test(`${get('type')}`)],
  [/^position$/, ({ get }) => get('anchor') === 'free'],
  [/^yaxis\d*\.rangeslider/, () => false],
  [/^(arrow|startarrow|standoff|a[xy](ref)?$)/, ({ get }) => get('showarrow') !== false],
  [/^[xy][01]$/, ({ get }) => get('type') !== 'path'],
  [/^[xy]1$/, ({ get, match }) => levelAlong(get) !== match[0][0]],
  [/^([xy])([01]|ref)$/, ({ get, match }) => !spans(get, match[1])],
  [/^path$/, ({ get }) => get('type') === 'path'],
  [/^fillcolor$/, ({ get }) => get('type') !== 'line'],
  [/^(grid)\.(pattern|[xy]gap)/, ({ given }) => given('grid')],
  [/^(steps|buttons)\[\d+\]\.(method|args|value)/, ({ get, match }) => !get('bindto') === (match[2] !== 'value')],
];

const COMMON_RULES: FieldRule[] = [
  [/^range$/, ({ get }) => get('autorange') !== true && get('autorange') !== 'reversed'],
  [/^([cz])(min|max)$/, ({ get, match }) => !get(`${match[1]}auto`)],
  [/^colorbar/, ({ get }) => get('showscale')],
  [/^tick(len|width|color)$/, ({ get }) => get('ticks') !== ''],
  [/^(tick(font|angle|format|prefix|suffix)|exponentformat)/, ({ get }) => get('showticklabels') !== false],
  [/^nticks$/, ({ get }) => get('tickmode') === 'auto'],
  [/^(tick0|dtick)$/, ({ get }) => get('tickmode') === 'linear'],
  [/^(sub)?title\.(font|x|y|side|position)/, ({ get, match }) => get(`${match[1] ?? ''}title.text`)],
];

/** Settings of an axis that count while it is not drawn. */
const OUTLAST_VISIBILITY = /^(visible|enabled|name|type|(auto)?range|domain|anchor|overlaying|matches)$/;

/** Whether a layout attribute that belongs to trace types, as `barmode` does, is of use to one of these. */
function servesTraces({ known, traceTypes }: PluginSet, path: string, types: TraceType[]): boolean {
  const [, first, ...rest] = parsePath(path);
  const name = [stemOf(`${first}`), ...rest].join('.');
  const owners = [
    ...known.filter(({ kind, layout }) => kind === 'trace' && layout && Object.hasOwn(layout, name)),
    ...[...traceTypes.values()].filter(({ editor }) => editor?.layoutPaths?.includes(name)),
  ];
  return !owners.length || owners.some((owner) => types.some((type) => type.name === owner.name));
}

/** `scope` is the path of the trace or other object that the field stands in. */
export function applies(plugins: PluginSet, figure: Figure, resolved: Figure, path: string, scope: string): boolean {
  const [, trace] = /^(data\[\d+\])/.exec(path) ?? [];
  const [, owner = trace] = /^(data\[\d+\])/.exec(scope) ?? [];
  const typesOf = (traces: readonly unknown[]): TraceType[] =>
    traces.flatMap((each) => plugins.traceTypes.get(`${getAt(each, 'type')}`) ?? []);
  const [type] = trace ? typesOf([getAt(resolved, trace)]) : [];
  if (!trace && !servesTraces(plugins, path, typesOf(owner ? [getAt(resolved, owner)] : (resolved.data ?? []))))
    return false;
  if (type && !type.legend && /^data\[\d+\]\.(showlegend|legendgroup)/.test(path)) return false;
  const rules = [...(trace ? TRACE_RULES : LAYOUT_RULES), ...COMMON_RULES, ...(type?.editor?.rules ?? [])];
  return [...path.matchAll(/\.(?=[a-z])/gi)].every(({ index }) => {
    const [keys, rest] = [parsePath(path.slice(0, index)), path.slice(index + 1)];
    const [parent, source] = [getAt(resolved, keys), getAt(figure, keys)];
    const get: FieldFacts['get'] = (name) => getAt(parent, name);
    const isOff = get('visible') === false || get('enabled') === false;
    if (isOff && path.slice(0, index) !== trace && !/^(visible|enabled)$/.test(rest)) {
      return !trace && OUTLAST_VISIBILITY.test(rest) && (rest !== 'range' || get('autorange') === false);
    }
    // A group that the chart has not resolved, such as a range slider, is off.
    if (parent === undefined && keys.at(-1) === 'rangeslider') return rest === 'visible';
    return rules.every(([pattern, rule]) => {
      const match = pattern.exec(rest);
      return !match || rule({ get, given: (name) => getAt(source, name), match });
    });
  });
}
