export { Binder } from './binder.js';
export { Player } from './player.js';
export { Transition } from './transition.js';
