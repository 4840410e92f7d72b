// The buttons that lead from an empty editor to a chart.
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../icons.js';
import type { Session } from '../state/session.js';
import { addItem } from './lists.js';
import type { PlotPanel } from './panel.js';

const panelWith = ({ orderedPanels }: Session, selector: string): PlotPanel | undefined =>
  orderedPanels.find((panel) => panel.querySelector(selector));

/** The button is gone with its panel, so the keyboard goes on from the heading of the next. */
async function goTo(session: Session, panel = session.panel): Promise<void> {
  session.open(panel);
  await panel?.updateComplete;
  panel?.renderRoot.querySelector<HTMLElement>('h2')?.focus();
}

export const goToTraces = (session: Session): Promise<void> =>
  goTo(session, panelWith(session, '[control=trace-type]'));

export const goToData = (session: Session): Promise<void> => goTo(session, panelWith(session, 'plot-data'));

export function addTraceButton(session: Session): TemplateResult {
  const add = (): unknown => addItem(session, 'data') && goToTraces(session);
  return html`<button type="button" class="action primary" part="button" @click=${add}>
    ${icon('add')}${session.t('Add a trace')}
  </button>`;
}

/** Only where there are no columns to choose from, and there is a panel to load some in. */
export function loadTableButton(session: Session): TemplateResult | typeof nothing {
  const panel = panelWith(session, 'plot-data');
  if (!panel || session.columns.options.length) return nothing;
  return html`<button type="button" class="action" part="button" @click=${() => goTo(session, panel)}>
    ${icon('table')}${session.t('Load a table')}
  </button>`;
}
