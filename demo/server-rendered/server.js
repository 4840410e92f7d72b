// Build it with `vite build --ssr server.js`, and answer requests with what `renderPage` gives.
import { renderHtml } from 'plot-figure/node';
import { renderToString } from 'vue/server-renderer';
import { createApp, FIGURE } from './app.js';

export async function renderPage(clientUrl) {
  const app = await renderToString(createApp(await renderHtml(FIGURE, { width: 600, height: 400 })));
  return `<!doctype html><html lang="en"><title>Drinks</title><div id="app">${app}</div><script type="module" src="${clientUrl}"></script>`;
}
