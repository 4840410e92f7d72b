// How a figure reaches what is outside it, in Node: data URLs always, the web if the caller allows it, and files never.
import { imageSize } from '../core/data/image-size.js';
import type { AssetServices } from '../engine/assets.js';
import type { RenderOptions } from './options.js';

const MOST_BYTES = 100_000_000;
const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

type Permission = RenderOptions['allowFetch'];

/** The bytes of a data URL. Undefined for any other address. */
export function dataIn(address: string): Buffer | undefined {
  const [start, isBase64] = /^\s*data:[^,]*?(;\s*base64)?,/i.exec(address) ?? [];
  if (!start) return undefined;
  const body = Buffer.from(address.slice(start.length)).toString('latin1');
  const text = body.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(text, isBase64 ? 'base64' : 'latin1');
}

function permitted(address: string, allowFetch: Permission, base?: URL): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error('with no page, only http, https and data URLs are');
  if (!allowFetch) throw new Error('nothing is fetched without allowFetch, or --allow-fetch in the command');
  // A promise would count as a yes, whatever it came to.
  if (allowFetch !== true && allowFetch(new URL(url)) !== true)
    throw new Error(`fetching from ${url.host} is not allowed`);
  return url;
}

async function bodyOf({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 1e6} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Each address that a server redirects to must be allowed as well. */
async function download(address: string, allowFetch: Permission, signal: AbortSignal): Promise<Buffer> {
  let url = permitted(address, allowFetch);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(url, { signal, redirect: 'manual' }).catch((error: Error) => {
      const { code } = (error.cause ?? {}) as { code?: string };
      throw new Error(`the request failed${code ? ` with ${code}` : ''}`, { cause: error });
    });
    if (response.ok) return bodyOf(response);
    await response.body?.cancel();
    const location = REDIRECTS.includes(response.status) && response.headers.get('location');
    if (!location) throw new Error(`the server answered ${response.status}`);
    url = permitted(location, allowFetch, url);
  }
  throw new Error('the server redirects without end');
}

const IMAGE_TYPES: [type: string, start: RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF[^]{4}WEBP/],
  ['svg+xml', /^(?![^]{0,200}<(!doctype )?html)[^]{0,4000}<svg[\s>]/i],
];

/** Images come as data URLs, so that a picture depends on nothing else. */
export function nodeServices(allowFetch: Permission): AssetServices {
  const load = async (address: string, signal: AbortSignal): Promise<Buffer> =>
    dataIn(address) ?? download(address, allowFetch, signal);
  return {
    async loadImage(address, signal) {
      const bytes = await load(address, signal);
      const text = bytes.toString('latin1');
      const [type] = IMAGE_TYPES.find(([, start]) => start.test(text)) ?? [];
      if (!type) throw new Error('it is no PNG, JPEG, GIF, WebP or SVG image');
      const [width = 0, height = 0] = imageSize(text);
      return { source: `data:image/${type};base64,${bytes.toString('base64')}`, width, height };
    },
    loadJson: async (address, signal) => JSON.parse(new TextDecoder().decode(await load(address, signal))),
  };
}
