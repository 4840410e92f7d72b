import {
  binAttributes,
  type Bins,
  boolean,
  choice,
  data,
  type Numbers,
  type Resolved,
  string,
  tallyAttributes,
  type Values,
} from '../../../entries/plugin.js';
import { familyAttributes } from '../bar/family.js';
import type { BarTrace, PlacedBars } from '../bar/model.js';

const own = {
  x: data(),
  y: data(),
  ...binAttributes,
  ...tallyAttributes,
  bingroup: string(''),
  cumulative: {
    enabled: boolean(false),
    direction: choice('increasing|decreasing'),
    currentbin: choice('include|exclude|half'),
  },
};
export const attributes = { ...familyAttributes, ...own };

export type HistogramTrace = BarTrace & Resolved<typeof own> & Partial<Record<'x' | 'y', Values>>;

export interface HistogramCalc extends PlacedBars {
  /** The position of each sample, and the value that `histfunc` takes from it. */
  samples: Numbers;
  values?: Numbers;
  bins: Bins;
  /** The bin of the first bar. Empty bins at both ends have none. */
  firstBin: number;
  /** What hover needs, worked out when it first does. */
  contents(): {
    /** The indices of a bin's samples. */
    samplesIn(bin: number): number[];
    limitsOf(bin: number): number[];
  };
}
