// The fourth stage: a scene.
import { groupBy } from '../data/each.js';
import { boxMark } from '../scene/geometry.js';
import { BAND, type Layer, type Scene } from '../scene/marks.js';
import { drawContext, familyOf } from './context.js';
import { guarded, steady } from './guard.js';
import { runHooks } from './hooks.js';
import { alike } from './memory.js';
import { placeable } from './placeable.js';
import type { Plot, Series } from './plot.js';

export function compareOrder(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length || i < b.length; i++) {
    const difference = (a[i] ?? 0) - (b[i] ?? 0);
    if (difference) return difference;
  }
  return 0;
}

export function orderOf({ frame, trace, type, index }: Series): number[] {
  return [...frame.order, (trace as { zorder?: number }).zorder ?? 0, type.level, index];
}

/** The layers of one trace in its frame, not cached. */
export function layersOf(plot: Plot, series: Series, onTogether?: () => void): Layer[] {
  const { index, trace, frame } = series;
  const drawn = series.type.marks(series, drawContext(plot, series, onTogether));
  const { marks, unclipped = [] } = Array.isArray(drawn) ? { marks: drawn } : drawn;
  const [clipped, free] = [marks, unclipped].map((list) => placeable(list, `data[${index}]`, plot.report));
  const common = { order: orderOf(series), opacity: trace.opacity, trace: index };
  return [
    { ...common, key: `trace ${index}`, marks: clipped, clip: frame.clip },
    { ...common, key: `trace ${index} unclipped`, marks: free },
  ].filter((layer) => layer.marks.length);
}

function traceLayers(plot: Plot): Layer[] {
  /** For each trace, an object that stays the same for as long as all that the trace draws from does. */
  const stamps = new Map<Series, object>();
  for (const series of plot.series) {
    const { index, frame } = series;
    const inputs = [
      steady(plot, `trace ${index}`, series.trace, alike),
      series.calc,
      frame.key,
      `${frame.order}`,
      plot.traceLayout,
      plot.measure,
      plot.pixelRatio,
      ...Object.values(series.colors).map((scale) => scale?.color),
    ];
    stamps.set(
      series,
      plot.memo(`stamp ${index}`, inputs, () => ({})),
    );
  }
  return [...groupBy(plot.series, familyOf)].flatMap(([name, family]) => {
    const familyStamp = plot.memo(
      `family ${name}`,
      family.map((series) => stamps.get(series)),
      () => ({}),
    );
    return family.flatMap((series) => {
      const compute = (): { layers: Layer[]; needs?: object } => {
        let needs: object | undefined;
        const layers = guarded(plot, `data[${series.index}]`, () =>
          layersOf(plot, series, () => (needs = familyStamp)),
        );
        return { layers: layers ?? [], needs };
      };
      return plot.memo(
        `marks ${series.index}`,
        [stamps.get(series)],
        compute,
        ({ needs }) => !needs || needs === familyStamp,
      ).layers;
    });
  });
}

/** The entry of `plot.view` that lists the traces to bring out, by fading the others. */
export const HIGHLIGHT = 'highlight';
const FADED = 0.25;

function highlighted(plot: Plot, layers: Layer[]): Layer[] {
  const chosen = plot.view.get(HIGHLIGHT) as number[] | undefined;
  if (!plot.series.some(({ index }) => chosen?.includes(index))) return layers;
  return layers.map((layer) =>
    chosen?.includes(layer.trace as number) ? layer : { ...layer, opacity: (layer.opacity ?? 1) * FADED },
  );
}

function componentLayers(plot: Plot): Layer[] {
  return runHooks(plot, 'draw').map((layer) => {
    const marks = placeable(layer.marks, layer.key.startsWith('layout.') ? layer.key : 'layout', plot.report);
    return marks === layer.marks ? layer : { ...layer, marks };
  });
}

export function draw(plot: Plot): Scene {
  const { width, height, layout } = plot;
  const paper = boxMark({ x: 0, y: 0, width, height }, { fill: layout.paper_bgcolor });
  const layers = [
    { key: 'paper', order: [BAND.paper], marks: [paper] },
    ...componentLayers(plot),
    ...highlighted(plot, traceLayers(plot)),
  ];
  return {
    width,
    height,
    layers: layers.filter(({ marks }) => marks.length).sort((a, b) => compareOrder(a.order, b.order)),
  };
}
