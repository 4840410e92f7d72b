import type { TemplateResult } from 'lit';
import type { Locale } from '../../core/i18n/locale.js';
import type { FieldController } from './controller.js';
import type { PlotField } from './plot-field.js';

export interface Option<T = unknown> {
  value: T;
  label: string;
}

/** What a built-in control is drawn from. Its main input has the id `control`, and its label the id `label`. */
export interface View {
  field: FieldController;
  /** For its attributes, such as `min` and `options`. */
  element: PlotField;
  locale: Locale;
  t: Locale['t'];
  /** What has been typed and not yet accepted, by input. */
  drafts: Map<string, string>;
  /** Whatever else a control keeps between updates. It is emptied when the field edits another path. */
  memory: Map<string, unknown>;
}

export type Control = (view: View) => TemplateResult;
