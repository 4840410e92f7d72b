// The pixels of a picture that is painted without WebGL.
import type { Bytes, Plan } from './shapes.js';

/** Fragments that are nearer to each other than this are one layer. */
const SAME_DEPTH = 4e-7;

/** Takes all opaque fragments, and then the translucent ones in any order. Colours are RGBA from 0 to 255. */
export class DepthBuffer {
  readonly #layers: number;
  readonly #solid: Bytes;
  readonly #solidDepth: Float32Array;
  /** The nearest translucent fragments of each pixel, from the front. */
  readonly #front: Bytes;
  readonly #frontDepth: Float32Array;
  /** The sum of those behind them, each weighted by how much light it stops. */
  readonly #rest: Float32Array;

  constructor({ columns, rows, layers, translucent }: Plan) {
    const count = columns * rows;
    this.#layers = translucent.length && layers;
    this.#solid = new Uint8ClampedArray(4 * count);
    this.#solidDepth = new Float32Array(count).fill(1);
    this.#front = new Uint8ClampedArray(4 * count * this.#layers);
    this.#frontDepth = new Float32Array(count * this.#layers).fill(Infinity);
    this.#rest = new Float32Array(this.#layers && 4 * count);
  }

  shows(pixel: number, z: number): boolean {
    return z >= -1 && Math.fround(z) <= this.#solidDepth[pixel];
  }

  addOpaque(pixel: number, z: number, color: ArrayLike<number>): void {
    this.#solidDepth[pixel] = z;
    for (let i = 0; i < 3; i++) this.#solid[4 * pixel + i] = color[i];
    this.#solid[4 * pixel + 3] = 255;
  }

  addTranslucent(pixel: number, z: number, color: ArrayLike<number>): void {
    if (!(color[3] > 0)) return;
    const depths = this.#frontDepth;
    const last = (pixel + 1) * this.#layers - 1;
    let slot = pixel * this.#layers;
    while (slot <= last && depths[slot] < z - SAME_DEPTH) slot++;
    if (slot > last) return this.#addToRest(pixel, color, 0);
    if (depths[slot] > z + SAME_DEPTH) {
      if (depths[last] < Infinity) this.#addToRest(pixel, this.#front, 4 * last);
      for (let i = last; i > slot; i--) depths[i] = depths[i - 1];
      for (let i = 4 * last + 3; i >= 4 * slot + 4; i--) this.#front[i] = this.#front[i - 4];
    }
    depths[slot] = z;
    for (let i = 0; i < 4; i++) this.#front[4 * slot + i] = color[i];
  }

  #addToRest(pixel: number, colors: ArrayLike<number>, at: number): void {
    const weight = -Math.log(1 - Math.min(colors[at + 3] / 255, 0.999));
    for (let i = 0; i < 3; i++) this.#rest[4 * pixel + i] += weight * colors[at + i];
    this.#rest[4 * pixel + 3] += weight;
  }

  /** The finished picture, row by row from the top. */
  finish(): Bytes {
    const [pixels, layers, front, rest] = [this.#solid, this.#layers, this.#front, this.#rest];
    const sum = new Float64Array(4);
    const putBehind = (colors: ArrayLike<number>, at: number, alpha: number, divisor = 1): void => {
      const share = alpha * (1 - sum[3]);
      for (let i = 0; i < 3; i++) sum[i] += (share * colors[at + i]) / divisor;
      sum[3] += share;
    };
    for (let at = 0; at < rest.length; at += 4) {
      if (!front[at * layers + 3]) continue;
      sum.fill(0);
      for (let slot = at * layers; slot < (at + 4) * layers; slot += 4) putBehind(front, slot, front[slot + 3] / 255);
      if (rest[at + 3]) putBehind(rest, at, 1 - Math.exp(-rest[at + 3]), rest[at + 3]);
      putBehind(pixels, at, pixels[at + 3] / 255);
      for (let i = 0; i < 3; i++) pixels[at + i] = sum[i] / sum[3];
      pixels[at + 3] = 255 * sum[3];
    }
    return pixels;
  }
}
