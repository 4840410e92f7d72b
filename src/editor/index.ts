// `plot-figure/editor`: defines `<plot-editor>` and its parts. What it gives is also in the global `PlotEditor`.
import { definePlotEditor } from './define.js';

definePlotEditor();

// For a control of one's own, where there is no bundler to take Lit from.
export { css, html, LitElement } from 'lit';
export { translate } from '../index.js';
export type {} from './define.js';
export { FieldController } from './fields/controller.js';
export { PlotEditorElement } from './plot-editor.js';
export type { ColumnOption, LoadColumn } from './state/columns.js';
export { type DataSources, dereference } from './state/references.js';
export { readTable } from './table/read-table.js';
export type { Reading, Table, TableOptions, TableProblem, TableSource } from './table/types.js';
