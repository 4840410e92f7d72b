import fs from 'node:fs';
import path from 'node:path';
import { readDictionary } from '../bin/i18n/dictionary.mjs';

/** In ASCII, so that a page's encoding does not matter. */
const literal = (value) =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Writes each dictionary as an ES module with its types, and as a classic script. Both register it. */
export function writeLocaleFiles() {
  for (const folder of ['dist/locales', 'dist/esm/locales']) fs.mkdirSync(folder, { recursive: true });
  for (const file of fs.readdirSync('locales').filter((name) => name.endsWith('.json'))) {
    const [name, locale] = [path.basename(file, '.json'), literal(readDictionary(`locales/${file}`))];
    const registry = '../core/i18n/registry.js';
    fs.writeFileSync(`dist/locales/${name}.js`, `(globalThis.plotFigureLocales ??= []).push(${locale});\n`);
    fs.writeFileSync(
      `dist/esm/locales/${name}.js`,
      `import { registerLocale } from '${registry}';\nconst locale = ${locale};\nregisterLocale(locale);\nexport default locale;\n`,
    );
    fs.writeFileSync(
      `dist/esm/locales/${name}.d.ts`,
      `declare const locale: import('${registry}').LocaleModule;\nexport default locale;\n`,
    );
  }
}
