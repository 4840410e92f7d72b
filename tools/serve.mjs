// Serves the demo, on PORT or 8000, or on any free port when that one is taken.
import { serve } from './server.mjs';

const folders = { demo: 'demo', dist: 'dist' };
const answer = (request, response) => request.url === '/' && response.writeHead(302, { location: '/demo/' }).end();
const { url } = await serve(folders, { port: Number(process.env.PORT ?? 8000), answer }).catch(() =>
  serve(folders, { answer }),
);
console.log(`The demo is at ${url}/demo/`);
