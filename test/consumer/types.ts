// This compiles against the installed package. A mark such as /*trace*/ is a place where completions are asked for.
import type * as Plotly4 from 'plotly.js';
import type * as Plotly3 from 'plotly-3-types';
import {
  applyChanges,
  type Change,
  type Figure,
  registerLocale,
  type Source,
  type StrictChart,
  type StrictFigure,
  type StrictLayoutUpdate,
} from 'plot-figure';
import { readTable } from 'plot-figure/editor';
import de from 'plot-figure/locales/de';
import { validateFigure } from 'plot-figure/model';
import Plotly from 'plot-figure/plotly';

const chart = document.querySelector('plot-figure')!;
const editor = document.createElement('plot-editor');
editor.target = chart;
editor.undo();
void readTable(new Uint8Array()).then(({ columns }) => (editor.dataSources = columns));
registerLocale(de);

chart.figure = {
  data: [{ type: /*type*/ 'bar', marker: { /*marker*/ color: 'red' } }],
  layout: { /*layout*/ xaxis2: { /*axis*/ type: /*axis type*/ 'log' } },
  config: { /*config*/ staticPlot: true },
};

// Any JSON, as TypeScript reads it from a file.
const json = { data: [{ type: 'sankey', node: { pad: null } }], layout: { title: 'Old', width: '500', newer: [1] } };
export const fromJson: Figure = json;
chart.figure = '{"data": []}';

export function fromPlotly3(
  data: Plotly3.Data[],
  layout: Plotly3.Layout,
  config: Plotly3.Config,
  frames: Plotly3.Frame[],
) {
  chart.figure = { data, layout, config, frames };
  void chart.relayout(layout);
  void chart.addTraces(data);
}

export async function fromPlotly4(data: Plotly4.Data[], layout: Partial<Plotly4.Layout>, config: Plotly4.Config) {
  chart.figure = { data, layout, config };
  const gd = await Plotly.newPlot('chart', data, layout, config);
  gd.on('plotly_click', (event: Plotly4.PlotMouseEvent) => event.points);
  gd.on('plotly_relayout', (update) => update['xaxis.range[0]']);
  return gd.layout.xaxis?.range[0] ?? gd.layout.title?.text;
}

export const strict = {
  data: [
    { x: new Float64Array(2), mode: 'lines+markers' },
    { type: 'bar', marker: { color: ['red'] } },
  ],
  layout: { title: { text: 'Rain' }, yaxis2: { range: [0, null], tickformat: (value: number) => `${value} mm` } },
} satisfies StrictFigure;
chart.figure = strict;
void ({ data: [{ type: 'pie' /*pie*/ }] } satisfies StrictFigure);
// @ts-expect-error A misspelt name.
void ({ layout: { xaxis: { rnage: [0, 1] } } } satisfies StrictFigure);
// @ts-expect-error An attribute of another type.
void ({ data: [{ type: 'bar', hole: 0.5 }] } satisfies StrictFigure);
// @ts-expect-error Not one of the choices.
void ({ layout: { dragmode: 'drag' } } satisfies StrictFigure);
// @ts-expect-error Traces come in a list.
chart.data = 5;
// @ts-expect-error It is read only.
chart.resolved = { data: [], layout: {} };

chart.addEventListener('plot-change', ({ detail }) => {
  const [changes, source]: [readonly Change[], Source] = [detail.changes, detail.source];
  return [source, validateFigure(applyChanges(detail.figure, changes))[0].severity];
});
document.addEventListener('plot-click', ({ detail }) => detail.points[0].curveNumber.toFixed());
// @ts-expect-error A measurement has no points.
chart.addEventListener('plot-measure', ({ detail }) => detail.points);
chart.addEventListener(/*event*/ 'plot-render', ({ detail }) => detail.resolved.layout.xaxis?.range);
chart.addEventListener('plot-select', ({ detail }) => detail.range?.x[0]);

// A function's argument has a type with no annotation.
chart.layout = { yaxis: { tickformat: (bytes) => `${bytes / 1024} KiB`, autorange: 'visible' } };
chart.config = { tooltip: (points) => `${points[0].y} kg` };
void ({ config: { tooltip: (points) => points[0].curveNumber } } satisfies StrictFigure);

const checked: StrictChart = chart;
void checked.relayout({ 'xaxis.range': [0, 1], 'yaxis2.range[0]': 3, 'title.font.size': null, dragmode: 'pan' });
void checked.relayout({ 'annotations[2].text': 'Peak', 'shapes[0]': 'remove', 'scene.camera.eye.x': 2 });
void checked.relayout('legend.orientation', 'h');
void checked.restyle({ 'marker.color': ['red', 'blue'], y: [[1, 2]], type: 'bar' }, [0, 1]);
void checked.patch({ data: [{}, { marker: { size: 4 } }], layout: { xaxis: { range: null }, dragmode: 'lasso' } });
// @ts-expect-error A misspelt path.
void checked.relayout({ 'xaxis.rnage': [0, 1] });
// @ts-expect-error The same, beside a right one and on a further axis.
void ({ 'xaxis.range': [0, 1], 'yaxis2.title.txet': 'a' } satisfies StrictLayoutUpdate);
// @ts-expect-error Not one of the choices.
void checked.relayout('legend.orientation', 'across');
// @ts-expect-error Not one of the choices.
void checked.patch({ layout: { dragmode: 'lassoo' } });
// @ts-expect-error A misspelt path.
void checked.restyle({ opacity: 1, 'marker.colour': 'red' });
void chart.relayout({ 'xaxis.newer': 1 });
