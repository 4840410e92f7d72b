import { afterEveryRender, Component, type ElementRef, signal, viewChild } from '@angular/core';
import { BareTag } from './bare-tag';
import { InForm } from './in-form';
import { OneWay } from './one-way';
import { Parts } from './parts';
import { TwoWay } from './two-way';
import { WithNgModel } from './with-ng-model';

@Component({
  selector: 'main',
  imports: [BareTag, InForm, OneWay, Parts, TwoWay, WithNgModel],
  template: `
    <h1>plot-figure in Angular</h1>
    <p>Runs of change detection: <span #runs id="runs"></span></p>
    <label><input type="checkbox" checked (change)="shown.set(!shown())" /> Show the charts</label>
    @if (shown()) {
      <section id="two-way">
        <h2>Both ways</h2>
        <two-way />
      </section>
      <section id="parts">
        <h2>One part at a time</h2>
        <app-parts />
      </section>
      <section id="one-way">
        <h2>One way</h2>
        <one-way />
      </section>
      <section id="in-form">
        <h2>A reactive form</h2>
        <in-form />
      </section>
      <section id="ng-model">
        <h2>ngModel</h2>
        <with-ng-model />
      </section>
      <section id="bare-tag">
        <h2>The bare tag</h2>
        <bare-tag />
      </section>
    }
  `,
})
export class App {
  readonly shown = signal(true);
  readonly runs = viewChild.required<ElementRef<HTMLElement>>('runs');

  constructor() {
    let count = 0;
    // Not through a binding, which would ask for another run.
    afterEveryRender(() => (this.runs().nativeElement.textContent = `${++count}`));
  }
}
