import { use } from 'plot-figure';
import { rug } from './rug.js';
import { strip } from './strip.js';

use(strip, rug);
