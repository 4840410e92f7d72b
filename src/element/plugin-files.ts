// Loads the files of `dist/plugins` for the classic script. They are AMD modules, fetched with script tags, since
// `import()` is refused on a page that is opened from disk, and by a server on another origin that sends no CORS header.
import type { PluginLoader } from '../engine/library.js';
import { isPlugin } from '../engine/plugin.js';
import { runScript } from './script-url.js';

type Exports = Record<string, unknown>;
type Factory = (...dependencies: unknown[]) => Exports | undefined;

/** What a plugin's file calls the interface that the script lends it. */
const PLUGIN_INTERFACE = 'plot-figure/plugin';

type Definition = [dependencies: string[], Factory] | [Factory];

/** A page that is one file has run its plugins' files already, and has kept what they defined, by their names. */
const inlined = (id: string): Definition | undefined =>
  (globalThis as { plotFigureFiles?: Record<string, Definition> }).plotFigureFiles?.[id];

/** Runs a file, and gives what it has passed to `document.currentScript.define`. */
async function runFile(url: string, nonce: string): Promise<Definition> {
  let defined: Definition | undefined;
  const tag = { nonce, define: (...definition: Definition) => void (defined = definition) };
  await runScript(url, tag);
  if (!defined) throw new Error(`the file ${url} is not there. Copy the folder "plugins" to beside the script.`);
  return defined;
}

/** `script` is the tag that is running. An inline one has the page's address. */
export function pluginFilesBeside(script: HTMLOrSVGScriptElement | null, pluginInterface: object): PluginLoader {
  const base = (script as HTMLScriptElement | null)?.src || document.baseURI;
  const nonce = script?.nonce ?? '';
  const modules = new Map<string, Promise<Exports>>();

  function dependency(id: string, exports: Exports): unknown {
    if (id === 'exports') return exports;
    if (id === PLUGIN_INTERFACE) return pluginInterface;
    if (id !== 'require') return load(id);
    return ([lazy]: string[], resolve: (exports: Exports) => void, reject: () => void) =>
      load(lazy).then(resolve, reject);
  }

  async function run(id: string): Promise<Exports> {
    const definition = inlined(id) ?? (await runFile(new URL(`plugins/${id}.js`, base).href, nonce));
    const [ids, factory] = definition.length === 2 ? definition : [[], definition[0]];
    const exports: Exports = {};
    return factory(...(await Promise.all(ids.map((each) => dependency(each, exports))))) ?? exports;
  }

  function load(path: string): Promise<Exports> {
    const id = path.replace(/^\.\//, '');
    const module = modules.get(id) ?? run(id);
    modules.set(id, module);
    module.catch(() => modules.delete(id));
    return module;
  }

  return async (name) => {
    const found = Object.values(await load(name))
      .filter(isPlugin)
      .find((plugin) => plugin.name === name);
    if (!found) throw new Error(`plugins/${name}.js is from another version than the script.`);
    return found;
  };
}
