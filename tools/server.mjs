// A static file server on loopback, for the demo and for tests.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.csv': 'text/csv',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** The file under `folders` ({prefix: directory}) that a URL names, if there is one. */
function fileFor(folders, url) {
  const [, prefix, ...rest] = decodeURIComponent(new URL(url, 'http://localhost').pathname).split('/');
  if (!Object.hasOwn(folders, prefix)) return undefined;
  const root = path.resolve(folders[prefix]);
  const file = path.join(root, ...rest, rest.at(-1) ? '' : 'index.html');
  return file.startsWith(root + path.sep) && fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? file : undefined;
}

/** `answer(request, response)` may take a request by returning true. Port 0 is any free one. */
export async function serve(folders, { port = 0, answer } = {}) {
  const server = http.createServer(async (request, response) => {
    try {
      if (await answer?.(request, response)) return;
      const file = fileFor(folders, request.url);
      if (!file) return void response.writeHead(404).end('Not found');
      response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' });
      fs.createReadStream(file).pipe(response);
    } catch (error) {
      response.writeHead(400).end(error.message);
    }
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => (server.closeAllConnections(), server.close()),
  };
}
