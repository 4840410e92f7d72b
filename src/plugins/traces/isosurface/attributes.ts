import {
  boolean,
  data,
  flags,
  format,
  fraction,
  integer,
  msg,
  number,
  style,
  type TraceOf,
} from '../../../entries/plugin.js';
import { MAX_3D_LEVELS } from '../../coordinates/scene/limits.js';
import { solidAttributes } from '../../coordinates/scene/trace.js';
import { contourAttributes } from '../mesh3d/attributes.js';

const cap = { show: boolean(true), fill: fraction(1) };
const slice = { show: boolean(false), fill: fraction(1), locations: data() };

export const isoAttributes = {
  ...solidAttributes,
  ...contourAttributes,
  value: data(),
  isomin: number(),
  isomax: number(),
  surface: {
    show: boolean(true),
    count: integer(2, 1, MAX_3D_LEVELS),
    fill: fraction(1),
    pattern: flags('A|B|C|D|E', 'all', 'all|odd|even'),
  },
  spaceframe: { show: boolean(false), fill: fraction(0.15) },
  caps: { x: cap, y: cap, z: cap },
  slices: { x: slice, y: slice, z: slice },
  ...style({ valuehoverformat: format(), flatshading: boolean(true) }),
};
export const ISO_FIELDS = [
  { attr: 'isomin', label: msg('Minimum') },
  { attr: 'isomax', label: msg('Maximum') },
  { attr: 'surface.count', label: msg('Levels') },
];
export type IsoTrace = TraceOf<typeof isoAttributes>;
