import {
  boolean,
  data,
  defineTrace,
  hoverinfo,
  msg,
  type Numbers,
  POINT_RULES,
  pointDefaults,
  type PointTrace,
  type TraceOf,
} from '../../../entries/plugin.js';
import { pixelOf, shows, type SmithFrame } from '../../coordinates/smith/frame.js';
import { commonLength, readColumns } from '../placed-points/columns.js';
import { flaggedLines, placedPointAttributes, placedPointHooks } from '../placed-points/hooks.js';

const own = { real: data(), imag: data(), cliponaxis: boolean(false), hoverinfo: hoverinfo('real|imag') };
type SmithTrace = PointTrace & TraceOf<typeof own>;

interface Impedances {
  count: number;
  real: Numbers;
  imag: Numbers;
}

export const scattersmith = defineTrace<SmithTrace, Impedances, SmithFrame>({
  name: 'scattersmith',
  coordinates: 'smith',
  attributes: { ...placedPointAttributes, ...own },
  defaults: (trace, context) => pointDefaults(trace, commonLength(trace.real ?? [], trace.imag ?? []), context),
  calc: ({ trace }, context) => readColumns(trace, ['real', 'imag'], context) as Impedances,
  ...placedPointHooks<SmithTrace, Impedances, SmithFrame>({
    count: ({ calc }) => calc.count,
    pixelAt: ({ calc, frame }, index) => pixelOf(frame, calc.real[index], calc.imag[index]),
    shows: ({ frame }, pixel) => shows(frame, pixel),
    describe({ trace, calc, frame }, index, { locale }) {
      const fields = { real: calc.real[index], imag: calc.imag[index] };
      const labels = { real: frame.real.label(fields.real), imag: frame.imag.label(fields.imag) };
      const lines = {
        real: locale.t('real: {value}', { value: labels.real }),
        imag: locale.t('imag: {value}', { value: labels.imag }),
      };
      return { index, fields, labels, body: flaggedLines(trace, index, lines) };
    },
  }),
  editor: {
    charts: [{ label: msg('Smith'), icon: 'M12 3a9 9 0 1 0 .01 0M16 7a5 5 0 1 0 .01 0M3 12h18', group: 'round' }],
    roles: { where: 'real', amount: 'imag' },
    rules: POINT_RULES,
    dataFields: [
      { attr: 'real', label: msg('Real part') },
      { attr: 'imag', label: msg('Imaginary part') },
    ],
  },
});
