import {
  anything,
  choice,
  color,
  colorscale,
  data,
  derived,
  font,
  inheritFont,
  isDark,
  list,
  number,
  perPoint,
  string,
  style,
  traceAttributes,
  type TraceDefaults,
  type TraceOf,
} from '../../../entries/plugin.js';

const { customdata, hoverlabel, hovertemplate, hovertemplatefallback } = traceAttributes;

const described = {
  customdata,
  hoverlabel,
  hovertemplate,
  hovertemplatefallback,
  hoverinfo: style(choice('all|none|skip', derived)),
  sort: style(choice('auto|input')),
};

export const attributes = {
  ...style({
    hoverinfo: choice('all|none|skip'),
    orientation: choice('h|v'),
    direction: choice('forward|reversed'),
    valueformat: string('.3s'),
    valuesuffix: string(''),
    arrangement: choice('snap|perpendicular|freeform|fixed'),
    textfont: font,
  }),
  node: {
    ...described,
    label: data(),
    groups: anything(),
    ...style({
      x: data(),
      y: data(),
      color: perPoint(color()),
      line: { color: perPoint(color('#444')), width: perPoint(number(0.5, 0)) },
      pad: number(20, 0),
      thickness: number(20, 1),
      align: choice('justify|left|right|center'),
    }),
  },
  link: {
    ...described,
    source: data(),
    target: data(),
    value: data(),
    label: data(),
    ...style({
      arrowlen: number(0, 0),
      color: perPoint(color(derived)),
      hovercolor: perPoint(color()),
      line: { color: perPoint(color('#444')), width: perPoint(number(0, 0)) },
      colorscales: list({ label: string(''), cmin: number(0), cmax: number(1), colorscale: colorscale() }),
    }),
  },
};
export type SankeyTrace = TraceOf<typeof attributes>;

export function defaults(trace: SankeyTrace, { layout }: TraceDefaults): void {
  const { node, link } = trace;
  if (!link.source?.length || !link.target?.length || !link.value?.length) trace.visible = false;
  trace.showlegend = false;
  inheritFont(trace.textfont, layout.font, { shadow: 'auto' });
  link.color ??= isDark(layout.paper_bgcolor) ? 'rgba(255,255,255,0.6)' : 'rgba(0,0,0,0.2)';
  for (const part of [node, link]) {
    part.hoverinfo ??= trace.hoverinfo;
    part.hoverlabel = withFallback(part.hoverlabel, trace.hoverlabel);
  }
}

/** The settings of `own`, with those of `shared` wherever it has none. */
function withFallback<T extends object>(own: T, shared: T): T {
  const entries = Object.entries(own).flatMap(([name, value]) =>
    value === undefined
      ? []
      : [[name, name === 'font' ? withFallback(value, shared[name as keyof T] as object) : value]],
  );
  return { ...shared, ...Object.fromEntries(entries) };
}
