import { Component } from '@angular/core';
import type { Layout, Trace } from 'plot-figure';
import { PlotFigure } from 'plot-figure/angular';
import { readings } from './readings';

@Component({
  selector: 'app-parts',
  imports: [PlotFigure],
  template: `
    <plot-figure [(data)]="data" [(layout)]="layout" (plot-click)="clicked = $event.detail.points[0].x" />
    <button (click)="data = [{ y: readings(), showlegend: true }]">New data</button>
    <button (click)="layout = { xaxis: { range: [0, 6] } }">First week</button>
    <output>{{ layout.xaxis?.range?.join(' to ') }}</output>
    <p>Visible: {{ data[0].visible ?? true }}. Clicked day: {{ clicked }}</p>
  `,
})
export class Parts {
  readonly readings = readings;
  data: readonly Trace[] = [{ y: readings(), showlegend: true }];
  layout: Layout = {};
  clicked?: number | string;
}
