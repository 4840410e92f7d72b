export { Binder } from './binder.js';
export { Transition } from './transition.js';
