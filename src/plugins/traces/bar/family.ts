// What bars share with histograms, with which they stack and group.
import {
  anything,
  choice,
  errorAttributes,
  errorDefaults,
  type ErrorTrace,
  inkOn,
  LEVEL,
  markerColorUses,
  selectionAttributes,
  single,
  style,
  type TraceDefaults,
} from '../../../entries/plugin.js';
import { barArrangement } from './arrange.js';
import { barHooks } from './hooks.js';
import { barAttributes, barDefaults, barMarker, type BarTrace, groupingAttributes } from './model.js';

export const familyAttributes = { ...barAttributes, ...errorAttributes, ...selectionAttributes, marker: barMarker };

export const barFamily = {
  ...barHooks,
  family: 'bar',
  level: LEVEL.bar,
  stacked: (_: unknown, layout: object): boolean => (layout as { barmode?: string }).barmode === 'stack',
  layoutAttributes: {
    ...groupingAttributes('bar', 'group|stack|overlay|relative'),
    barnorm: choice('|fraction|percent'),
    barcornerradius: style(anything()),
  },
  arrangements: [barArrangement('bar')],
  colors: markerColorUses,
};

export function familyDefaults(trace: BarTrace, count: number, context: TraceDefaults): void {
  barDefaults(trace, count, context);
  const outline = context.isSet('marker.line.color') ? single(trace.marker?.line.color, undefined) : undefined;
  errorDefaults(trace as ErrorTrace, outline ?? inkOn(context.layout), context);
}
