// Fires plotly.js's events for what people do on the chart. The functions fire their own.
import { applyChanges } from '../core/figure/changes.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import { contains } from '../core/scene/geometry.js';
import type { PointsDetail } from '../element/events.js';
import { drawContext } from '../engine/context.js';
import { relayControls } from './control-events.js';
import type { Graph } from './graph-div.js';
import { fullDataOf, fullLayoutOf, plotOf } from './internals.js';
import { drawnSelections, layoutUpdate, traceUpdate } from './payloads.js';
import { withPoints } from './points.js';

/** What plotly.js tells of through other events than `plotly_restyle` and `plotly_relayout`. */
const TOLD_OTHERWISE = /^layout\.((sliders|updatemenus)\[\d+\]\.active|frame)$|\.(selectedpoints|level)$/;
const CONTROL = 'button, [data-control][role]:not([aria-roledescription])';

/** The level that a click on a point of a hierarchy leads to, if to any. */
function nextLevelOf({ chart }: Graph, { points: [point] }: PointsDetail): Attributes {
  const plot = plotOf(chart);
  const series = plot.series.find(({ index }) => index === point.curveNumber);
  if (!series) return {};
  const [{ type }, context] = [series, drawContext(plot, series)];
  for (let i = 0, count = type.count?.(series) ?? 0; i < count; i++) {
    const record = type.point?.(series, i, context);
    if (record?.index !== point.pointNumber) continue;
    const [change] = type.click?.(series, record) ?? [];
    return change ? { nextLevel: change.op === 'set' ? change.value : '' } : {};
  }
  return {};
}

/** Whether a double click was on a subplot, and not in the margin or on a control. */
function isOnPlot({ chart }: Graph, event: MouseEvent): boolean {
  const { series, area, axes } = plotOf(chart);
  const { x, y, width } = chart.getBoundingClientRect();
  const scale = chart.offsetWidth / width;
  const boxes = [...series.map(({ frame }) => frame.box), ...(axes.size ? [area] : [])];
  const isControl = event.composedPath().some((node) => node instanceof Element && node.matches(CONTROL));
  return !isControl && boxes.some((box) => contains(box, (event.clientX - x) * scale, (event.clientY - y) * scale));
}

function relayPoints(graph: Graph, lastEvent: () => Event | undefined): void {
  const { chart, emit } = graph;
  function payloadOf(detail: PointsDetail): Attributes {
    const payload = { ...withPoints(graph, detail, { event: detail.event ?? lastEvent() }) };
    const axesOf = (name: string): unknown[] => [
      ...new Set((payload.points as Attributes[]).flatMap((point) => point[name] ?? [])),
    ];
    return { ...payload, xaxes: axesOf('xaxis'), yaxes: axesOf('yaxis') };
  }
  for (const name of ['hover', 'unhover'] as const)
    chart.addEventListener(`plot-${name}`, ({ detail }) => emit(`plotly_${name}`, payloadOf(detail)));
  chart.addEventListener('plot-click', (click) => {
    const payload = payloadOf(click.detail);
    const type = `${getAt(payload, 'points[0].fullData.type')}`;
    const isHierarchy = /sunburst|treemap|icicle/.test(type);
    if (isHierarchy && !emit(`plotly_${type}click`, { ...payload, ...nextLevelOf(graph, click.detail) }))
      click.preventDefault();
    emit('plotly_click', payload);
  });
}

/** plotly.js tells of a selection that a gesture or an outline makes, and not of `selectedpoints` that an app sets. */
function relaySelections(graph: Graph): void {
  const { chart, emit } = graph;
  let isGesture = false;
  chart.addEventListener('plot-change', ({ detail }) => (isGesture = detail.source === 'select'));
  chart.addEventListener('plot-selecting', ({ detail }) => emit('plotly_selecting', withPoints(graph, detail)));
  chart.addEventListener('plot-select', ({ detail }) => {
    const selections = isGesture
      ? drawnSelections(chart.figure)
      : ((chart.figure.layout?.selections ?? []) as unknown[]);
    const hasRegion = selections.length > 0 || !!(detail.range ?? detail.lassoPoints);
    const wasGesture = isGesture;
    isGesture = false;
    if (hasRegion || (wasGesture && detail.points.length))
      emit('plotly_selected', withPoints(graph, detail, { selections }));
    else if (wasGesture) emit('plotly_deselect', null);
  });
}

function relayEdits(graph: Graph): void {
  const { chart, emit } = graph;
  const isCommanded = relayControls(graph);
  chart.addEventListener('plot-changing', ({ detail: { changes, source } }) => {
    if (source !== 'select')
      emit('plotly_relayouting', layoutUpdate(changes, source, applyChanges(chart.figure, changes)));
  });
  chart.addEventListener('plot-change', ({ detail: { changes, source, figure } }) => {
    if (source === 'api') return;
    if (changes.some(({ path }) => path === 'layout.frame')) {
      const name = figure.layout?.frame;
      emit('plotly_animatingframe', { name, frame: figure.frames?.find((frame) => `${frame.name}` === name) });
    }
    if (source === 'frame' || (source === 'control' && isCommanded())) return;
    const edits = changes.filter(({ path }) => !TOLD_OTHERWISE.test(path));
    const [traces, layout] = [traceUpdate(edits, figure), layoutUpdate(edits, source, figure)];
    if (traces) emit('plotly_restyle', traces);
    if (Object.keys(layout).length) emit('plotly_relayout', layout);
  });
}

function relayPaints({ chart, emit }: Graph): void {
  /** The sides that follow the box. */
  let size: string | undefined;
  chart.addEventListener('plot-render', ({ detail }) => {
    const [before, { layout = {}, config }] = [size, chart.figure];
    size = ['width', 'height'].map((side) => (layout[side] ? '' : detail.resolved.layout[side])).join();
    const hasResized = config?.responsive && before && before !== size;
    if (hasResized) emit('plotly_autosize');
    emit('plotly_afterplot');
    if (hasResized) emit('plotly_relayout', { autosize: true });
  });
}

export function relayEvents(graph: Graph): void {
  const { chart, emit } = graph;
  /** The pointer or key event that is being answered. */
  let event: Event | undefined;
  for (const type of ['pointermove', 'pointerup', 'pointerleave', 'keydown'])
    chart.addEventListener(type, (last) => (event = last), true);
  chart.addEventListener(
    'pointermove',
    (move) => !move.buttons && !emit('plotly_beforehover', move) && move.stopPropagation(),
    true,
  );
  chart.addEventListener('dblclick', (click) => isOnPlot(graph, click) && emit('plotly_doubleclick', null));
  chart.addEventListener('plot-annotation-click', ({ detail }) => {
    const fullAnnotation = getAt(chart.resolved.layout, ['annotations', detail.index]);
    emit('plotly_clickannotation', { ...detail, fullAnnotation, event });
  });
  for (const name of ['click', 'double-click'] as const) {
    chart.addEventListener(`plot-legend-${name}`, (click) => {
      const payload = {
        ...click.detail,
        ...chart.figure,
        expandedIndex: click.detail.curveNumber,
        fullData: fullDataOf(chart),
        fullLayout: fullLayoutOf(chart),
        event,
      };
      if (!emit(`plotly_legend${name.replace('-', '')}`, payload)) click.preventDefault();
    });
  }
  relayPaints(graph);
  relayPoints(graph, () => event);
  relaySelections(graph);
  relayEdits(graph);
}
