import fs from 'node:fs';
import path from 'node:path';

/** Loads the built modules with their maps, so that a script's own map leads all the way to the TypeScript. */
export const withSourceMaps = () => ({
  name: 'with-source-maps',
  load: (id) =>
    id.startsWith(path.resolve('dist/esm')) && fs.existsSync(`${id}.map`)
      ? { code: fs.readFileSync(id, 'utf8'), map: fs.readFileSync(`${id}.map`, 'utf8') }
      : null,
});
