import {
  anchorShare,
  type Attributes,
  BAND,
  type Behaviour,
  boxMark,
  DARK,
  type DrawingPlot,
  getAt,
  grow,
  type Layer,
  type Mark,
  opacityOf,
  placeText,
  plainText,
  type Plot,
  retype,
  withOpacity,
} from '../../../entries/plugin.js';
import { callout } from '../shapes/callout.js';
import { clampMove, grab, inZone, listItemTarget, type Move, REACH, zoneMark } from '../shapes/grab.js';
import { LETTERS, scaleOf } from '../shapes/references.js';
import { arrowOf } from './arrow.js';
import type { Annotation } from './attributes.js';
import { hasPixelTail, type Place, placeOf, shiftOf } from './place.js';

/** The entry of `plot.view` that holds the index of the annotation under the pointer. */
const HOVERED = 'hovered annotation';
const ANCHORS = [
  ['left', 'center', 'right'],
  ['top', 'middle', 'bottom'],
];

export const pathOf = (index: number): string => `layout.annotations[${index}]`;

export function textBox(plot: DrawingPlot, note: Annotation, { text, size: [width, height], centre }: Place): Mark {
  const { font, borderwidth, textangle: angle } = note;
  // On whole pixels, so that the border is sharp.
  const [x, y] = [width, height].map((size, way) => Math.round(centre[way] - size / 2) - centre[way]);
  const box = { x, y, width, height };
  const inner = grow(box, -borderwidth - note.borderpad);
  const [across, down] = [note.align, note.valign].map(anchorShare);
  const align = (['start', 'middle', 'end'] as const)[2 * across];
  const label = placeText(
    plot.measure,
    { text, font, align, x: inner.x + across * inner.width, y: inner.y + down * inner.height },
    across,
    down,
  );
  const marks: Mark[] = [
    boxMark(grow(box, -borderwidth / 2), { fill: note.bgcolor, stroke: note.bordercolor, width: borderwidth }),
    note.width || note.height ? { kind: 'group', marks: [label], clip: inner } : label,
  ];
  return { kind: 'group', x: centre[0], y: centre[1], angle, marks };
}

/** Moves the head and leaves the text where it is, or the other way round. Without an arrow the text is the head. */
const moveOf =
  (note: Annotation, place: Place, end: 'head' | 'tail'): Move =>
  (plot, by) => {
    const values: Attributes = {};
    for (const [way, letter] of LETTERS.entries()) {
      if (!by[way]) continue;
      const scale = scaleOf(plot, way, note[`${letter}ref`], true);
      const isHead = end === 'head';
      const relative = note.showarrow && hasPixelTail(note, way);
      // A head beyond its axis is not drawn, and text beyond the picture cannot be taken hold of again.
      const { axis } = scale;
      const ends = axis && (isHead || !relative) ? [axis.from, axis.to] : [0, way ? plot.height : plot.width];
      const pixel = clampMove(place[end][way] - shiftOf(note, way), by[way], ends);
      const moved = pixel + shiftOf(note, way) - place[end][way];
      if (isHead || !relative) values[isHead ? letter : `a${letter}`] = scale.toValue(pixel);
      if (relative) values[`a${letter}`] = place.tail[way] - place.head[way] + (isHead ? -moved : moved);
      // An automatic anchor would jump as the text crosses the plot.
      if (!note.showarrow && !scale.axis) values[`${letter}anchor`] = ANCHORS[way][2 * place.anchor[way]];
    }
    return values;
  };

export function layersOf(plot: DrawingPlot, note: Annotation, index: number): Layer[] {
  const id = pathOf(index);
  const place = placeOf(plot, note, id);
  if (!place) return [];
  const { showarrow, hovertext, font, text, opacity } = note;
  const annotation = getAt(plot.figure, id);
  // One that only the template has is not in the figure to be changed.
  const edits: Partial<Plot['config']['edits']> = annotation ? plot.config.edits : {};
  const keeper = listItemTarget(plot, 'annotation', index);
  const name = plainText(place.text);
  const movable = showarrow ? edits.annotationTail : edits.annotationPosition;
  const marks = [...arrowOf(note, place), textBox(plot, note, place)];
  if (movable || edits.annotationText || note.captureevents) {
    const hover: Behaviour['hover'] = (host, inside) => hovertext && host.setView(HOVERED, inside ? index : undefined);
    const move = !!movable && moveOf(note, place, showarrow ? 'tail' : 'head');
    marks.push(
      grab(plot, { id, label: name, cursor: movable ? 'move' : 'pointer', aria: {} }, marks.splice(-1), move, keeper, {
        hover,
        focus: (host) => hover(host, true),
        blur: (host) => hover(host, false),
        press(host) {
          if (note.captureevents) host.emit('plot-annotation-click', { index, annotation });
          if (edits.annotationText) retype(host, { control: id, path: `${id}.text`, text, font });
        },
      }),
    );
  }
  if (showarrow && edits.annotationPosition) {
    const zone = [place.head];
    const control = { id: `${id} head`, label: plot.locale.t('{name}, arrowhead', { name }) };
    marks.push(
      grab(plot, control, [zoneMark(zone, REACH.mouse + note.arrowwidth)], moveOf(note, place, 'head'), keeper, {
        reaches: (finger) => inZone(zone, REACH.touch, finger),
      }),
    );
  }
  const layers: Layer[] = [{ key: id, order: [BAND.info, 5], marks, opacity }];
  if (hovertext && plot.view.get(HOVERED) === index) {
    const { bgcolor = opacityOf(note.bgcolor) ? withOpacity(note.bgcolor, 1) : DARK } = note.hoverlabel;
    const side = [place.centre[0] + place.span[0] / 2, place.centre[1]];
    layers.push(callout(plot, HOVERED, hovertext, side, [1, 0], { ...note.hoverlabel, bgcolor }));
  }
  return layers;
}
