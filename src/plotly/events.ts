// Fires plotly.js's events for what people do on the chart. The functions fire their own.
import type { EditDetail } from '../element/events.js';
import type { PlotFigureElement } from '../element/plot-figure.js';
import { applyChanges } from '../core/figure/changes.js';
import { getAt } from '../core/figure/path.js';
import type { Attributes, Figure } from '../core/figure/types.js';
import type { Emitter } from './emitter.js';
import { layoutUpdate, traceUpdate, withContext } from './payloads.js';

const CONTROL = /^layout\.(sliders|updatemenus)\[\d+\](?=\.active$)/;

export function relayEvents(chart: PlotFigureElement, { emit }: Emitter): void {
  /** The pointer or key event that is being answered. */
  let event: Event | undefined;
  for (const type of ['pointermove', 'pointerup', 'pointerleave', 'keydown'])
    chart.addEventListener(type, (last) => (event = last), true);
  chart.addEventListener('dblclick', () => emit('plotly_doubleclick', null));
  chart.addEventListener('plot-render', () => emit('plotly_afterplot'));

  for (const name of ['hover', 'unhover'] as const) {
    chart.addEventListener(`plot-${name}`, ({ detail }) =>
      emit(`plotly_${name}`, { points: withContext(chart, detail.points), event }),
    );
  }
  chart.addEventListener('plot-click', (click) => {
    const payload = { points: withContext(chart, click.detail.points), event };
    const type = getAt(payload.points[0], 'fullData.type') as string;
    if (/sunburst|treemap|icicle/.test(type) && !emit(`plotly_${type}click`, payload)) click.preventDefault();
    emit('plotly_click', payload);
  });
  chart.addEventListener('plot-annotation-click', ({ detail }) => {
    const fullAnnotation = getAt(chart.resolved.layout, ['annotations', detail.index]);
    emit('plotly_clickannotation', { ...detail, fullAnnotation, event });
  });
  chart.addEventListener('plot-select', ({ detail }) => {
    const selections = chart.figure.layout?.selections;
    if (detail.points.length || selections)
      emit('plotly_selected', { ...detail, points: withContext(chart, detail.points), selections });
    else emit('plotly_deselect', null);
  });
  for (const name of ['click', 'double-click'] as const) {
    chart.addEventListener(`plot-legend-${name}`, (click) => {
      const { figure, resolved } = chart;
      const payload = {
        ...click.detail,
        ...figure,
        expandedIndex: click.detail.curveNumber,
        fullData: resolved.data,
        fullLayout: resolved.layout,
        event,
      };
      if (!emit(`plotly_legend${name.replace('-', '')}`, payload)) click.preventDefault();
    });
  }

  chart.addEventListener('plot-changing', ({ detail: { changes, source } }) => {
    if (source !== 'select')
      emit('plotly_relayouting', layoutUpdate(changes, source, applyChanges(chart.figure, changes)));
  });

  function tellOfControls({ changes, source }: EditDetail, figure: Figure): void {
    for (const change of changes) {
      const [path, kind] = CONTROL.exec(change.path) ?? [];
      if (!path) continue;
      const control = getAt(figure, path) as Attributes;
      const { active } = control as { active: number };
      const item = getAt(control, [kind === 'sliders' ? 'steps' : 'buttons', active]);
      if (kind === 'sliders')
        emit('plotly_sliderchange', {
          slider: control,
          step: item,
          interaction: source === 'control',
          previousActive: change.previous,
        });
      else if (source === 'control') emit('plotly_buttonclicked', { menu: control, button: item, active });
    }
  }

  chart.addEventListener('plot-change', ({ detail }) => {
    const { changes, source, figure } = detail;
    if (source === 'api') return;
    if (changes.some(({ path }) => path === 'layout.frame')) {
      const name = figure.layout?.frame;
      emit('plotly_animatingframe', { name, frame: figure.frames?.find((frame) => `${frame.name}` === name) });
    }
    tellOfControls(detail, figure);
    const edits = changes.filter(({ path }) => !CONTROL.test(path) && !/^layout\.frame$|\.selectedpoints$/.test(path));
    const [traces, layout] = [traceUpdate(edits, figure), layoutUpdate(edits, source, figure)];
    if (traces) emit('plotly_restyle', traces);
    if (Object.keys(layout).length) emit('plotly_relayout', layout);
  });
}
