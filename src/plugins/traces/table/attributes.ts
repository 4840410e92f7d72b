import {
  choice,
  color,
  data,
  derived,
  flags,
  inheritFont,
  number,
  perPoint,
  pointFont,
  string,
  style,
  type TraceDefaults,
  type TraceOf,
} from '../../../entries/plugin.js';

const part = (height: number) => ({
  values: data(),
  ...style({
    format: perPoint(string('')),
    prefix: perPoint(string('')),
    suffix: perPoint(string('')),
    height: number(height, 0),
    align: perPoint(choice('center|left|right')),
    line: { width: perPoint(number(1, 0)), color: perPoint(color('grey')) },
    fill: { color: perPoint(color(derived)) },
    font: pointFont,
  }),
});

export const attributes = {
  header: part(28),
  cells: part(20),
  ...style({
    columnwidth: perPoint(number(1, 0)),
    columnorder: data(),
    // A cell already shows its value, so it has a label only when the figure asks for one.
    hoverinfo: perPoint(flags('x|y|z|text|name', 'none', 'all|none|skip')),
  }),
};
export type TableTrace = TraceOf<typeof attributes>;
export type TablePart = TableTrace['cells'];

export function defaults(trace: TableTrace, { layout }: TraceDefaults): void {
  const { header, cells } = trace;
  if (!header.values?.length && !cells.values?.length) trace.visible = false;
  trace.showlegend = false;
  for (const { font, fill } of [header, cells]) {
    inheritFont(font, layout.font);
    fill.color ??= layout.paper_bgcolor;
  }
}
