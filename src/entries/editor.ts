// `plot-figure/editor`: defines `<plot-editor>` and its parts. What it gives is also in the global `PlotEditor`.
import { definePlotEditor } from '../editor/define.js';

definePlotEditor();

// For a control of one's own, where there is no bundler to take Lit from.
export { css, html, LitElement } from 'lit';
export { translate } from './index.js';
export type {} from '../editor/define.js';
export { FieldController } from '../editor/fields/controller.js';
export { PlotEditorElement } from '../editor/plot-editor.js';
export type { ColumnOption, LoadColumn } from '../editor/state/columns.js';
export { type DataSources, dereference } from '../editor/state/references.js';
export { expandTransforms } from '../plugins/components/transforms/expand.js';
export { readTable } from '../editor/table/read-table.js';
export type { Reading, Table, TableOptions, TableProblem, TableSource } from '../editor/table/types.js';
