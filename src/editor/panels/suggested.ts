// Thumbnails of charts that fit the person's table. A click makes one the chart.
import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Figure } from '../../core/figure/types.js';
import { goToTraces } from '../containers/next-steps.js';
import { startChart } from '../files.js';
import type { Session } from '../state/session.js';
import { type Suggestion, suggestionsFor } from '../state/suggestions.js';

export const suggestedStyles = css`
  h3 {
    margin-block: 12px 6px;
    font-weight: 600;
  }
  .suggested {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(130px, 1fr));
    gap: 8px;
  }
  .suggested button {
    flex-direction: column;
    padding: 4px;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .suggested plot-figure {
    width: 100%;
    height: 80px;
    pointer-events: none;
  }
`;

const HIDDEN = { visible: false };
const BARE = { showlegend: false, margin: { l: 4, r: 4, t: 4, b: 4 }, xaxis: HIDDEN, yaxis: HIDDEN };

/** An app that listens around the editor would take a thumbnail's events for its chart's. */
const stop = (event: Event): void => event.stopPropagation();

const thumbnailOf = ({ data }: Figure): Figure => ({ data, layout: BARE, config: { staticPlot: true } });

export function suggested(session: Session): unknown {
  const { columns, locale, t } = session;
  const choice = ({ label, figure }: Suggestion): TemplateResult =>
    html`<button
      type="button"
      class="action"
      part="button"
      @click=${() => (startChart(session, figure), goToTraces(session))}
    >
      <plot-figure
        inert
        aria-hidden="true"
        @plot-render=${stop}
        @plot-error=${stop}
        .figure=${thumbnailOf(figure)}
      ></plot-figure
      >${label}
    </button>`;
  return guard([columns.table, locale.name], () => {
    const all = columns.table ? suggestionsFor(session) : [];
    return all.length
      ? html`<h3>${t('Charts for this table')}</h3>
          <div class="suggested">${all.map(choice)}</div>`
      : nothing;
  });
}
