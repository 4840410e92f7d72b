// When an attribute has no effect, so that its field hides.
import { isList } from '../../data/each.js';
import { getAt, parsePath } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import { hasFlag } from '../../schema/common.js';

interface Facts {
  /** The resolved value beside the attribute, or with a rule for a group, beside that group. */
  get(name: string): unknown;
  given(name: string): unknown;
  /** The resolved trace's type, if the attribute is in one. */
  type: string;
  /** Whether the field's trace, or with none any trace, has such a type. */
  has(types: RegExp): boolean;
  /** What the rule's expression captured. */
  match: string[];
}

type Rule = (facts: Facts) => unknown;

const draws = ({ get }: Facts, flag: string): boolean => get('mode') === undefined || hasFlag(get('mode'), flag);
const isScatter = ({ type }: Facts): boolean => type.startsWith('scatter');
const isFilled = ({ get }: Facts): boolean => get('fill') !== 'none';
const hasScale: Rule = ({ get, type }) =>
  !get('coloraxis') && (!type || get('z') || /^histogram2d/.test(type) || hasNumbers(get('color') ?? get('colors')));

function hasNumbers(values: unknown): boolean {
  const SAMPLE = 100;
  return isList(values) && Array.prototype.slice.call(values, 0, SAMPLE).some((value) => typeof value === 'number');
}

/** Each expression is tried on every step of a path, with the rest of the path after it. All that match must hold. */
const TRACE_RULES: [RegExp, Rule][] = [
  [/^marker\./, (facts) => !isScatter(facts) || draws(facts, 'markers')],
  [/^(line\.|connectgaps)/, (facts) => !isScatter(facts) || draws(facts, 'lines')],
  [/^text(position|font|template)/, (facts) => !isScatter(facts) || draws(facts, 'text')],
  [/^text(font|angle)/, ({ get }) => get('textposition') !== 'none' && get('textinfo') !== 'none'],
  [/^textfont/, ({ get, type }) => !/heatmap|contour|histogram2d/.test(type) || get('texttemplate')],
  [/^texttemplate/, ({ get, type }) => !/contour/.test(type) || getAt(get('contours'), 'coloring') === 'heatmap'],
  [/^histfunc$/, ({ given, type }) => (type === 'histogram' ? given('x') && given('y') : given('z'))],
  [/^smoothing$/, ({ get }) => (get('shape') ?? 'spline') === 'spline'],
  [/^fill(color|pattern)/, (facts) => isFilled(facts) && !/contour/.test(facts.type)],
  [/^(groupnorm|orientation)$/, (facts) => !isScatter(facts) || facts.get('stackgroup')],
  [/^size(ref|min|mode)$/, ({ get }) => isList(get('size'))],
  [
    /^((auto)?colorscale|reversescale|showscale|[cz](auto|min|max|mid)$|colorbar)/,
    (f) => f.type === 'image' || hasScale(f),
  ],
  [/^(array|arrayminus)$/, ({ get }) => get('type') === 'data'],
  [/^(value|valueminus)$/, ({ get, type }) => type === 'indicator' || /percent|constant/.test(`${get('type')}`)],
  [/^(array|value)minus$/, ({ get }) => !get('symmetric')],
  [
    /^(?:nbins([xy])|([xy])bins)/,
    ({ get, type, match }) =>
      type !== 'histogram' || (match[1] ?? match[2]) === (get('orientation') === 'h' ? 'y' : 'x'),
  ],
  [/^contours\.(start|end|size)/, ({ get }) => !get('autocontour')],
  [/^ncontours/, ({ get }) => get('autocontour')],
  [/^label(font|format)/, ({ get }) => get('showlabels')],
  [/^(jitter|pointpos)/, ({ get }) => get('boxpoints') || get('points')],
  [/^notchwidth/, ({ get }) => get('notched')],
  [/^(gauge|delta|number)\./, ({ get, match }) => hasFlag(get('mode'), match[1])],
  [/^(size|solidity|fgcolor)$/, ({ get }) => get('shape') !== ''],
  [/^(showlegend|legendgroup)/, ({ type }) => !/sunburst|treemap|icicle|indicator|image/.test(type)],
];

