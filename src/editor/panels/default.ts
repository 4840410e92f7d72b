// The default editor. It is made of public parts alone.
import { html } from 'lit';
import { annotationPanels, controlPanels } from './additions.js';
import { axesPanel, colorbarsPanel, generalPanel, legendPanel } from './layout-style.js';
import { structurePanels } from './structure.js';
import { traceStylePanel } from './trace-style.js';

export const defaultPanels = html`
  ${[structurePanels, generalPanel, traceStylePanel, axesPanel, legendPanel, colorbarsPanel, annotationPanels, controlPanels]}
  <plot-panel group="Source" name="JSON"><plot-json></plot-json></plot-panel>
`;
