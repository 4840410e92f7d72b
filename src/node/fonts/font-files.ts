// Finds fonts: the machine's, those that a caller names, and the packaged ones. What a file holds is read once.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { messageOf } from '../../engine/guard.js';
import { packageFile } from '../package-files.js';
import type { Face } from './face.js';
import { sfntFaces } from './sfnt.js';

const FONT_FILE = /\.(ttf|otf|ttc|otc|woff2?)$/i;
const MOST_FOLDER_DEPTH = 6;

function systemFolders(): string[] {
  const { env, platform } = process;
  const home = os.homedir();
  if (platform === 'darwin') return [`${home}/Library/Fonts`, '/Library/Fonts', '/System/Library/Fonts'];
  if (platform === 'win32') return [`${env.LOCALAPPDATA}/Microsoft/Windows/Fonts`, `${env.WINDIR}/Fonts`];
  const data = env.XDG_DATA_HOME || `${home}/.local/share`;
  return [`${data}/fonts`, `${home}/.fonts`, '/usr/local/share/fonts', '/usr/share/fonts'];
}

function orNone<T>(list: () => T[] | undefined): T[] {
  try {
    return list() ?? [];
  } catch {
    return [];
  }
}

/** In a fixed order, so that the same font wins on every run. */
function fontFilesIn(folder: string, depth = 0): string[] {
  const entries = orNone(() => fs.readdirSync(folder, { withFileTypes: true }));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inner = `${folder}${path.sep}${entry.name}`;
      if (FONT_FILE.test(entry.name)) return inner;
      return entry.isFile() || depth >= MOST_FOLDER_DEPTH ? [] : fontFilesIn(inner, depth + 1);
    });
}

const squeezed = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

let installed: { file: string; name: string; faces?: Face[] }[] | undefined;

/** Those of the machine's faces whose file's name begins like this. */
export function systemFaces(start = ''): Face[] {
  installed ??= systemFolders()
    .flatMap((folder) => fontFilesIn(folder))
    .map((file) => ({ file, name: squeezed(path.basename(file)) }));
  return installed
    .filter(({ name }) => name.startsWith(start))
    .flatMap((entry) => (entry.faces ??= orNone(() => sfntFaces(entry.file))));
}

export const ofFamily = (faces: readonly Face[], family: string): Face[] =>
  faces.filter(({ families }) => families.includes(family));

/** Most files are named after their family, which spares opening all the others. */
export function systemFamily(family: string): Face[] {
  const likely = ofFamily(systemFaces(squeezed(family)), family);
  return likely.length ? likely : ofFamily(systemFaces(), family);
}

let packaged: Face[] | undefined;

/** DejaVu Sans, regular and bold. */
export function packagedFaces(): Face[] {
  packaged ??= fontFilesIn(packageFile('dist/fonts')).flatMap((file) => sfntFaces(file) ?? []);
  if (!packaged.length) throw new Error('The folder dist/fonts of plot-figure is missing. Install the package again.');
  return packaged;
}

const named = new Map<string, { stamp: string; faces: Face[] }>();

async function facesInFile(file: string, { mtimeMs, size }: fs.Stats): Promise<Face[]> {
  const [stamp, known] = [`${mtimeMs} ${size}`, named.get(file)];
  if (known?.stamp === stamp) return known.faces;
  const faces = sfntFaces(file) ?? [(await import('./fontkit.js')).webFace(file)];
  named.set(file, { stamp, faces });
  return faces;
}

/** The faces in files, and in the files of folders. It throws for any that cannot be read. */
export async function namedFaces(places: readonly string[]): Promise<Face[]> {
  const lists = places.map(async (place): Promise<Face[]> => {
    try {
      const stats = fs.statSync(place, { throwIfNoEntry: false });
      if (!stats) throw new Error('there is no such file');
      if (!stats.isDirectory()) return await facesInFile(path.resolve(place), stats);
      if (!fontFilesIn(place).length) throw new Error('this folder has no font file');
    } catch (cause) {
      const reason = cause instanceof RangeError ? 'it is damaged' : messageOf(cause);
      throw new Error(`The font '${place}' cannot be read: ${reason}.`, { cause });
    }
    return namedFaces(fontFilesIn(place));
  });
  return (await Promise.all(lists)).flat();
}
