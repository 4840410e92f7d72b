// The element's tag for a server-rendered page.
import { own } from '../core/figure/equal.js';
import { copyStructure } from '../core/figure/snapshot.js';
import { jsonOf } from '../core/figure/write-json.js';
import type { Drawn, FigureSource } from './draw.js';
import type { HtmlOptions } from './options.js';
import { attributesText, drawForSvg, svgText } from './svg.js';

/**
 * It stays when the element takes over, so the box keeps its size. Until the served picture goes, the element's own
 * lies unseen behind it.
 */
function styleFor({ figure, scene: { width, height } }: Drawn): string {
  const mayShrink = !own(figure.layout, 'width') && own(figure.layout, 'autosize') !== false;
  return (
    `:host{display:block;contain:size;width:${width}px;height:${height}px${mayShrink ? ';max-width:100%' : ''}}` +
    ':host([hidden]){display:none}' +
    `.served{display:block${mayShrink ? ';width:100%;height:100%' : ''}}` +
    '.served~.stage{position:absolute!important;visibility:hidden}'
  );
}

export async function tagOf(drawn: Drawn, options: HtmlOptions): Promise<string> {
  const { figure } = drawn;
  const svg = await svgText(drawn, { ...options, scale: 1 }, { class: 'served', preserveAspectRatio: 'xMinYMin' });
  const style = `<style${attributesText({ nonce: options.nonce })}>${styleFor(drawn)}</style>`;
  // With no `<` in it, nothing can end the script, or open a comment that hides its end.
  const json = jsonOf(copyStructure(figure, []), figure)?.replaceAll('<', '\\u003c');
  return (
    `<plot-figure${attributesText({ lang: options.lang ?? undefined })}>` +
    `<template shadowrootmode="open">${style}${svg}</template>` +
    `<script type="application/json">${json}</script></plot-figure>`
  );
}

/** A `<plot-figure>` tag that shows its picture with no script, and comes alive when the element is defined. */
export async function renderHtml(figure: FigureSource, options: HtmlOptions = {}): Promise<string> {
  return tagOf(await drawForSvg(figure, options, true), options);
}
