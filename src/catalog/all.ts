// The parts that otherwise load on demand, for the entries that have everything from the start.
import * as bindings from '../components/bindings/index.js';
import * as rangeselector from '../components/rangeselector/index.js';
import * as rangeslider from '../components/rangeslider/index.js';
import * as sliders from '../components/sliders/index.js';
import * as updatemenus from '../components/updatemenus/index.js';
import { type Part, register } from '../pipeline/registry.js';
import * as bar from '../traces/bar/index.js';
import * as colorbar from '../components/colorbar/index.js';
import * as constraints from '../subplots/cartesian/constraints.js';
import * as rangebreaks from '../subplots/cartesian/rangebreaks.js';
import * as timezone from '../subplots/cartesian/timezone.js';
import * as grid from '../subplots/grid.js';
import { registerCore } from './load.js';

const MODULES: Record<string, Part>[] = [
  grid,
  rangebreaks,
  timezone,
  constraints,
  colorbar,
  bar,
  bindings,
  rangeselector,
  rangeslider,
  sliders,
  updatemenus,
];

export function registerAll(): void {
  registerCore(true);
  for (const module of MODULES) register(...Object.values(module));
}
