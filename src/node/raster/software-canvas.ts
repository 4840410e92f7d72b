// As much of a canvas, in plain JavaScript, as the painters of dense layers use: shapes of plain colours, and pixels.
import { parseColor } from '../../core/data/color.js';
import { type Graphics, ownedBy } from '../../render/graphics.js';
import { Bitmap, type Pixels } from './bitmap.js';
import { type Contour, contoursOf, strokeAreas } from './outline.js';

type Matrix = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>;

const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** What `save` keeps. */
class State {
  fillStyle = '#000';
  strokeStyle = '#000';
  globalAlpha = 1;
  globalCompositeOperation = 'source-over';
  lineWidth = 1;
  lineCap = 'butt';
  lineJoin = 'miter';
  miterLimit = 10;
  dashes: number[] = [];
  matrix = IDENTITY;
  /** How much of each pixel the clip lets through, of 255. */
  mask?: Uint8Array = undefined;
}

const rectangle = (x: number, y: number, width: number, height: number): Contour[] => [
  { points: [x, y, x + width, y, x + width, y + height, x, y + height], closed: true },
];

/** Its paths are their SVG text. Images are bitmaps of its own size, and lie at its corner. */
class SoftwareContext extends State {
  readonly #bitmap: Bitmap;
  readonly #saved: State[] = [];
  #path: Contour[] = [];
  /** Neighbouring layers mostly have one clip. */
  #lastClip?: { key: string; within?: Uint8Array; mask: Uint8Array };

  constructor(width: number, height: number) {
    super();
    this.#bitmap = new Bitmap(width, height);
  }

  get canvas(): Bitmap {
    return this.#bitmap;
  }

  save(): void {
    this.#saved.push({ ...this });
  }
  restore(): void {
    Object.assign(this, this.#saved.pop());
  }

  getTransform(): Matrix {
    return this.matrix;
  }
  setTransform(matrix: Matrix): void {
    this.matrix = matrix;
  }
  resetTransform(): void {
    this.matrix = IDENTITY;
  }
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    const m = this.matrix;
    this.matrix = {
      a: m.a * a + m.c * b,
      b: m.b * a + m.d * b,
      c: m.a * c + m.c * d,
      d: m.b * c + m.d * d,
      e: m.a * e + m.c * f + m.e,
      f: m.b * e + m.d * f + m.f,
    };
  }
  translate(x: number, y: number): void {
    this.transform(1, 0, 0, 1, x, y);
  }
  scale(x: number, y: number): void {
    this.transform(x, 0, 0, y, 0, 0);
  }
  rotate(angle: number): void {
    this.transform(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  setLineDash(dashes: number[]): void {
    this.dashes = dashes;
  }
  beginPath(): void {
    this.#path = [];
  }
  moveTo(x: number, y: number): void {
    this.#path.push({ points: [x, y], closed: false });
  }
  lineTo(x: number, y: number): void {
    this.#path.at(-1)?.points.push(x, y);
  }
  closePath(): void {
    if (this.#path.length) this.#path[this.#path.length - 1].closed = true;
  }

  fill(path?: string, rule?: CanvasFillRule): void {
    this.#fill(this.#contours(path), rule === 'evenodd');
  }
  stroke(path?: string): void {
    this.#stroke(this.#contours(path));
  }
  fillRect(x: number, y: number, width: number, height: number): void {
    this.#fill(rectangle(x, y, width, height), false);
  }
  strokeRect(x: number, y: number, width: number, height: number): void {
    this.#stroke(rectangle(x, y, width, height));
  }

  clip(path: string): void {
    const [key, within] = [`${Object.values(this.matrix)} ${path}`, this.mask];
    if (this.#lastClip?.key !== key || this.#lastClip.within !== within) {
      const mask = new Uint8Array(this.canvas.width * this.canvas.height);
      for (const { points } of this.#contours(path)) this.#addPolygon(points);
      this.canvas.coverage.drain(false, (pixel, cover) => (mask[pixel] = cover * (within?.[pixel] ?? 255) + 0.5));
      this.#lastClip = { key, within, mask };
    }
    this.mask = this.#lastClip.mask;
  }

  createImageData(width: number, height: number): Pixels {
    return { data: new Uint8ClampedArray(4 * width * height), width, height };
  }
  getImageData(_x: 0, _y: 0, width: number, height: number): Pixels {
    return this.canvas.read(width, height);
  }
  putImageData(pixels: Pixels): void {
    this.canvas.write(pixels);
  }
  drawImage({ channels: source }: Bitmap): void {
    const { mask, globalAlpha } = this;
    const { channels } = this.canvas;
    for (let at = 0; at < source.length; at += 4) {
      if (!source[at + 3]) continue;
      const strength = mask ? (globalAlpha * mask[at / 4]) / 255 : globalAlpha;
      const kept = 1 - strength * source[at + 3];
      for (let i = at; i < at + 4; i++) channels[i] = channels[i] * kept + source[i] * strength;
    }
  }

  get #magnification(): number {
    return Math.hypot(this.matrix.a, this.matrix.b);
  }

  #contours(path?: string): Contour[] {
    return path === undefined ? this.#path : contoursOf(path, this.#magnification);
  }

  readonly #addPolygon = (points: number[]): void => {
    const { a, b, c, d, e, f } = this.matrix;
    const { coverage } = this.canvas;
    if (!points.every(Number.isFinite)) return;
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      coverage.addEdge(
        a * points[from] + c * points[from + 1] + e,
        b * points[from] + d * points[from + 1] + f,
        a * points[to] + c * points[to + 1] + e,
        b * points[to] + d * points[to + 1] + f,
      );
    }
  };

  #fill(contours: Contour[], evenOdd: boolean): void {
    for (const { points } of contours) this.#addPolygon(points);
    this.#paint(this.fillStyle, evenOdd);
  }

  #stroke(contours: Contour[]): void {
    strokeAreas(contours, this, this.#magnification, this.#addPolygon);
    this.#paint(this.strokeStyle, false);
  }

  #paint(style: string, evenOdd: boolean): void {
    const { canvas, mask } = this;
    const color = parseColor(style) ?? [0, 0, 0, 0];
    const strength = this.globalAlpha * color[3];
    const adds = this.globalCompositeOperation === 'lighter';
    canvas.coverage.drain(evenOdd, (pixel, cover) => {
      const alpha = mask ? (strength * cover * mask[pixel]) / 255 : strength * cover;
      canvas.blend(pixel, color, alpha, adds ? 1 : 1 - alpha);
    });
  }
}

const SOFTWARE: Graphics = {
  context: (width, height) => new SoftwareContext(width, height) as unknown as CanvasRenderingContext2D,
  path: (d) => d as unknown as Path2D,
  pixels: (data, width, height) => ({ data, width, height }) as ImageData,
  bounds() {
    throw new Error('The software canvas has no gradients.');
  },
};

export const softwareContext = (width: number, height: number): CanvasRenderingContext2D =>
  ownedBy(SOFTWARE, SOFTWARE.context(width, height));
