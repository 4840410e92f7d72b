import type { AssetServices } from '../engine/assets.js';
import { Engine } from '../engine/engine.js';
import { PluginLibrary } from '../engine/library.js';
import { BASE_PLUGINS } from '../generated/base-plugins.js';
import { MANIFEST } from '../generated/manifest.js';
import { SCRIPT_PLUGINS } from '../generated/script-plugins.js';
import { SEPARATE_PLUGINS } from '../generated/separate-plugins.js';

/** A library that has the code of every built-in plugin from the start. */
export const fullLibrary = (): PluginLibrary => new PluginLibrary(MANIFEST, [...SCRIPT_PLUGINS, ...SEPARATE_PLUGINS]);

export const fullEngine = (services?: AssetServices): Engine =>
  new Engine({ base: BASE_PLUGINS, library: fullLibrary(), services });
