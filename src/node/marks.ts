import type { Mark, Scene } from '../core/scene/marks.js';
import { hasMark, itemsIn } from '../render/density.js';

/** The marks with each one that is no group replaced, however deep it lies. */
export const mapMarks = (marks: Mark[], replace: (mark: Mark) => Mark | Mark[]): Mark[] =>
  marks.flatMap((mark) => (mark.kind === 'group' ? { ...mark, marks: mapMarks(mark.marks, replace) } : replace(mark)));

/** The scene with no grid of pixels, and no dense traces: images take their place. Most scenes need no code for that. */
export async function withEmbeddedImages(scene: Scene, mostShapes: number, pixelRatio: number): Promise<Scene> {
  const isNeeded = itemsIn(scene.layers) > mostShapes || scene.layers.some((layer) => hasMark(layer, 'raster'));
  return isNeeded ? (await import('./raster/embed.js')).withImages(scene, mostShapes, pixelRatio) : scene;
}
