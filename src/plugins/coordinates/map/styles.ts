// What a map's `style` stands for, and the tiles of its `layers` in MapLibre's terms.
import { type Attributes, cssColor, isPlainObject, own, quote, type ResolvedPlot } from '../../../entries/plugin.js';
import { refusalOf } from '../earth/files.js';
import type { MapLayer } from './attributes.js';

/** A style's address, or the style itself. */
export type Style = string | Attributes;

const credit = (name: string, address: string): string => `© <a href="${address}">${name}</a>`;
const OSM_CREDIT = credit('OpenStreetMap contributors', 'https://www.openstreetmap.org/copyright');

const carto = (name: string): string => `https://basemaps.cartocdn.com/gl/${name}-gl-style/style.json`;

const raster = (attribution: string, maxzoom: number, ...addresses: string[]): Style => ({
  version: 8,
  sources: Object.fromEntries(
    addresses.map((address, i) => [
      `tiles ${i}`,
      { type: 'raster', tiles: [address], tileSize: 256, maxzoom, attribution },
    ]),
  ),
  layers: addresses.map((_, i) => ({ id: `tiles ${i}`, type: 'raster', source: `tiles ${i}` })),
});

const esri = (...services: string[]): Style =>
  raster(
    `${credit('Esri', 'https://www.esri.com')}, Maxar, Earthstar Geographics`,
    19,
    ...services.map(
      (name) => `https://server.arcgisonline.com/ArcGIS/rest/services/${name}/MapServer/tile/{z}/{y}/{x}`,
    ),
  );

const NAMED = new Map<unknown, Style>([
  ...['basic', 'streets', 'outdoors', 'carto-voyager'].map((name): [string, Style] => [name, carto('voyager')]),
  ...['light', 'carto-positron'].map((name): [string, Style] => [name, carto('positron')]),
  ...['dark', 'carto-darkmatter'].map((name): [string, Style] => [name, carto('dark-matter')]),
  ['carto-voyager-nolabels', carto('voyager-nolabels')],
  ['carto-positron-nolabels', carto('positron-nolabels')],
  ['carto-darkmatter-nolabels', carto('dark-matter-nolabels')],
  ['open-street-map', raster(OSM_CREDIT, 19, 'https://tile.openstreetmap.org/{z}/{x}/{y}.png')],
  ['satellite', esri('World_Imagery')],
  [
    'satellite-streets',
    esri('World_Imagery', 'Reference/World_Transportation', 'Reference/World_Boundaries_and_Places'),
  ],
]);

export const BLANK = 'white-bg';
export const EMPTY_STYLE: Style = { version: 8, sources: {}, layers: [] };

export const isDarkStyle = (style: unknown): boolean => typeof style === 'string' && /dark|satellite/.test(style);

/** The style to load, or why there is none. The blank style has neither. */
export function styleOf(plot: ResolvedPlot, given: unknown): { style?: Style; refusal?: string } {
  if (given === BLANK) return {};
  const style = NAMED.get(given) ?? given;
  if (typeof style === 'string' && /^(mapbox:|stamen-)/.test(style))
    return {
      refusal: `${quote(given)} needs its provider's token. Give the https address of a style, with your key in it`,
    };
  if (typeof style === 'string' ? !/[/.]/.test(style) : !isPlainObject(style) || !Array.isArray(style.layers))
    return {
      refusal: `${quote(given)} is not a style, the address of one, or one of ${[BLANK, ...NAMED.keys()].join(', ')}`,
    };
  if (!plot.config.loadImages) return { refusal: 'config.loadImages is false' };
  if (typeof style === 'string' && refusalOf(plot, style))
    return { refusal: `${quote(style)} is not loaded, as ${refusalOf(plot, style)}` };
  return { style: style as Style };
}

/** A source and the layer that shows it, to add to a style. */
export interface TileLayer {
  id: string;
  source: Attributes;
  layer: Attributes;
  /** The id of the style's layer that it goes under. */
  below?: string;
}

function sourceOf({ sourcetype: type, source, coordinates, sourceattribution: attribution }: MapLayer): Attributes {
  if (type === 'image') return { type, url: source, coordinates };
  const where = typeof source === 'string' && !source.includes('{z}') ? { url: source } : { tiles: [source].flat() };
  return { type, attribution, ...where, ...(type === 'raster' && { tileSize: 256 }) };
}

function lookOf({ sourcetype, type, opacity, circle, line, fill, symbol, ...layer }: MapLayer): Attributes {
  const color = cssColor(layer.color);
  if (sourcetype !== 'vector' || type === 'raster') return { type: 'raster', paint: { 'raster-opacity': opacity } };
  const paints = {
    circle: { 'circle-radius': circle.radius, 'circle-color': color, 'circle-opacity': opacity },
    line: {
      'line-width': line.width,
      'line-color': color,
      'line-opacity': opacity,
      ...(line.dash && { 'line-dasharray': Array.from(line.dash) }),
    },
    fill: { 'fill-color': color, 'fill-outline-color': cssColor(fill.outlinecolor ?? color), 'fill-opacity': opacity },
    symbol: { 'icon-color': color, 'text-color': cssColor(symbol.textfont.color ?? color), 'text-opacity': opacity },
  };
  const layout = {
    'icon-image': `${symbol.icon}-15`,
    'icon-size': symbol.iconsize / 10,
    'text-field': symbol.text,
    'text-size': symbol.textfont.size ?? 12,
    'symbol-placement': symbol.placement,
  };
  return { type, paint: paints[type], 'source-layer': layer.sourcelayer, ...(type === 'symbol' && { layout }) };
}

/** Undefined, with a problem, for a layer whose tiles may not or cannot be asked for. */
export function tileLayerOf(plot: ResolvedPlot, layer: MapLayer, path: string): TileLayer | undefined {
  const addresses: unknown[] = [layer.source].flat();
  if (!addresses.length || addresses.some((address) => typeof address !== 'string'))
    return void plot.report(
      `${path}.source`,
      `Expected an address or a list of them, but got ${quote(layer.source)}.`,
      'error',
    );
  if (layer.sourcetype === 'image' && own(layer.coordinates, 'length') !== 4)
    return void plot.report(
      `${path}.coordinates`,
      'An image needs its four corners, each as [longitude, latitude].',
      'error',
    );
  for (const address of addresses as string[]) {
    // A description of tiles names other addresses, whatever its own is.
    const isOff = !plot.config.loadImages && layer.sourcetype !== 'image';
    const refusal = isOff ? 'config.loadImages is false' : refusalOf(plot, address);
    if (refusal) return void plot.report(`${path}.source`, `${quote(address)} is not loaded: ${refusal}.`);
  }
  const { minzoom, maxzoom, below } = layer;
  return {
    id: path,
    source: sourceOf(layer),
    layer: { ...lookOf(layer), minzoom, maxzoom },
    below: typeof below === 'string' ? below : undefined,
  };
}
