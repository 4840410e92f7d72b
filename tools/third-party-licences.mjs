// Writes the licences of all packages whose code is bundled, and names that file at the top of each script.
import fs from 'node:fs';
import path from 'node:path';
import { MAP_PACKAGES } from './map-data.mjs';
import { writeLibraries } from './packaged-libraries.mjs';

const FILE = 'THIRD-PARTY-LICENSES.txt';
const { name, version, license } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

/** The folders of the packages that any bundle of this build holds code of. */
const bundled = new Set([...MAP_PACKAGES, ...writeLibraries()]);

function noticeOf(folder) {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file && !manifest.license) throw new Error(`${manifest.name} is bundled, but states no licence.`);
  const text = file ? fs.readFileSync(path.join(folder, file), 'utf8').trim() : `Licence: ${manifest.license}`;
  return `${manifest.name} ${manifest.version}\n${'-'.repeat(72)}\n${text}\n`;
}

/** It must come after the minifier, which would take the comment out. */
export const noteLicences = () => ({
  name: 'note-licences',
  generateBundle({ dir }, bundle) {
    const banner = `/*! ${name} ${version}, ${license} licence. The licences of bundled packages are in ${dir ? '../' : ''}${FILE} */\n`;
    for (const chunk of Object.values(bundle).filter(({ type }) => type === 'chunk')) {
      for (const [id, { renderedLength }] of Object.entries(chunk.modules)) {
        const folder = /^\0?(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(id)?.[1];
        if (folder && renderedLength) bundled.add(folder);
      }
      chunk.code = banner + chunk.code;
      const map = bundle[`${chunk.fileName}.map`];
      if (map) map.source = map.source.replace('"mappings":"', '"mappings":";');
    }
  },
  writeBundle() {
    const notices = [...bundled].sort().map(noticeOf);
    fs.writeFileSync(`dist/${FILE}`, [`The scripts of ${name} hold code of these packages.\n`, ...notices].join('\n'));
  },
});
