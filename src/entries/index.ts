// `plot-figure`: defines the element. Other plugins than the base ones load when a figure first needs them.
import { definePlotFigure } from '../element/define.js';
import { providePlugins } from '../element/page-engine.js';
import { PluginLibrary } from '../engine/library.js';
import { BASE_PLUGINS } from '../generated/base-plugins.js';
import { importPlugin } from '../generated/imports.js';
import { MANIFEST } from '../generated/manifest.js';

providePlugins(BASE_PLUGINS, new PluginLibrary(MANIFEST, [], importPlugin));
definePlotFigure();

export * from './main-exports.js';
