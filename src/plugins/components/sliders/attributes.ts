import {
  accepted,
  boolean,
  choice,
  color,
  font,
  list,
  number,
  type Resolved,
  string,
} from '../../../entries/plugin.js';
import { commandAttributes } from '../controls/commands.js';
import { anchorAttributes, padAttributes } from '../controls/placement.js';

export const sliderAttributes = {
  visible: boolean(true),
  active: number(0, -1),
  bindto: string(),
  steps: list(commandAttributes),
  lenmode: choice('fraction|pixels'),
  len: number(1, 0),
  ...anchorAttributes(0, 'left', 0, 'top'),
  pad: padAttributes(20),
  currentvalue: {
    visible: boolean(true),
    xanchor: choice('left|center|right'),
    offset: number(10),
    prefix: string(''),
    suffix: string(''),
    font,
  },
  font,
  activebgcolor: color('#dbdde0'),
  bgcolor: color('#f8fafc'),
  bordercolor: color('#bec8d9'),
  borderwidth: number(1, 0),
  ticklen: number(7, 0),
  tickcolor: color('#333'),
  tickwidth: number(1, 0),
  minorticklen: number(4, 0),
  ...accepted('transition'),
};

export type Slider = Resolved<typeof sliderAttributes> & { name?: string };
