// How much of each pixel polygons cover. Each edge adds the area to its right, with a sign for its direction.

/** Less than this shows in no colour. */
const FAINTEST = 1 / 512;

export class Coverage {
  /** Along each row, how the cover changes from one pixel to the next. */
  readonly #changes: Float32Array;
  /** The first and the last column that edges have touched in each row. */
  readonly #firsts: Int32Array;
  readonly #lasts: Int32Array;
  #top = Infinity;
  #bottom = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.#changes = new Float32Array((width + 1) * height);
    this.#firsts = new Int32Array(height).fill(width);
    this.#lasts = new Int32Array(height).fill(-1);
  }

  addEdge(x0: number, y0: number, x1: number, y1: number): void {
    const top = Math.max(0, Math.min(y0, y1));
    const bottom = Math.min(this.height, Math.max(y0, y1));
    if (!(top < bottom)) return;
    const slope = (x1 - x0) / (y1 - y0);
    const sign = y1 > y0 ? 1 : -1;
    this.#top = Math.min(this.#top, Math.floor(top));
    this.#bottom = Math.max(this.#bottom, Math.ceil(bottom));
    for (let row = Math.floor(top); row < bottom; row++) {
      const from = Math.max(top, row);
      const to = Math.min(bottom, row + 1);
      const enters = x0 + slope * (from - y0);
      const leaves = x0 + slope * (to - y0);
      this.#addPiece(row, Math.min(enters, leaves), Math.max(enters, leaves), sign * (to - from));
    }
  }

  /** The part of an edge that lies in one row, and has this signed height. */
  #addPiece(row: number, left: number, right: number, rise: number): void {
    const { width } = this;
    const changes = this.#changes;
    const start = row * (width + 1);
    const first = Math.min(Math.max(0, Math.floor(left)), width);
    const last = Math.min(Math.max(0, Math.floor(right)) + 1, width);
    if (first < this.#firsts[row]) this.#firsts[row] = first;
    if (last > this.#lasts[row]) this.#lasts[row] = last;
    if (right <= 0) changes[start] += rise;
    else if (left < 0) changes[start] += (rise * left) / (left - right);
    for (let column = first; column < last && right > 0; column++) {
      const from = Math.max(left, column);
      const to = Math.min(right, column + 1);
      const share = right > left ? (rise * (to - from)) / (right - left) : rise;
      const middle = (from + to) / 2 - column;
      changes[start + column] += share * (1 - middle);
      changes[start + column + 1] += share * middle;
    }
  }

  /** Gives each covered pixel's index and share, and forgets the edges. */
  drain(evenOdd: boolean, take: (pixel: number, cover: number) => void): void {
    const { width } = this;
    const changes = this.#changes;
    for (let row = this.#top; row < this.#bottom; row++) {
      const start = row * (width + 1);
      for (let column = this.#firsts[row], last = this.#lasts[row], sum = 0; column <= last; column++) {
        sum += changes[start + column];
        changes[start + column] = 0;
        const winding = Math.abs(sum);
        if (winding < FAINTEST || column === width) continue;
        take(row * width + column, evenOdd ? 1 - Math.abs((winding % 2) - 1) : Math.min(1, winding));
      }
      this.#firsts[row] = width;
      this.#lasts[row] = -1;
    }
    this.#top = Infinity;
    this.#bottom = 0;
  }
}
