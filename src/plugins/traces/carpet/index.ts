import {
  byLetter,
  type CartesianFrame,
  defineTrace,
  extentOf,
  isList,
  LEVEL,
  msg,
  type Values,
} from '../../../entries/plugin.js';
import { attributes, type CarpetTrace, defaults } from './attributes.js';
import { carpetMarks } from './marks.js';
import { type Carpet, onCarpets, spanOf, weave } from './model.js';

/** The room for labels on each side, as a share of the carpet's size. */
const LABEL_ROOM = 0.15;

export const carpet = defineTrace<CarpetTrace, Carpet, CartesianFrame>({
  name: 'carpet',
  coordinates: 'cartesian',
  level: LEVEL.contour + 0.2,
  attributes,
  defaults,
  axisData(trace, letter) {
    const values = trace[letter as 'x' | 'y'];
    return [isList(values?.[0]) ? (values[0] as Values) : values];
  },
  // An x that is made up means nothing, so its axis is not shown.
  axisDefaults: (trace, letter) => (letter === 'x' && !trace.x?.length ? { visible: false } : undefined),
  calc: weave,
  arrangements: [onCarpets],
  extents: ({ calc, units }) =>
    byLetter((letter) => {
      const [low, high] = spanOf(calc.patch.flatMap((row) => row.map((point) => point[letter])));
      const room = LABEL_ROOM * (high - low);
      return extentOf([low - room, low, high + room], { spare: true, log: units[letter].type === 'log' });
    }),
  marks: carpetMarks,
  editor: {
    charts: [{ label: msg('Carpet'), icon: 'M3 15q5-1 9 6 2-8 9-11-6-1-9-7-2 8-9 12M8 10q5 1 8 5M8 17q2-7 8-10' }],
    roles: { where: 'a', amount: 'y' },
    dataFields: [
      { attr: 'a', label: 'A' },
      { attr: 'b', label: 'B' },
    ],
    styleFields: [
      { attr: 'color', label: msg('Colour') },
      { attr: 'aaxis.title.text', label: 'A' },
      { attr: 'baxis.title.text', label: 'B' },
    ],
  },
});
