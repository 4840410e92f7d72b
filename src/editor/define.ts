import { use } from '../entries/index.js';
import { transforms } from '../plugins/components/transforms/index.js';
import { PlotEach } from './containers/each.js';
import { PlotFold } from './containers/fold.js';
import { PlotMenu } from './containers/menu.js';
import { PlotEmpty, PlotHelp } from './containers/notes.js';
import { PlotPanel } from './containers/panel.js';
import { PlotAxes, PlotScope } from './containers/scopes.js';
import { PlotSection, PlotSettings } from './containers/section.js';
import { PlotToolbar } from './containers/toolbar.js';
import { PlotTypeFields } from './containers/type-fields.js';
import { PlotNewShapes } from './containers/new-shapes.js';
import { PlotFilters } from './trace-parts/filters.js';
import { PlotNeeds } from './trace-parts/needs.js';
import { PlotPlace } from './trace-parts/place.js';
import { PlotSort } from './trace-parts/sort.js';
import { PlotSplit } from './trace-parts/split.js';
import { PlotSummarise } from './trace-parts/summarise.js';
import { PlotField } from './fields/plot-field.js';
import { PlotData } from './panels/plot-data.js';
import { PlotJson } from './panels/plot-json.js';
import { PlotEditorElement } from './plot-editor.js';
import type { Table } from './table/types.js';

/** The editor comes first, so that it is there to answer when the parts ask for their scope. */
const ELEMENTS = {
  'plot-editor': PlotEditorElement,
  'plot-panel': PlotPanel,
  'plot-each': PlotEach,
  'plot-axes': PlotAxes,
  'plot-scope': PlotScope,
  'plot-fold': PlotFold,
  'plot-section': PlotSection,
  'plot-settings': PlotSettings,
  'plot-field': PlotField,
  'plot-type-fields': PlotTypeFields,
  'plot-needs': PlotNeeds,
  'plot-split': PlotSplit,
  'plot-summarise': PlotSummarise,
  'plot-filters': PlotFilters,
  'plot-sort': PlotSort,
  'plot-place': PlotPlace,
  'plot-new-shapes': PlotNewShapes,
  'plot-help': PlotHelp,
  'plot-empty': PlotEmpty,
  'plot-menu': PlotMenu,
  'plot-toolbar': PlotToolbar,
  'plot-data': PlotData,
  'plot-json': PlotJson,
};

type Elements = { [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementTagNameMap extends Elements {}
  interface GlobalEventHandlersEventMap {
    'plot-table': CustomEvent<Table>;
  }
}

/** Defines the editor and its parts, unless there is no page, or another copy of the package has done it. */
export function definePlotEditor(): void {
  if (typeof document === 'undefined' || customElements.get('plot-editor')) return;
  if (!customElements.get('plot-figure')) throw new Error('Load plot-figure.min.js before plot-editor.min.js.');
  // The editor makes transforms, so it brings their code, and no file of `dist/plugins` is needed for them.
  use(transforms);
  for (const [tag, element] of Object.entries(ELEMENTS)) customElements.define(tag, element);
}
