// What a tiled map shows beside its traces: tiles or outlines, its layers, and the providers' credits.
import {
  boxMark,
  type DrawingPlot,
  joinPieces,
  type Layer,
  type Mark,
  surfaceStatus,
} from '../../../entries/plugin.js';
import { type BorderLayer, type Borders, bordersOf } from '../earth/borders.js';
import { valueOrFile } from '../earth/files.js';
import type { MapLayer, MapSettings } from './attributes.js';
import type { BaseMapData, BaseMapStatus } from './base-map-surface.js';
import type { MapFrame } from './frame.js';
import { geojsonMarks } from './geojson-layers.js';
import { planarShape } from './planar.js';
import { BLANK, EMPTY_STYLE, isDarkStyle, type Style, styleOf, type TileLayer, tileLayerOf } from './styles.js';

export const BASE_MAP = 'base map';

const PALETTES = {
  light: { water: '#d9e3e8', land: '#fafaf8', border: '#c3bcbc' },
  dark: { water: '#262b30', land: '#0e0e0e', border: '#484848' },
};
const CREDIT = { size: 10, color: '#333', background: 'rgba(255,255,255,0.75)', pad: 3 };

/** What stands in for tiles that are not there. */
function outlineMarks(frame: MapFrame, style: unknown, borders?: Borders): Mark[] {
  const { water, land, border } = PALETTES[isDarkStyle(style) ? 'dark' : 'light'];
  const mark = (layer: BorderLayer, fill: string, stroke?: string): Mark => {
    const pieces = borders?.regions(layer).map(({ shape }) => frame.trace(planarShape(shape))) ?? [];
    return { kind: 'line', ...joinPieces(pieces.filter(({ x }) => x.length)), fill, stroke, width: 0.75 };
  };
  return [boxMark(frame.box, { fill: water }), mark('countries', land, border), mark('lakes', water)];
}

/** The credits are rich text, of which only links and the like count. They wrap at the map's width. */
function creditMarks({ layout, measure }: DrawingPlot, { box }: MapFrame, credits: string[]): Mark[] {
  const font = { ...layout.font, size: CREDIT.size, color: CREDIT.color };
  const texts = [...new Set(credits)].map((credit) => credit.replaceAll('&copy;', '©'));
  const fits = measure(texts.join(' | '), font).width + 2 * CREDIT.pad <= box.width;
  const lines = fits ? [texts.join(' | ')] : texts.flatMap((text) => text.split(/(?<=,) (?![^<]*>)/));
  const height = CREDIT.size + 2 * CREDIT.pad;
  return lines.filter(Boolean).flatMap((text, i): Mark[] => {
    const width = measure(text, font).width + 2 * CREDIT.pad;
    const [x, y] = [box.x + box.width - width, box.y + box.height - height * (lines.length - i)];
    return [
      boxMark({ x, y, width, height }, { fill: CREDIT.background }),
      { kind: 'text', text, font, x: x + CREDIT.pad, y: y + CREDIT.size + CREDIT.pad / 2 },
    ];
  });
}

export const isDrawn = ({ visible, source }: MapLayer): boolean => visible && !!source;

/** A layer lies on top of the traces, unless it names something to lie below. */
const isBelow = ({ below }: MapLayer): boolean => !!below;

export function drawMap(plot: DrawingPlot, settings: MapSettings, frame: MapFrame): Layer[] {
  const { id, box, order, camera } = frame;
  const layers: Layer[] = [];
  const credits: string[] = [];
  const add = (key: string, place: number[], marks: Mark[], rest?: Partial<Layer>): unknown =>
    layers.push({ key: `${id} ${key}`, order: [...order, ...place], clip: box, marks, ...rest });
  const items = settings.layers
    .map((layer, i) => ({ layer, path: `layout.${id}.layers[${i}]` }))
    .filter(({ layer }) => isDrawn(layer));
  const tilesOf = (below: boolean): TileLayer[] =>
    items.flatMap(({ layer, path }) =>
      layer.sourcetype !== 'geojson' && isBelow(layer) === below ? (tileLayerOf(plot, layer, path) ?? []) : [],
    );

  function addTiles(
    name: string,
    place: number[],
    style: Style | undefined,
    added: TileLayer[],
  ): BaseMapStatus | undefined {
    if (!style && !added.length) return undefined;
    const whole = style ?? EMPTY_STYLE;
    const styleKey = plot.memo(`style ${id} ${name}`, [whole], () => JSON.stringify(whole));
    const tiles = { style: whole, layers: added, key: styleKey + JSON.stringify(added) };
    const data = plot.memo(`tiles ${id} ${name}`, [tiles.key, frame], (): BaseMapData => ({
      tiles,
      view: camera.view,
    }));
    add(name, place, [], { surface: { type: BASE_MAP, box, data } });
    const status = plot.view.get(surfaceStatus(`${id} ${name}`)) as BaseMapStatus | undefined;
    credits.push(...(status?.credits ?? []));
    if (status?.failure) {
      const what = status.shows
        ? 'Some tiles are missing'
        : style
          ? 'Outlines are shown in place of the base map'
          : 'The tiles are not shown';
      plot.report(`layout.${id}.${style ? 'style' : 'layers'}`, `${what}: ${status.failure}.`);
    }
    return status;
  }

  const { style, refusal } = styleOf(plot, settings.style);
  if (refusal) plot.report(`layout.${id}.style`, `Outlines are shown in place of the base map: ${refusal}.`);
  const status = addTiles('tiles', [-2], style, tilesOf(true));
  const isBlank = settings.style === BLANK;
  if (isBlank || (style && status?.shows)) add('ground', [-3], [boxMark(box, { fill: '#fff' })]);
  else {
    const borders = bordersOf(plot, 'world', 110, `layout.${id}`);
    const inputs = [frame, borders, isDarkStyle(settings.style)];
    add(
      'ground',
      [-3],
      plot.memo(`outlines ${id}`, inputs, () => outlineMarks(frame, settings.style, borders)),
    );
  }
  addTiles('upper tiles', [1], undefined, tilesOf(false));

  for (const { layer, path } of items.filter(({ layer }) => layer.sourcetype === 'geojson')) {
    const geojson = valueOrFile(plot, layer.source, `${path}.source`, plot.report);
    const { zoom } = camera.view;
    if (geojson === undefined || Math.max(zoom, 0) < layer.minzoom || zoom >= layer.maxzoom) continue;
    add(path, isBelow(layer) ? [-1] : [2], geojsonMarks(plot, layer, geojson, frame, path));
    if (layer.sourceattribution) credits.push(layer.sourceattribution);
  }
  if (credits.length) add('credits', [3], creditMarks(plot, frame, credits));
  return layers;
}
