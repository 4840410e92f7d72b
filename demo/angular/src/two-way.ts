import { Component, signal } from '@angular/core';
import type { Figure } from 'plot-figure';
import { PlotFigure } from 'plot-figure/angular';
import { readings } from './readings';

@Component({
  selector: 'two-way',
  imports: [PlotFigure],
  template: `
    <plot-figure [(figure)]="figure" />
    <button (click)="change({ data: [{ y: readings() }] })">New data</button>
    <button (click)="change({ layout: { xaxis: { range: [0, 6] } } })">First week</button>
    <output>{{ figure().layout?.xaxis?.range?.join(' to ') }}</output>
  `,
})
export class TwoWay {
  readonly readings = readings;
  readonly figure = signal<Figure>({ data: [{ y: readings() }] });

  change(parts: Figure) {
    this.figure.update((figure) => ({ ...figure, ...parts }));
  }
}
