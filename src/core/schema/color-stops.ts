import { parseColor } from '../data/color.js';
import { toNumber } from '../data/number.js';
import type { ColorStops } from './attribute.js';

/** Each scale's colours, and their positions where those are uneven. */
const SCALES: Record<string, [string, number[]?]> = {
  Greys: ['000000 ffffff'],
  YlGnBu: ['081d58 253494 225ea8 1d91c0 41b6c4 7fcdbb c7e9b4 edf8d9 ffffd9'],
  Greens: ['00441b 006d2c 238b45 41ab5d 74c476 a1d99b c7e9c0 e5f5e0 f7fcf5'],
  YlOrRd: ['800026 bd0026 e31a1c fc4e2a fd8d3c feb24c fed976 ffeda0 ffffcc'],
  Bluered: ['0000ff ff0000'],
  RdBu: ['050aac 6a89f7 bebebe dcaa84 e6915a b20a1c', [0, 0.35, 0.5, 0.6, 0.7, 1]],
  Reds: ['dcdcdc f5c39d f5a069 b20a1c', [0, 0.2, 0.4, 1]],
  Blues: ['050aac 283cbe 4664f5 5a78f5 6a89f7 dcdcdc', [0, 0.35, 0.5, 0.6, 0.7, 1]],
  Picnic: ['0000ff 3399ff 66ccff 99ccff ccccff ffffff ffccff ff99ff ff66cc ff6666 ff0000'],
  Rainbow: ['96005a 0000c8 0019ff 0098ff 2cff96 97ff00 ffea00 ff6f00 ff0000'],
  Portland: ['0c3383 0a88ba f2d338 f28f38 d91e1e'],
  Jet: ['000083 003caa 05ffff ffff00 fa0000 800000', [0, 0.125, 0.375, 0.625, 0.875, 1]],
  Hot: ['000000 e60000 ffd200 ffffff', [0, 0.3, 0.6, 1]],
  Blackbody: ['000000 e60000 e6d200 ffffff a0c8ff', [0, 0.2, 0.4, 0.7, 1]],
  Earth: ['000082 00b4b4 28d228 e6e632 784614 ffffff', [0, 0.1, 0.2, 0.4, 0.6, 1]],
  Electric: ['000000 1e0064 780064 a05a00 e6c800 fffadc', [0, 0.15, 0.4, 0.6, 0.8, 1]],
  Viridis: [
    '440154 48186a 472d7b 424086 3b528b 33638d 2c728e 26828e 21918c 1fa088 28ae80 3fbc73 5ec962 84d44b addc30 d8e219 fde725',
  ],
  Cividis: [
    '00204c 002a66 00346e 273f6c 3c4a6b 4c556b 5b5f6d 686a70 757575 838178 928c78 a19876 b0a572 c0b16d d1bf66 e1cc5c f3db4f ffe945',
  ],
};

export const COLOR_SCALE_NAMES = Object.keys(SCALES);

export function spread(colors: readonly string[], positions?: number[]): ColorStops {
  return colors.map((color, i) => [positions?.[i] ?? i / (colors.length - 1), color]);
}

const named = new Map(
  Object.entries(SCALES).map(([name, [colors, positions]]) => [
    name.toLowerCase(),
    spread(
      colors.split(' ').map((hex) => `#${hex}`),
      positions,
    ),
  ]),
);

/** The stops of a named or listed scale (old files have `YIGnBu` for `YlGnBu`), or undefined when it is neither. */
export function readColorStops(value: unknown): ColorStops | undefined {
  if (typeof value === 'string') return named.get(value.toLowerCase().replace(/^yi/, 'yl'));
  if (!Array.isArray(value) || value.length < 2) return undefined;
  if (value.every(parseColor)) return spread(value);
  const stops = Array.from(value, (stop): [number, string] => [toNumber(stop?.[0]), stop?.[1]]);
  const rising = stops.every(([position, color], i) => position >= (i && stops[i - 1][0]) && parseColor(color));
  return rising && stops[0][0] === 0 && stops[stops.length - 1][0] === 1 ? stops : undefined;
}
