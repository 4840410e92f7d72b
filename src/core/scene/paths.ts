// The plain form of the marks that come in columns.
import { at } from '../data/each.js';
import { polylinePath, round } from './geometry.js';
import type { LineMark, PathMark, RectsMark, SymbolsMark } from './marks.js';
import { symbolPaths } from './symbols.js';

function rectPaths(mark: RectsMark): PathMark[] {
  const paths: PathMark[] = [];
  for (let i = 0; i < mark.x0.length; i++) {
    const [x0, x1, y0, y1] = [mark.x0, mark.x1, mark.y0, mark.y1].map((side) => round(side[i]));
    if (!Number.isFinite(x0 + x1 + y0 + y1)) continue;
    const width = at(mark.width ?? 0, i);
    paths.push({
      kind: 'path',
      d: `M${x0},${y0}V${y1}H${x1}V${y0}Z`,
      fill: at(mark.fill, i),
      stroke: width > 0 ? at(mark.stroke, i) : undefined,
      width,
      opacity: at(mark.opacity, i),
      crisp: mark.crisp,
    });
  }
  return paths;
}

export function pathsOf(mark: LineMark | RectsMark | SymbolsMark): PathMark[] {
  if (mark.kind !== 'line') return mark.kind === 'rects' ? rectPaths(mark) : symbolPaths(mark);
  const { x, y, ...look } = mark;
  return [{ ...look, kind: 'path', d: polylinePath(x, y, !!mark.fill), miter: 2 }];
}
