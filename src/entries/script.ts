// The classic script. It holds the plugins of the common charts, and fetches any other from beside itself.
import { definePlotFigure } from '../element/define.js';
import { provideInteraction } from '../element/interaction.js';
import { providePlugins } from '../element/page-engine.js';
import { pluginFilesBeside } from '../element/plugin-files.js';
import { PluginLibrary } from '../engine/library.js';
import { BASE_PLUGINS } from '../generated/base-plugins.js';
import { MANIFEST } from '../generated/manifest.js';
import { SCRIPT_PLUGINS } from '../generated/script-plugins.js';
import { Interaction } from '../input/interaction.js';
import * as plugin from './plugin.js';

providePlugins(
  BASE_PLUGINS,
  new PluginLibrary(MANIFEST, SCRIPT_PLUGINS, pluginFilesBeside(document.currentScript, plugin)),
);
provideInteraction(Interaction);
definePlotFigure();

export * from './main-exports.js';
export { plugin };
