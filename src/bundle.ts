// The classic script, which has everything from the start.
import { registerAll } from './catalog/all.js';
import { definePlotFigure } from './element/define.js';
import * as dynamics from './element/dynamics.js';
import { extras } from './element/extras.js';
import { Interaction } from './gestures/interaction.js';
import { canvasCode } from './paint/painter.js';
import * as stack from './paint/stack.js';

registerAll();
canvasCode.provide(stack);
Object.assign(extras, dynamics, { Interaction });
definePlotFigure();

export * from './exports.js';
