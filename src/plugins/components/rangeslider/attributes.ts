import {
  anything,
  boolean,
  choice,
  color,
  derived,
  fraction,
  integer,
  numbered,
  type Resolved,
  tuple,
} from '../../../entries/plugin.js';

const yAttributes = { rangemode: choice('match|auto|fixed', derived), range: tuple(anything()) };
export const attributes = {
  visible: boolean(true),
  bgcolor: color(derived),
  bordercolor: color('#444'),
  borderwidth: integer(0, 0),
  autorange: boolean(derived),
  range: tuple(anything()),
  thickness: fraction(0.15),
  yaxis: numbered(yAttributes),
};

export type RangeSlider = Resolved<typeof attributes>;
