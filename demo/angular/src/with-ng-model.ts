import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Figure } from 'plot-figure';
import { PlotFigure } from 'plot-figure/angular';
import { readings } from './readings';

@Component({
  selector: 'with-ng-model',
  imports: [FormsModule, PlotFigure],
  template: `
    <plot-figure [(ngModel)]="figure" />
    <button (click)="figure = { data: [{ y: readings() }], layout: figure.layout }">New data</button>
    <button (click)="figure = { data: figure.data, layout: { xaxis: { range: [0, 6] } } }">First week</button>
    <output>{{ figure.layout?.xaxis?.range?.join(' to ') }}</output>
  `,
})
export class WithNgModel {
  readonly readings = readings;
  figure: Figure = { data: [{ y: readings() }] };
}
