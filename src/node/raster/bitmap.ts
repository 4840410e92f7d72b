import type { Rgba } from '../../core/data/color.js';
import { Coverage } from './coverage.js';

export interface Pixels {
  data: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
}

/** The pixels of a software canvas. As with a real one, setting its size clears it. */
export class Bitmap {
  /** Red, green and blue, each times the alpha, and then the alpha. They are not rounded, so that faint marks add up. */
  channels = new Float32Array(0);
  #size = [0, 0];
  #coverage?: Coverage;

  constructor(width: number, height: number) {
    this.#resize(width, height);
  }

  #resize(width: number, height: number): void {
    this.#size = [width, height];
    this.channels = new Float32Array(4 * width * height);
    this.#coverage = undefined;
  }

  get width(): number {
    return this.#size[0];
  }
  set width(width: number) {
    this.#resize(width, this.height);
  }

  get height(): number {
    return this.#size[1];
  }
  set height(height: number) {
    this.#resize(this.width, height);
  }

  get coverage(): Coverage {
    return (this.#coverage ??= new Coverage(this.width, this.height));
  }

  /** Lays a colour over a pixel, of which the share `kept` still shows. */
  blend(pixel: number, color: Rgba, alpha: number, kept: number): void {
    const { channels } = this;
    const at = 4 * pixel;
    channels[at] = channels[at] * kept + color[0] * alpha;
    channels[at + 1] = channels[at + 1] * kept + color[1] * alpha;
    channels[at + 2] = channels[at + 2] * kept + color[2] * alpha;
    channels[at + 3] = Math.min(1, channels[at + 3] * kept + alpha);
  }

  /** The pixels from the top left corner on. */
  read(width = this.width, height = this.height): Pixels {
    const { channels } = this;
    const data = new Uint8ClampedArray(4 * width * height);
    for (let row = 0, to = 0; row < height; row++) {
      for (let column = 0, from = 4 * row * this.width; column < width; column++, from += 4, to += 4) {
        const alpha = channels[from + 3];
        if (!alpha) continue;
        for (let channel = 0; channel < 3; channel++) data[to + channel] = channels[from + channel] / alpha;
        data[to + 3] = 255 * alpha;
      }
    }
    return { data, width, height };
  }

  /** The pixels must be of its own size. */
  write({ data }: Pixels): void {
    const { channels } = this;
    for (let at = 0; at < data.length; at += 4) {
      const alpha = (channels[at + 3] = data[at + 3] / 255);
      for (let channel = 0; channel < 3; channel++) channels[at + channel] = data[at + channel] * alpha;
    }
  }
}
