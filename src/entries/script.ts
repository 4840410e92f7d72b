// The classic script. It holds the plugins of the common charts, and fetches any other from beside itself.
import { definePlotFigure } from '../element/define.js';
import { provideAllCode } from '../element/all-code.js';
import { providePlugins } from '../element/page-engine.js';
import { pluginFilesBeside } from '../element/plugin-files.js';
import { PluginLibrary } from '../engine/library.js';
import { BASE_PLUGINS } from '../generated/base-plugins.js';
import { SCRIPT_MANIFEST } from '../generated/script-manifest.js';
import { SCRIPT_PLUGINS } from '../generated/script-plugins.js';
import * as plugin from './plugin.js';

providePlugins(
  BASE_PLUGINS,
  new PluginLibrary(SCRIPT_MANIFEST, SCRIPT_PLUGINS, pluginFilesBeside(document.currentScript, plugin)),
);
provideAllCode(BASE_PLUGINS);
definePlotFigure();

export * from './main-exports.js';
export { plugin };
