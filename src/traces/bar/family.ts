// What bars share with histograms, with which they stack and group.
import { single } from '../../data/each.js';
import type { TraceDefaults } from '../../pipeline/trace-type.js';
import { anything, choice, style } from '../../schema/attribute.js';
import { markerColorUses, selectionAttributes } from '../shared/colors.js';
import { errorAttributes, errorDefaults, type ErrorTrace } from '../shared/error-attributes.js';
import { barArrangement } from './arrange.js';
import { barHooks } from './hooks.js';
import { barAttributes, barDefaults, barMarker, type BarTrace, groupingAttributes } from './model.js';

export const familyAttributes = { ...barAttributes, ...errorAttributes, ...selectionAttributes, marker: barMarker };

export const barFamily = {
  ...barHooks,
  family: 'bar',
  level: 5,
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
  errorDefaults(trace as ErrorTrace, single(trace.marker?.line.color, undefined) ?? '#444', context);
}
