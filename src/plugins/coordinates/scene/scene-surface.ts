// The drawing surface of a scene. All scenes of a page are painted by one WebGL context and copied to a 2D canvas of
// their own, so a page may have any number, and a picture outlives the context that made it.
import type { RasterMark, Surface, SurfaceContent, SurfaceType } from '../../../entries/plugin.js';
import { upload, type Uploaded } from './gl-buffers.js';
import { GlPainter } from './gl-painter.js';
import { planOf } from './plan.js';
import type { Plan, SceneContent, Shape } from './shapes.js';
import { paintInSoftware } from './software.js';

/** Null where the browser has no WebGL 2 that will do. */
let shared: GlPainter | null | undefined;
let surfaceCount = 0;

function sharedPainter(): GlPainter | null {
  if (shared === null || (shared && !shared.gl.isContextLost())) return shared;
  const gl = document.createElement('canvas').getContext('webgl2', { antialias: false });
  const blends = gl?.getExtension('EXT_color_buffer_float') ?? gl?.getExtension('EXT_color_buffer_half_float');
  if (gl && blends) return (shared = new GlPainter(gl));
  // A browser that has given a context before may give one again, once its GPU is back.
  if (!shared) shared = null;
  return null;
}

class SceneSurface implements Surface<SceneContent> {
  readonly element = document.createElement('canvas');
  readonly #context = this.element.getContext('2d') as CanvasRenderingContext2D;
  #painter?: GlPainter;
  #uploads = new Map<Shape, Uploaded>();
  #last?: [SurfaceContent<SceneContent>, number];

  constructor() {
    surfaceCount++;
    // When the GPU is reset, a 2D canvas comes back empty.
    this.element.addEventListener('contextrestored', () => this.#last && this.paint(...this.#last));
  }

  paint(content: SurfaceContent<SceneContent>, pixelRatio: number): void {
    this.#last = [content, pixelRatio];
    const plan = planOf(content.data, pixelRatio);
    const { columns: width, rows: height } = plan;
    if (this.element.width !== width || this.element.height !== height) Object.assign(this.element, { width, height });
    if (!this.#paintWithGl(plan)) this.#context.putImageData(new ImageData(paintInSoftware(plan), width, height), 0, 0);
  }

  /** False when there is no context, or it was lost on the way. */
  #paintWithGl(plan: Plan): boolean {
    const painter = sharedPainter();
    if (!painter) return false;
    const { gl } = painter;
    if (painter !== this.#painter) this.#keepOnly(new Set());
    this.#painter = painter;
    this.#keepOnly(new Set([...plan.opaque, ...plan.translucent].map(({ shape }) => shape)));
    try {
      painter.paint(plan, (shape) => {
        if (!this.#uploads.has(shape)) this.#uploads.set(shape, upload(gl, shape));
        return this.#uploads.get(shape) as Uploaded;
      });
    } catch (error) {
      if (!gl.isContextLost()) reportError(error);
      return false;
    }
    this.#context.globalCompositeOperation = 'copy';
    this.#context.drawImage(gl.canvas, 0, 0);
    return !gl.isContextLost();
  }

  #keepOnly(shapes: Set<Shape>): void {
    for (const [shape, uploaded] of this.#uploads) {
      if (shapes.has(shape)) continue;
      uploaded.free();
      this.#uploads.delete(shape);
    }
  }

  snapshot(): RasterMark[] {
    if (!this.#last) return [];
    const { width: columns, height: rows } = this.element;
    const pixels = this.#context.getImageData(0, 0, columns, rows).data;
    return [{ kind: 'raster', box: this.#last[0].box, columns, rows, pixels, smooth: true }];
  }

  free(): void {
    this.#keepOnly(new Set());
    this.#last = undefined;
    this.element.width = 0;
    if (!--surfaceCount) shared?.freeTargets();
  }
}

export const sceneSurface: SurfaceType<SceneContent> = Object.assign(() => new SceneSurface(), {
  marks({ box, data }: SurfaceContent<SceneContent>, pixelRatio: number): RasterMark[] {
    const plan = planOf(data, pixelRatio);
    return [
      { kind: 'raster', box, columns: plan.columns, rows: plan.rows, pixels: paintInSoftware(plan), smooth: true },
    ];
  },
});
