import { Component, signal } from '@angular/core';
import { PlotFigure } from 'plot-figure/angular';
import { readings } from './readings';

@Component({
  selector: 'one-way',
  imports: [PlotFigure],
  template: `
    <plot-figure #chart="plotFigure" [figure]="{ data: [{ y: y() }] }" />
    <button (click)="y.set(readings())">New data</button>
    <button (click)="chart.element.relayout({ 'xaxis.range': [0, 6] })">First week</button>
  `,
})
export class OneWay {
  readonly readings = readings;
  readonly y = signal(readings());
}
