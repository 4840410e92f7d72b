// The third stage: everything in its place, within margins that have settled.
import { sameItems } from '../core/data/each.js';
import type { Binding } from '../core/figure/bindings.js';
import { overlay } from '../core/figure/overlay.js';
import type { MarginRequest } from './component.js';
import { drawContext } from './context.js';
import { guarded, mapSeries } from './guard.js';
import { areaWithin, marginsFor } from './margins.js';
import { advanceParts, askParts } from './parts.js';
import type { CalculatedPlot, FramingPlot, Plot, SettledPlot } from './plot.js';
import type { Series } from './series.js';

/** Labels and margins depend on each other. After this many passes margins only grow, so that they settle. */
const FREE_PASSES = 4;
const MOST_PASSES = 8;

function placeWithin(calculated: CalculatedPlot, margins: number[], last?: Plot): Plot {
  const plot: FramingPlot = { ...calculated, area: areaWithin(calculated, margins) };
  const placedParts = new Map<string, unknown>();
  advanceParts(plot, plot.calculatedParts, placedParts, (part, state) =>
    part.place ? part.place(plot, state, last?.placedParts.get(part.name)) : state,
  );
  const systems = plot.plugins.coordinates.filter(({ name }) => placedParts.has(name));
  const axes = systems.flatMap(
    (system) => guarded(plot, 'layout', () => system.axes?.(placedParts.get(system.name))) ?? [],
  );
  // The traces of a coordinate system that has failed have nowhere to be, and its problem says so.
  const housed = plot.series.filter(({ type }) => placedParts.has(type.coordinates));
  const series = mapSeries(plot, housed, (each): Series => {
    const frame = plot.plugins.coordinatesOf(each.type).frameOf(each, placedParts.get(each.type.coordinates), plot);
    return { ...each, frame };
  });
  return { ...plot, series, axes: new Map(axes.map((axis) => [axis.id, axis])), placedParts, familyResults: new Map() };
}

function marginRequests(plot: Plot): MarginRequest[] {
  return [
    ...askParts(plot, (part, placed) => part.margins?.(plot, placed)),
    ...plot.series.flatMap((series) => {
      const { type, index } = series;
      return guarded(plot, `data[${index}]`, () => type.margins?.(series, drawContext(plot, series), plot)) ?? [];
    }),
  ];
}

function placeUntilSettled(calculated: CalculatedPlot): Plot {
  let margins = marginsFor(calculated, []);
  let plot = placeWithin(calculated, margins);
  for (let pass = 1; pass < MOST_PASSES && calculated.layout.margin.autoexpand; pass++) {
    const next = marginsFor(plot, marginRequests(plot)).map((margin, i) =>
      pass < FREE_PASSES ? margin : Math.max(margin, margins[i]),
    );
    if (sameItems(next, margins)) break;
    margins = next;
    plot = placeWithin(calculated, margins, plot);
  }
  return plot;
}

function withTraceValues(plot: Plot): Plot {
  const values = askParts(plot, (part, placed) => part.traceValues?.(plot, placed));
  if (!values.length) return plot;
  const traces = [...plot.traces];
  for (const [index, patch] of values) traces[index] = overlay(traces[index], patch);
  return { ...plot, traces, series: plot.series.map((series) => ({ ...series, trace: traces[series.index] })) };
}

export function place(calculated: CalculatedPlot): SettledPlot {
  const plot = withTraceValues(placeUntilSettled(calculated));
  const bindings = askParts<Binding>(plot, (part, placed) => part.finish?.(plot, placed));
  return { ...plot, bindings: new Map(bindings.map((binding) => [binding.place, binding])) };
}
