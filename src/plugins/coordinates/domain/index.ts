// The place of a pie, an indicator and the like: a share of the plot area, or a cell of `layout.grid`.
import { BAND, boxOfDomain, defineCoordinates, domainAttributes, type DomainFrame } from '../../../entries/plugin.js';

export const domain = defineCoordinates({
  name: 'domain',
  traceAttributes: { domain: domainAttributes },
  subplotOf: () => 'domain',
  frameOf({ trace }, _placed, plot): DomainFrame {
    const box = boxOfDomain(plot, trace.domain);
    const span = plot.area.width;
    return { id: 'domain', box, span, order: [BAND.domain], key: `${Object.values(box)} ${span}` };
  },
});

export const bundling = 'base';
