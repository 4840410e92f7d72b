import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormsModule } from '@angular/forms';
import 'plot-figure';
import type { Figure } from 'plot-figure';
import { readings } from './readings';

@Component({
  selector: 'bare-tag',
  imports: [FormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <plot-figure [(ngModel)]="figure" ngDefaultControl />
    <button (click)="figure = { data: [{ y: readings() }], layout: figure.layout }">New data</button>
    <button (click)="figure = { data: figure.data, layout: { xaxis: { range: [0, 6] } } }">First week</button>
    <output>{{ figure.layout?.xaxis?.range?.join(' to ') }}</output>
  `,
})
export class BareTag {
  readonly readings = readings;
  figure: Figure = { data: [{ y: readings() }] };
}
