import { html, nothing } from 'lit';
import { segments } from '../fields/segments.js';
import { canGoRight, MOST_CELLS_ACROSS, type Place } from '../state/placement.js';
import { moving, presentPlacement } from '../state/placing.js';
import { TracePart } from './trace-part.js';

/** Says in which cell of the grid a trace is, and whether on the left or the right axis. */
export class PlotPlace extends TracePart {
  #refusal?: string;

  protected get words(): string {
    const { t } = this;
    return `${t('Cell')} ${t('Y axis')} ${t('Left')} ${t('Right')} ${t('Position')}`;
  }

  protected get applies(): boolean {
    return !!this.type;
  }

  #move(to: Partial<Place>): void {
    const { session, index, t } = this;
    const wanted = { ...presentPlacement(session).places[index], ...to };
    session.apply(moving(session, index, to));
    const { row, column, isRight } = presentPlacement(session).places[index];
    const isElsewhere = row !== wanted.row || column !== wanted.column;
    this.#refusal = isElsewhere
      ? t('These traces cannot share a cell, so this one has its own.')
      : to.isRight && !isRight
        ? t('A right axis needs another trace on the left.')
        : undefined;
    this.requestUpdate();
  }

  protected renderFields(): unknown {
    const { session, t } = this;
    const { rows, columns, places } = presentPlacement(session);
    const { row, column, isRight } = places[this.index];
    const cells = Array.from({ length: Math.min(rows * columns, MOST_CELLS_ACROSS ** 2) }, (_, i) => {
      const value = { row: Math.floor(i / columns), column: i % columns };
      return { value, label: t('Row {row}, column {column}', { row: value.row + 1, column: value.column + 1 }) };
    });
    const fresh = [
      { value: { row: rows, column }, label: t('A new row') },
      { value: { row, column: columns }, label: t('A new column') },
    ];
    const sides = [
      { value: false, label: t('Left') },
      { value: true, label: t('Right') },
    ];
    const side = html`<div class="field" part="field">
      <label id="side" part="label">${t('Y axis')}</label>
      <div class="row control">
        <div class="segments" part="control" role="radiogroup" aria-labelledby="side">
          ${segments(
            'radio',
            sides,
            (value) => value === isRight,
            (value) => this.#move({ isRight: value }),
          )}
        </div>
      </div>
    </div>`;
    return [
      this.field(
        t('Cell'),
        this.select([...cells, ...fresh], { row, column }, (cell) => this.#move(cell)),
        this.#refusal,
        true,
      ),
      canGoRight(session.plugins, this.trace) ? side : nothing,
    ];
  }
}
