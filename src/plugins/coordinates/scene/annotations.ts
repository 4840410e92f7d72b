// The annotations of a scene, which look like those of the layout and point at a place in three dimensions.
import { type DrawingPlot, type Layer, quote } from '../../../entries/plugin.js';
import { pinnedLayers } from '../../components/annotations/pinned.js';
import type { PlacedScene } from './place.js';
import { byAxis, XYZ } from './vectors.js';
import { isInBox, project } from './view.js';

export function annotationLayers(plot: DrawingPlot, { id, settings, frame: { space, view } }: PlacedScene): Layer[] {
  return settings.annotations.flatMap((note, index) => {
    if (!note.visible) return [];
    const path = `layout.${id}.annotations[${index}]`;
    const place = byAxis((i) => {
      const [axis, value] = [space.axes[i], note[XYZ[i]]];
      if (value === undefined) return 0;
      const linear = axis.rangeToLinear(value);
      if (isNaN(linear)) plot.report(`${path}.${XYZ[i]}`, `${quote(value)} has no place on the axis.`);
      return axis.linearToPixel(linear);
    });
    const { x, y } = project(view, place);
    return isInBox(view.half, ...place) && Number.isFinite(x + y) ? pinnedLayers(plot, note, [x, y], path, index) : [];
  });
}
