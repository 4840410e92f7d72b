// The layers of the traces. Each trace is drawn again only when something that it draws from has changed.
import { groupBy } from '../core/data/each.js';
import type { Box, Control, Layer } from '../core/scene/marks.js';
import { drawContext, familyOf } from './context.js';
import type { Behaviour } from './gestures.js';
import { guarded, keepIfAlike } from './guard.js';
import { withoutOverflowing } from './overflow.js';
import type { DrawingPlot, Plot } from './plot.js';
import { alike } from './result-cache.js';
import type { Series } from './series.js';
import { LEVEL, type MarksContext } from './trace-type.js';

export function compareOrder(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length || i < b.length; i++) {
    const difference = (a[i] ?? 0) - (b[i] ?? 0);
    if (difference) return difference;
  }
  return 0;
}

export function seriesOrder({ frame, trace, type, index, origin }: Series): number[] {
  const { zorder = 0 } = trace as { zorder?: number };
  return [...frame.order, zorder, type.level ?? LEVEL.scatter, origin?.index ?? index, index];
}

interface DrawnSeries {
  layers: Layer[];
  controls: [Control, Behaviour][];
  /** Whether it has read the other traces of its family. */
  readsFamily: boolean;
  /** The entries of `plot.view` that it has read. */
  viewed: Map<string, unknown>;
}

function drawSeries(plot: Plot, series: Series, isStatic: boolean): DrawnSeries {
  const { index, trace, frame } = series;
  const path = `data[${index}]`;
  const result: DrawnSeries = { layers: [], controls: [], readsFamily: false, viewed: new Map() };
  const context: MarksContext = {
    ...drawContext(plot, series, () => (result.readsFamily = true)),
    control(control, behaviour) {
      if (isStatic) return undefined;
      result.controls.push([control, behaviour]);
      return control;
    },
    view(key) {
      result.viewed.set(key, plot.view.get(key));
      return plot.view.get(key);
    },
  };
  const drawn = guarded(plot, path, () => series.type.marks(series, context)) ?? [];
  const { marks, unclipped = [], surface } = Array.isArray(drawn) ? { marks: drawn } : drawn;
  const [clipped, free] = [marks, unclipped].map((list) => withoutOverflowing(list, path, plot.report));
  const common = { order: seriesOrder(series), opacity: trace.opacity, trace: index };
  if (clipped.length || surface)
    result.layers.push({
      ...common,
      key: `trace ${index}`,
      marks: clipped,
      clip: frame.clip,
      ...(surface && { surface }),
    });
  if (free.length) result.layers.push({ ...common, key: `trace ${index} unclipped`, marks: free });
  return result;
}

/** The layers of some series in other frames than their own, as in a range slider. They have no controls, and are not cached. */
export function layersElsewhere(plot: Plot, series: Series[], area: Box): Layer[] {
  const elsewhere: Plot = { ...plot, series, area, familyResults: new Map() };
  return series.flatMap((each) => drawSeries(elsewhere, each, true).layers);
}

/** An object that stays the same for as long as all that the trace draws from does. */
function stampOf(plot: Plot, { type, index, trace, calc, frame, colors }: Series): object {
  const drawn = type.hidesSelection?.(trace) ? { ...trace, selectedpoints: undefined } : trace;
  const inputs = [
    keepIfAlike(plot, `trace ${index}`, drawn, alike),
    calc,
    frame.key,
    `${frame.order}`,
    plot.traceLayout,
    plot.measure,
    plot.pixelRatio,
    plot.config.staticPlot,
    ...Object.values(colors).map((scale) => scale?.color),
  ];
  return plot.memo(`stamp ${index}`, inputs, () => ({}));
}

export function traceLayers(plot: DrawingPlot): Layer[] {
  return [...groupBy(plot.series, familyOf)].flatMap(([name, family]) => {
    const stamps = family.map((series) => stampOf(plot, series));
    const familyStamp = plot.memo(`family ${name}`, stamps, () => ({}));
    return family.flatMap((series, i) => {
      const { layers, controls } = plot.memo(
        `marks ${series.index}`,
        [stamps[i]],
        () => ({ ...drawSeries(plot, series, plot.config.staticPlot), familyStamp }),
        (old) =>
          (!old.readsFamily || old.familyStamp === familyStamp) &&
          [...old.viewed].every(([key, value]) => plot.view.get(key) === value),
      );
      for (const [control, behaviour] of controls) plot.control(control, behaviour);
      return layers;
    });
  });
}
