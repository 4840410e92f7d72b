// What a scatter trace needs beyond short, straight lines and markers.
export { evenSteps } from '../../data/even-steps.js';
export { errorExtent, errorMarks, errorsAround } from '../shared/error-bars.js';
export { shapePiece } from '../shared/line-shapes.js';
export { pointLegend } from '../shared/swatches.js';
export { areaMarks } from './areas.js';
export { backedOffPieces } from './backoff.js';
export { hover, point } from './hover.js';
export { reducedPixels } from './reduce.js';
export { textExtents, textMarks } from './text.js';
export { extentWithin } from './visible-extent.js';
