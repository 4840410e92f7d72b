// Values that are in force although the resolved figure does not hold them, since the chart settles them as it draws.
import { getAt } from '../../core/figure/path.js';
import type { Figure } from '../../core/figure/types.js';

const RULES: [RegExp, (resolved: Figure, match: string[]) => unknown][] = [
  // A range slider is visible by default, but only where there is one.
  [/\.rangeslider\.visible$/, () => false],
  [/\.textfont\.(family|size)$/, ({ layout }, [, name]) => getAt(layout, ['font', name])],
  [/\.groupnorm$/, () => ''],
];

export function impliedAt(resolved: Figure, path: string): unknown {
  const [pattern, rule] = RULES.find(([each]) => each.test(path)) ?? [];
  return rule?.(resolved, pattern?.exec(path) ?? []);
}
