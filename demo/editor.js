import { columns, figure } from './editor-sample.js';

document.querySelector('#chart').figure = figure;
document.querySelector('plot-editor').dataSources = columns;
