import { legendCode } from '../components/legend/index.js';
import * as legends from '../components/legend/shown.js';
import * as numbers from '../i18n/number-format.js';
import { numberCode } from '../i18n/registry.js';
import { colorScaleCode } from '../pipeline/calculate.js';
import * as colorScales from '../pipeline/color-scales.js';
import { register } from '../pipeline/registry.js';
import { detailsCode } from '../traces/scatter/details-code.js';
import * as details from '../traces/scatter/details.js';
import { registerCore } from './load.js';
import * as parts from './on-demand.js';

/** Registers every trace type and component, so that nothing is left to load. */
export function registerAll(): void {
  numberCode.provide(numbers);
  legendCode.provide(legends);
  colorScaleCode.provide(colorScales);
  detailsCode.provide(details);
  registerCore([]);
  register(...Object.values(parts));
}
