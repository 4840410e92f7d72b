// One HTML file that shows a chart with no network.
import type { Session } from './state/session.js';
import { jsonOf } from '../core/figure/write-json.js';
import { expandTransforms } from '../plugins/components/transforms/expand.js';

const SCRIPT = /plot-figure[^/]*\.js(\?|$)/;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The code of the page's own classic script. A bundled app has none, and a page on a disk may not read it. */
async function chartScript(): Promise<string | undefined> {
  const tag = [...document.scripts].find(({ src, type }) => type !== 'module' && SCRIPT.test(src));
  const response = tag && (await fetch(tag.src).catch(() => undefined));
  return response?.ok ? response.text() : undefined;
}

/** The live chart takes the picture's place only once it has drawn everything, which it cannot where it needs more files. */
const COME_ALIVE = `const [picture, chart] = document.body.children;
chart.figure = JSON.parse(document.getElementById('figure').textContent);
chart.updateComplete?.then(() => {
  if (chart.problems.some(({ severity }) => severity === 'error')) return;
  picture.remove();
  chart.hidden = false;
});`;

/** `isLive` says whether it holds the chart's code, or only its picture. */
export async function offlinePage(
  { figure, locale }: Session,
  title: string,
  picture: string,
): Promise<{ html: string; isLive: boolean }> {
  const code = await chartScript();
  const json = jsonOf(expandTransforms(figure), figure)?.replaceAll('<', '\\u003c');
  // In the code, these can only be part of a string or a pattern, where the escape means the same.
  const safe = code?.replace(/<(?=\/script|!--)/gi, '\\x3c').replace(/\/\/# sourceMappingURL=\S+\s*$/, '');
  const lines = [
    '<!doctype html>',
    `<html lang="${escaped(locale.name)}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escaped(title)}</title>`,
    '<style>body { margin: 0 } img { max-width: 100% } plot-figure { height: 100vh } [hidden] { display: none }</style>',
    `<body><img alt="${escaped(title)}" src="${escaped(picture)}"><plot-figure hidden></plot-figure>`,
    `<script id="figure" type="application/json">${json}</script>`,
    ...(safe ? [`<script>${safe}</script>`, `<script>${COME_ALIVE}</script>`] : []),
  ];
  return { html: `${lines.join('\n')}\n`, isLive: !!safe };
}
