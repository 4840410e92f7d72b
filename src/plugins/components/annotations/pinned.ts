// An annotation whose head another plugin has placed, such as one in a 3D scene. Its tail is in pixels from there.
import {
  BAND,
  type Behaviour,
  DARK,
  type DrawingPlot,
  getAt,
  type Layer,
  opacityOf,
  plainText,
  previewedDrag,
  retype,
  set,
  toNumber,
  withOpacity,
} from '../../../entries/plugin.js';
import { callout } from '../shapes/callout.js';
import { both, type Both } from '../shapes/references.js';
import { arrowOf } from './arrow.js';
import { type Annotation, type Note, TAIL } from './attributes.js';
import { textBox } from './draw.js';
import { boxOf, type Place, shiftOf } from './place.js';

/** The entry of `plot.view` that holds the path of the one under the pointer. */
const HOVERED = 'hovered pinned annotation';
const PINNED = {
  xref: 'x',
  yref: 'y',
  axref: 'pixel',
  ayref: 'pixel',
  clicktoshow: false,
  xclick: null,
  yclick: null,
} as const;

/** `path` is the annotation's in the figure, and `index` its place in its list. */
export function pinnedLayers(plot: DrawingPlot, given: Note, pixel: Both, path: string, index: number): Layer[] {
  const note: Annotation = { name: undefined, templateitemname: undefined, ...given, ...PINNED };
  const { showarrow, hovertext, text, font, opacity } = note;
  const box = boxOf(plot, note);
  const reach = both((letter) => (showarrow ? toNumber(note[`a${letter}`] ?? TAIL[letter]) || 0 : 0));
  const head = both((_, way) => pixel[way] + shiftOf(note, way));
  const tail = both((_, way) => head[way] + reach[way]);
  const place: Place = { ...box, head, tail, centre: both((_, way) => tail[way] + box.offset[way]) };
  const annotation = getAt(plot.figure, path);
  const { annotationTail, annotationText } = plot.config.edits;
  const [moves, retypes] = [annotation && showarrow && annotationTail, annotation && annotationText];
  const hover: Behaviour['hover'] = (host, inside) => hovertext && host.setView(HOVERED, inside ? path : undefined);
  const drag: Behaviour['drag'] = (host, start) =>
    previewedDrag(host, 'annotation', (pointer) =>
      both((letter, way) => set(`${path}.a${letter}`, reach[way] + pointer[letter] - start[letter])),
    );
  const behaviour: Behaviour = {
    hover,
    drag: moves ? drag : undefined,
    focus: (host) => hover(host, true),
    blur: (host) => hover(host, false),
    press(host) {
      if (note.captureevents) host.emit('plot-annotation-click', { index, annotation });
      if (retypes) retype(host, { control: path, path: `${path}.text`, text, font });
    },
  };
  const look = {
    id: path,
    role: 'button',
    tabindex: 0,
    label: plainText(box.text),
    cursor: moves ? 'move' : 'pointer',
  };
  const control = moves || retypes || note.captureevents ? plot.control(look, behaviour) : undefined;
  const label = { kind: 'group' as const, control, marks: [textBox(plot, note, place)] };
  const layers: Layer[] = [{ key: path, order: [BAND.info, 5], marks: [...arrowOf(note, place), label], opacity }];
  if (hovertext && plot.view.get(HOVERED) === path) {
    const { bgcolor = opacityOf(note.bgcolor) ? withOpacity(note.bgcolor, 1) : DARK } = note.hoverlabel;
    const side = [place.centre[0] + place.span[0] / 2, place.centre[1]];
    layers.push(callout(plot, HOVERED, hovertext, side, [1, 0], { ...note.hoverlabel, bgcolor }));
  }
  return layers;
}
