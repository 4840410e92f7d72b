import { defineComponent, own, set } from '../../../entries/plugin.js';
import { checkPlaces, heldExtents, LETTERS, referenceDefaults, referredAxes, scaleOf } from '../shapes/references.js';
import { layersInRuns } from '../shapes/runs.js';
import { attributes, noteDefaults, TAIL } from './attributes.js';
import { layersOf, pathOf } from './draw.js';
import { annotationExtents, placeOf } from './place.js';

/** How near a point is to count as the one that `clicktoshow` names, in pixels. */
const SAME_PLACE = 0.01;

export const annotations = defineComponent({
  name: 'annotations',
  attributes,
  referredAxes: (plot) => referredAxes(plot, plot.layout.annotations),
  resolve(plot) {
    for (const [i, note] of plot.layout.annotations.entries()) {
      referenceDefaults(plot, note, pathOf(i));
      noteDefaults(plot, note);
      for (const letter of LETTERS) {
        // A tail is placed as its head is, or else in pixels from it.
        if (note[`a${letter}ref`].replace(/(?<=^.)1\b/, '') === note[`${letter}ref`]) continue;
        note[`a${letter}ref`] = 'pixel';
        note[`a${letter}`] ??= TAIL[letter];
      }
    }
  },
  extents: (plot, id) =>
    heldExtents(plot, `annotations ${id}`, () =>
      plot.layout.annotations.flatMap((note) => annotationExtents(plot, note, id)),
    ),
  // Values with no place are problems even where nothing is painted.
  finish: (plot) =>
    checkPlaces(plot, 'annotations', () =>
      plot.layout.annotations.forEach((note, i) => placeOf(plot, note, pathOf(i))),
    ),
  draw(plot) {
    const { annotationPosition, annotationTail, annotationText } = plot.config.edits;
    const areEditable = annotationPosition || annotationTail || annotationText;
    return layersInRuns(plot, 'layout.annotations', plot.layout.annotations, {
      kindOf: (note) => (areEditable || note.captureevents || note.hovertext ? undefined : 'plain'),
      layersOf: (note, i) => layersOf(plot, note, i),
    });
  },
  click: (plot, points) =>
    plot.layout.annotations.flatMap((note, i) => {
      if (!note.clicktoshow) return [];
      const clicked = points.some((point) =>
        LETTERS.every((letter, way) => {
          const ref = note[`${letter}ref`];
          const { axis, toPixel } = scaleOf(plot, way, ref, true);
          if (!axis || own(plot.traces[point.curveNumber as number], `${letter}axis`) !== ref) return false;
          return (
            Math.abs(
              axis.toPixel(axis.units.position(point[letter])) - toPixel(note[`${letter}click`] ?? note[letter]),
            ) < SAME_PLACE
          );
        }),
      );
      const visible = note.clicktoshow === 'onout' ? clicked : clicked !== note.visible;
      return visible === note.visible ? [] : set(`${pathOf(i)}.visible`, visible);
    }),
});

export const bundling = 'script';
