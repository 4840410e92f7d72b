// The fourth stage: a scene, and what its controls do.
import { boxMark } from '../core/scene/geometry.js';
import { BAND, type Layer } from '../core/scene/marks.js';
import type { Behaviour } from './gestures.js';
import { guarded } from './guard.js';
import { withoutOverflowing } from './overflow.js';
import { askParts } from './parts.js';
import type { Drawing, DrawingPlot, Plot } from './plot.js';
import { compareOrder, traceLayers } from './trace-layers.js';
import { undrawnNotice } from './undrawn.js';

/** The entry of `plot.view` that lists the traces to bring out, by fading the others. */
export const HIGHLIGHT = 'highlight';
export const FADED = 0.25;

function highlighted(plot: Plot, layers: Layer[]): Layer[] {
  const chosen = plot.view.get(HIGHLIGHT) as number[] | undefined;
  if (!plot.series.some(({ index }) => chosen?.includes(index))) return layers;
  return layers.map((layer) =>
    chosen?.includes(layer.trace as number) ? layer : { ...layer, opacity: (layer.opacity ?? 1) * FADED, faded: layer },
  );
}

function partLayers(plot: DrawingPlot): Layer[] {
  return askParts(plot, (part, placed) => part.draw?.(plot, placed)).map((layer) => {
    if (layer.moved) return layer;
    const marks = withoutOverflowing(layer.marks, layer.key.startsWith('layout.') ? layer.key : 'layout', plot.report);
    return marks === layer.marks ? layer : { ...layer, marks };
  });
}

/** `standIns` take the place of the traces' own layers, and are moved from `earlier`. */
export function draw(placed: Plot, standIns?: Layer[], earlier?: DrawingPlot['earlier']): Drawing {
  const { width, height, layout, config } = placed;
  const behaviours = new Map<string, Behaviour>();
  const plot: DrawingPlot = {
    ...placed,
    earlier,
    control(control, behaviour) {
      if (config.staticPlot) return undefined;
      behaviours.set(control.id, behaviour);
      return control;
    },
  };
  const paper = boxMark({ x: 0, y: 0, width, height }, { fill: layout.paper_bgcolor });
  const all: Layer[] = [
    { key: 'paper', order: [BAND.paper], marks: [paper] },
    ...partLayers(plot),
    ...undrawnNotice(plot),
    ...(standIns ?? highlighted(plot, traceLayers(plot))),
  ];
  let layers = all.filter(({ marks, surface }) => marks.length || surface);
  for (const { redraw } of plot.plugins.components)
    if (redraw) layers = layers.map((layer) => guarded(plot, 'layout', () => redraw(plot, layer)) ?? layer);
  return { scene: { width, height, layers: layers.sort((a, b) => compareOrder(a.order, b.order)) }, behaviours };
}
