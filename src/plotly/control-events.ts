// plotly.js's events for sliders and menus: their own, and those of the function that a step or a button calls.
import { getAt } from '../core/figure/path.js';
import type { Attributes } from '../core/figure/types.js';
import type { CommandDetail } from '../element/events.js';
import type { Graph } from './graph-div.js';
import { tracesOf } from './restyle.js';

/** Fires what the function of a command's `method` would. */
function tellOfCall({ chart, emit }: Graph, { method, args }: CommandDetail): void {
  const given = Array.isArray(args) ? args : [];
  const [first, second, third] = typeof given[0] === 'string' ? [{ [given[0]]: given[1] }, ...given.slice(2)] : given;
  const indicesOf = (traces: unknown): unknown[] => (traces == null ? tracesOf(chart) : [traces].flat());
  if (method === 'restyle') emit('plotly_restyle', [first, indicesOf(second)]);
  else if (method === 'relayout') emit('plotly_relayout', first);
  else emit('plotly_update', { data: [first ?? {}, indicesOf(third)], layout: second ?? {} });
}

function relaySliders({ chart, emit }: Graph): void {
  let actives: unknown[] = [];
  /** What has edited the figure since the last paint. A new figure moves its sliders in silence. */
  let source: string | undefined;
  for (const type of ['plot-changing', 'plot-change'] as const)
    chart.addEventListener(type, ({ detail }) => (source = detail.source));
  chart.addEventListener('plot-render', ({ detail }) => {
    const sliders = (detail.resolved.layout.sliders ?? []) as Attributes[];
    const [before, cause] = [actives, source];
    [actives, source] = [sliders.map(({ active }) => active), undefined];
    sliders.forEach((slider, i) => {
      const step = getAt(slider, ['steps', slider.active as number]) as Attributes | undefined;
      if (!cause || !step || before[i] === undefined || before[i] === slider.active) return;
      emit('plotly_sliderchange', {
        slider,
        step: { ...step, value: step.value ?? step.label },
        interaction: cause === 'control',
        previousActive: before[i],
      });
    });
  });
}

/** Gives a test of whether the edit that is being made is that of a command, and so is told of here. */
export function relayControls(graph: Graph): () => boolean {
  const { chart, emit } = graph;
  let isCommanded = false;
  relaySliders(graph);
  chart.addEventListener('plot-command', async ({ detail }) => {
    const { path, index, method, args } = detail;
    const calls = (isCommanded = method !== 'skip' && Array.isArray(args));
    const plays = calls && method === 'animate';
    if (plays) emit('plotly_animating');
    // The command is carried out before this goes on.
    await Promise.resolve();
    isCommanded = false;
    if (path.startsWith('layout.updatemenus')) {
      const menu = getAt(chart.resolved, path) as Attributes;
      emit('plotly_buttonclicked', { menu, button: getAt(menu, ['buttons', index]), active: index });
    }
    if (plays) await chart['player']?.idle;
    await chart.updateComplete;
    if (plays) emit('plotly_animated');
    else if (calls) tellOfCall(graph, detail);
  });
  return () => isCommanded;
}
