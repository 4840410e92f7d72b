import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import type { Figure } from 'plot-figure';
import { PlotFigure } from 'plot-figure/angular';
import { readings } from './readings';

@Component({
  selector: 'in-form',
  imports: [PlotFigure, ReactiveFormsModule],
  template: `
    <plot-figure [formControl]="control" />
    <button (click)="change({ data: [{ y: readings() }] })">New data</button>
    <button (click)="change({ layout: { xaxis: { range: [0, 6] } } })">First week</button>
    <button (click)="control.reset()">Reset</button>
    <button (click)="control.enabled ? control.disable() : control.enable()">Lock</button>
    <output>{{ control.value.layout?.xaxis?.range?.join(' to ') }}</output>
  `,
})
export class InForm {
  readonly readings = readings;
  readonly control = new FormControl<Figure>({ data: [{ y: readings() }] }, { nonNullable: true });

  change(parts: Figure) {
    this.control.setValue({ ...this.control.value, ...parts });
  }
}