const LAYOUT_RULES: [RegExp, Rule][] = [
  [
    /^bar(mode|gap|groupgap|norm|cornerradius)$/,
    ({ has, given }) => has(/^(bar|histogram)$/) || (has(/^barpolar/) && given('radialaxis')),
  ],
  [/^(box|violin|funnel|waterfall|scatter)(mode|gap|groupgap)$/, ({ has, match }) => has(RegExp(`^${match[1]}(gl)?$`))],
  [/^(pie|funnelarea|sunburst|treemap|icicle)colorway$/, ({ has, match }) => has(RegExp(`^${match[1]}$`))],
  [/^(width|height)$/, ({ get, given, match }) => !get('autosize') || given(match[1])],
  [/^plot_bgcolor$/, ({ get }) => get('xaxis')],
  [/^legend\d*\./, ({ get }) => get('showlegend')],
  [
    /^(grid|line|zeroline|spike)(color|width|dash|thickness|mode)$/,
    ({ get, match }) => get({ zeroline: 'zeroline', spike: 'showspikes' }[match[1]] ?? `show${match[1]}`) ?? true,
  ],
  [/^mirror$/, ({ get }) => get('showline')],
  [/^categoryorder$/, ({ get }) => /category/.test(`${get('type')}`)],
  [/^position$/, ({ get }) => get('anchor') === 'free'],
  [/^yaxis\d*\.rangeslider/, () => false],
  [/^(arrow|startarrow|standoff|a[xy](ref)?$)/, ({ get }) => get('showarrow') !== false],
  [/^[xy][01]$/, ({ get }) => get('type') !== 'path'],
  [/^path$/, ({ get }) => get('type') === 'path'],
  [/^fillcolor$/, ({ get }) => get('type') !== 'line'],
  [/^(grid)\.(pattern|[xy]gap)/, ({ given }) => given('grid')],
  [/^(steps|buttons)\[\d+\]\.(method|args|value)/, ({ get, match }) => !get('bindto') === (match[2] !== 'value')],
];

const COMMON_RULES: [RegExp, Rule][] = [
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

/** `scope` is the path of the trace or other object that the field stands in. */
export function applies(figure: Figure, resolved: Figure, path: string, scope: string): boolean {
  const [, trace] = /^(data\[\d+\])/.exec(path) ?? [];
  const [, owner] = /^(data\[\d+\])/.exec(scope) ?? [];
  const traces = owner ? [getAt(resolved, owner)] : (resolved.data ?? []);
  const has: Facts['has'] = (types) => traces.some((each) => types.test(`${getAt(each, 'type')}`));
  const type = trace ? `${getAt(resolved, `${trace}.type`)}` : '';
  const rules = [...(trace ? TRACE_RULES : LAYOUT_RULES), ...COMMON_RULES];
  return [...path.matchAll(/\.(?=[a-z])/gi)].every(({ index }) => {
    const [keys, rest] = [parsePath(path.slice(0, index)), path.slice(index + 1)];
    const [parent, source] = [getAt(resolved, keys), getAt(figure, keys)];
    const get: Facts['get'] = (name) => getAt(parent, name);
    const isOff = get('visible') === false || get('enabled') === false;
    if (isOff && path.slice(0, index) !== trace && !/^(visible|enabled)$/.test(rest)) {
      return !trace && OUTLAST_VISIBILITY.test(rest) && (rest !== 'range' || get('autorange') === false);
    }
    // A group that the chart has not resolved, such as a range slider, is off.
    if (parent === undefined && keys.at(-1) === 'rangeslider') return rest === 'visible';
    return rules.every(([pattern, rule]) => {
      const match = pattern.exec(rest);
      return !match || rule({ get, given: (name) => getAt(source, name), type, has, match });
    });
  });
}
