// A trace's `transforms`: filter, groupby, aggregate and sort.
import { defineComponent } from '../../../entries/plugin.js';
import { figureChanges } from './edits.js';
import { expandTrace } from './expand.js';

export const transforms = defineComponent({
  name: 'transforms',
  loadedBy: { traces: ['transforms'] },
  derive: ({ figure, data, locale, report }, given, index) =>
    expandTrace(given, {
      data,
      index,
      report: (path, ...rest) => report(`data[${index}].${path}`, ...rest),
      suffix: (figure.data?.length ?? 0) > 1 ? locale.t('trace {number}', { number: index }) : undefined,
    }),
  figureChanges: (plot, changes, source) => figureChanges(plot, changes, source === 'select'),
});
