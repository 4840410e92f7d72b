import { columns, figure } from './editor-sample.js';

const chosen = new URLSearchParams(location.search).get('gallery');
const opened = chosen && (await import('./gallery-figure.js')).galleryFigure(chosen);

document.querySelector('#chart').figure = opened || figure;
if (!opened) document.querySelector('plot-editor').dataSources = columns;
