// Values that are in force although the resolved figure does not hold them, since the chart settles them as it draws.
import { getAt } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';

const USUAL_GAP = 0.2;

/** The bars of a histogram touch, unless they count categories or stand beside those of another trace. */
function barGap({ data = [], layout = {} }: Figure): number {
  const bars = data.filter(({ type, visible }) => visible === true && (type === 'bar' || type === 'histogram'));
  const touches = bars.some(({ type, orientation }) => {
    const axis = orientation === 'h' ? 'yaxis' : 'xaxis';
    return type === 'histogram' && getAt(layout, [axis, 'type']) !== 'category';
  });
  return touches && (bars.length < 2 || layout.barmode !== 'group') ? 0 : USUAL_GAP;
}

const RULES: [RegExp, (resolved: Figure, match: string[]) => unknown][] = [
  // A range slider is visible by default, but only where there is one.
  [/\.rangeslider\.visible$/, () => false],
  [/^layout\.bargap$/, barGap],
  [/^layout\.(waterfall|funnel)gap$/, () => USUAL_GAP],
  [/^layout\.\w+colorway$/, ({ layout }) => layout?.colorway],
  [/\.textfont\.(family|size)$/, ({ layout }, [, name]) => getAt(layout, ['font', name])],
  [/\.groupnorm$/, () => ''],
];

export function impliedAt(resolved: Figure, path: string): unknown {
  const [pattern, rule] = RULES.find(([each]) => each.test(path)) ?? [];
  return rule?.(resolved, pattern?.exec(path) ?? []);
}
