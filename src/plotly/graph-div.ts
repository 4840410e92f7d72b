// Makes an app's element into plotly.js's "graph div", with a <plot-figure> inside it.
import type { PlotFigureElement } from '../element/plot-figure.js';
import type { Config, Layout, Trace } from '../core/figure/attribute-types.js';
import { getAt } from '../core/figure/path.js';
import { copyStructure } from '../core/figure/snapshot.js';
import type { Attributes, Figure } from '../core/figure/types.js';
import { createEmitter, type Emitter } from './emitter.js';
import { relayEvents } from './events.js';
import { fullDataOf, fullLayoutOf, plotOf } from './internals.js';
import type { Originals } from './originals.js';

export interface GraphDiv extends HTMLElement, Emitter {
  data: Trace[];
  /** With each axis's current `range`, `autorange` and `type`, as plotly.js leaves them there. */
  layout: Layout;
  readonly _fullData: Trace[];
  readonly _fullLayout: Layout;
  readonly _context: Config;
}

/** An element, or its id. */
export type Root = HTMLElement | string;

export interface Graph {
  div: GraphDiv;
  chart: PlotFigureElement;
  emit: Emitter['emit'];
  /** What `newPlot` or `react` was last given. */
  originals?: Originals;
  held?: Pick<Partial<GraphDiv>, 'data' | 'layout'> & { figure: Figure };
}

const graphs = new WeakMap<Element, Graph>();

export function elementOf(root: Root): HTMLElement {
  const element = typeof root === 'string' ? document.getElementById(root) : root;
  if (!(element instanceof Element))
    throw new Error(
      typeof root === 'string' ? `There is no element with the id '${root}'.` : 'Expected an element or its id.',
    );
  return element;
}

/** A `<plot-figure>` that the app made, as a framework's wrapper does, is its own graph div. */
export function findGraph(root: Root): Graph | undefined {
  const element = elementOf(root);
  const isChart = element.localName === 'plot-figure';
  return graphs.get(element) ?? (isChart ? connect(element, element as PlotFigureElement) : undefined);
}

export function graphOf(root: Root): Graph {
  const graph = findGraph(root);
  if (!graph) throw new Error('This element has no plot: call newPlot first.');
  return graph;
}

/** What plotly.js fills in on each x and y axis of the layout that it is given. */
function rangesOf({ figure, resolved: { layout } }: PlotFigureElement): Record<string, Attributes> {
  const axes = Object.keys(layout).filter((name) => /^[xy]axis\d*$/.test(name) && getAt(layout, [name, 'range']));
  const filled = axes.map((name) => {
    const { range, autorange, type } = layout[name] as { range: unknown[]; autorange: unknown; type: string };
    return [name, { type: getAt(figure.layout, [name, 'type']) ?? type, range: [...range], autorange }];
  });
  return Object.fromEntries(filled);
}

export function withRanges(chart: PlotFigureElement): Attributes {
  const { layout } = chart.figure;
  const axes = Object.entries(rangesOf(chart)).map(([name, filled]) => [
    name,
    { ...(layout?.[name] as object), ...filled },
  ]);
  return { ...layout, ...Object.fromEntries(axes) };
}

/** An app may change these in place and then call `redraw`, so each stays the same object until the figure changes. */
function heldBy(div: HTMLElement): NonNullable<Graph['held']> {
  const graph = graphOf(div);
  const { figure } = graph.chart;
  return graph.held?.figure === figure ? graph.held : (graph.held = { figure });
}

/** Shared by all graph divs: an engine keeps accessors with the object's shape, where a closure would keep its chart. */
const PROPERTIES: Record<string, { get(this: HTMLElement): unknown; set?(this: HTMLElement, value: never): void }> = {
  data: {
    get() {
      const [held, { originals }] = [heldBy(this), graphOf(this)];
      const { data = [] } = held.figure;
      // The chart's own objects are not handed out, since an edit in place would change them behind its back.
      const isApps = originals && (originals.areComplete || data === originals.data);
      return (held.data ??= isApps ? originals.data : copyStructure(data as Trace[], ['data']));
    },
    set(data) {
      heldBy(this).data = data;
    },
  },
  layout: {
    get() {
      const { chart, originals } = graphOf(this);
      return (heldBy(this).layout ??= originals?.areComplete
        ? originals.layout
        : copyStructure(withRanges(chart), ['layout']));
    },
    set(layout) {
      heldBy(this).layout = layout;
    },
  },
  _fullData: {
    get() {
      return fullDataOf(graphOf(this).chart);
    },
  },
  _fullLayout: {
    get() {
      return fullLayoutOf(graphOf(this).chart);
    },
  },
  _context: {
    get() {
      return plotOf(graphOf(this).chart).config;
    },
  },
  _transitionData: {
    get() {
      const frames = graphOf(this).chart.frames ?? [];
      return { _frames: frames, _frameHash: Object.fromEntries(frames.map((frame) => [frame?.name, frame])) };
    },
  },
};

export function createGraph(root: Root): Graph {
  const element = elementOf(root);
  const chart = element.appendChild(document.createElement('plot-figure'));
  chart.style.height = '100%';
  element.classList.add('js-plotly-plot');
  return connect(element, chart);
}

function connect(element: HTMLElement, chart: PlotFigureElement): Graph {
  const emitter = createEmitter();
  for (const [name, descriptor] of Object.entries(PROPERTIES)) {
    if (element !== chart || !(name in chart))
      Object.defineProperty(element, name, { ...descriptor, configurable: true });
  }
  const graph: Graph = { div: Object.assign(element, emitter) as GraphDiv, chart, emit: emitter.emit };
  // These come first, so that the app's listeners find its objects up to date.
  chart.addEventListener('plot-change', ({ detail }) => graph.originals?.writeBack(detail.figure));
  chart.addEventListener('plot-render', () => {
    if (graph.originals?.writesBack && !chart['screen'].isPreviewing)
      graph.originals.writeBack(chart.figure, rangesOf(chart));
  });
  relayEvents(graph);
  // A tool bar button of the app's own is handed the chart, and passes it on to these functions.
  graphs.set(element, graph).set(chart, graph);
  return graph;
}

export function purge(root: Root): HTMLElement {
  const element = elementOf(root);
  const graph = findGraph(element);
  if (!graph) return element;
  graph.originals = undefined;
  if (graph.chart === (graph.div as HTMLElement)) {
    graph.chart.figure = null;
    void graph.chart.revert();
    return element;
  }
  graph.div.removeAllListeners();
  graph.chart.remove();
  for (const name of Object.keys({ ...PROPERTIES, ...createEmitter() })) Reflect.deleteProperty(graph.div, name);
  graphs.delete(graph.div);
  return graph.div;
}
