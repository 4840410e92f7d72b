import type { Report } from '../core/figure/types.js';
import type { Box, Mark } from '../core/scene/marks.js';

/** What marks of one kind or another have. */
type Geometry = Partial<Record<'d' | 'x' | 'y' | 'dx' | 'dy' | 'angle' | 'scale', unknown>> & {
  box?: Box;
  clip?: Box | string;
  marks?: Mark[];
};

const overflows = (value: unknown): boolean =>
  typeof value === 'number' ? !isFinite(value) : typeof value === 'string' && /NaN|Infinity/.test(value);

function isLost(mark: Mark): boolean {
  const { d, x, y, dx, dy, angle, scale, box, clip, marks } = mark as Mark & Geometry;
  const region = box ?? clip;
  const lengths = typeof region === 'object' ? Object.values(region) : region;
  return (
    [d, x, y, dx, dy, angle, scale].some(overflows) || (!!region && overflows(`${lengths}`)) || !!marks?.some(isLost)
  );
}

/** The marks that have a place. A number near the largest there is can overflow on its way to pixels. */
export function withoutOverflowing(marks: Mark[], path: string, report: Report): Mark[] {
  if (!marks.some(isLost)) return marks;
  report(path, 'A number here is too large to place, so part of this is not drawn.', 'error');
  return marks.filter((mark) => !isLost(mark));
}
