import { LazyCode } from '../../data/lazy-code.js';

export const detailsCode = new LazyCode(() => import('./details.js'));
