// `plot-figure/angular`: a directive on `<plot-figure>`, for `[(figure)]`, `ngModel` and reactive forms.
import { Directive, ElementRef, forwardRef, inject, input, type OnChanges, output, signal } from '@angular/core';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import '../entries/index.js';
import type { PlotEventMap } from '../element/events.js';
import type { PlotFigureElement } from '../element/plot-figure.js';
import type { Layout, Trace } from '../core/figure/attribute-types.js';
import type { Figure } from '../core/figure/types.js';
import { assignInputs, editedParts, INPUTS, type PlotInputs } from './inputs.js';

// Inputs with outputs, and not `model()`: that keeps what it emits, which would make an edit the app's own value
// where the app binds one way only, and its next figure would then take the zoom away.
@Directive({
  selector: 'plot-figure',
  exportAs: 'plotFigure',
  standalone: true,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => PlotFigure), multi: true }],
  host: {
    '(plot-before-change)': 'beforeEdit($event)',
    '(plot-change)': 'afterEdit($event)',
    '(focusout)': 'onTouched()',
    '[attr.aria-disabled]': 'isDisabled() || null',
  },
})
export class PlotFigure implements OnChanges, ControlValueAccessor {
  readonly figure = input<PlotInputs['figure']>();
  readonly data = input<PlotInputs['data']>();
  readonly layout = input<PlotInputs['layout']>();
  readonly frames = input<PlotInputs['frames']>();
  readonly config = input<PlotInputs['config']>();
  readonly src = input<PlotInputs['src']>();
  readonly compare = input<PlotInputs['compare']>();
  readonly revision = input<unknown>();

  readonly figureChange = output<Figure>();
  readonly dataChange = output<readonly Trace[]>();
  readonly layoutChange = output<Layout>();

  /** For its methods. */
  readonly element: PlotFigureElement = inject(ElementRef).nativeElement;

  protected readonly isDisabled = signal(false);
  protected onTouched = (): void => {};
  #onChange?: (figure: Figure) => void;
  /** What the form control holds, where there is one. */
  #value: PlotInputs['figure'];

  ngOnChanges(): void {
    const inputs: PlotInputs = Object.fromEntries(INPUTS.map((name) => [name, this[name]()]));
    assignInputs(this.element, { ...inputs, figure: this.#value ?? inputs.figure });
  }

  writeValue(figure: PlotInputs['figure']): void {
    this.#value = figure;
    this.ngOnChanges();
  }

  registerOnChange(onChange: (figure: Figure) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  /** A disabled chart can be read and hovered, and only the app can edit it. */
  setDisabledState(isDisabled: boolean): void {
    this.isDisabled.set(isDisabled);
  }

  protected beforeEdit(event: PlotEventMap['plot-before-change']): void {
    if (this.isDisabled() && !['api', 'binding'].includes(event.detail.source)) event.preventDefault();
  }

  protected afterEdit({ detail }: PlotEventMap['plot-change']): void {
    const { figure } = detail;
    if (this.#onChange) {
      // A form does not write back a value that came from its control.
      this.writeValue(figure);
      this.#onChange(figure);
    }
    const parts = editedParts(detail);
    this.figureChange.emit(figure);
    if (parts.includes('data')) this.dataChange.emit(figure.data ?? []);
    if (parts.includes('layout')) this.layoutChange.emit(figure.layout ?? {});
  }
}
