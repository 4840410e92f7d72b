// The items of a map's `layers` whose source is GeoJSON, as marks.
import type { Position } from 'geojson';
import {
  type Described,
  type DrawingPlot,
  inheritFont,
  joinPieces,
  type Mark,
  messageOf,
  own,
  pointTextMarks,
  quote,
  traceContext,
} from '../../../entries/plugin.js';
import type { Places } from '../earth/frame.js';
import { featuresOf, partsOf } from '../earth/geojson.js';
import { middleOf } from '../earth/middles.js';
import { areaShape, linesShape, type Shape } from '../earth/shapes.js';
import type { MapLayer } from './attributes.js';
import type { MapFrame } from './frame.js';
import { symbolFor } from './icons.js';

interface Content {
  areas: Shape[];
  /** The lines, and the edges of the areas. */
  lines: Shape;
  /** Every position. */
  corners: Places;
  /** The points, and the middle of each area and line, with the properties of their features. */
  spots: Places;
  properties: unknown[];
  /** What is wrong with the first feature that is broken. */
  fault?: string;
}

const placesAt = (positions: Position[]): Places => ({
  lon: positions.map(([lon]) => lon),
  lat: positions.map(([, lat]) => lat),
});

function contentOf(features: unknown[]): Content {
  let fault: string | undefined;
  const read = features.flatMap((feature, i) => {
    try {
      const { points, lines, polygons } = partsOf(own(feature, 'geometry'));
      const area = areaShape(polygons);
      const middles = [area, linesShape(lines)].filter(({ corners }) => corners.length).map(middleOf);
      return { points, area, paths: [...lines, ...area.paths], spots: [...points, ...middles], feature };
    } catch (error) {
      fault ??= `Feature ${i} is not drawn: ${messageOf(error)}.`;
      return [];
    }
  });
  return {
    areas: read.map(({ area }) => area),
    lines: linesShape(read.flatMap(({ paths }) => paths)),
    corners: placesAt(read.flatMap(({ points, paths }) => [...points, ...paths.flat()])),
    spots: placesAt(read.flatMap(({ spots }) => spots)),
    properties: read.flatMap(({ spots, feature }) => spots.map(() => own(feature, 'properties'))),
    fault,
  };
}

function symbolMarks(plot: DrawingPlot, { symbol, color }: MapLayer, content: Content, frame: MapFrame): Mark[] {
  const text = content.properties.map((properties) =>
    symbol.text.replace(/\{([^{}]+)\}/g, (_, name: string) => `${own(properties, name) ?? ''}`),
  );
  const textfont = inheritFont({ ...symbol.textfont }, plot.layout.font);
  const trace = { text, textfont, textposition: symbol.textposition, texttemplate: '', texttemplatefallback: '' };
  const describe = (index: number): Described => ({ index, fields: {}, labels: {} });
  return frame.points(content.spots).flatMap((pixels): Mark[] => [
    {
      kind: 'symbols',
      ...pixels,
      size: symbol.icon ? symbol.iconsize : 0,
      symbol: symbolFor(symbol.icon),
      fill: color,
    },
    ...pointTextMarks({ trace }, pixels, symbol.iconsize, describe, traceContext(plot)),
  ]);
}

export function geojsonMarks(
  plot: DrawingPlot,
  layer: MapLayer,
  geojson: unknown,
  frame: MapFrame,
  path: string,
): Mark[] {
  const features = featuresOf(geojson);
  if (!features) {
    plot.report(`${path}.source`, `Expected GeoJSON, but got ${quote(geojson)}.`, 'error');
    return [];
  }
  const content = plot.data.memo(geojson as object, contentOf, () => contentOf(features));
  if (content.fault) plot.report(`${path}.source`, content.fault, 'error');
  const { color, opacity, line, fill, circle } = layer;
  if (layer.type === 'symbol') return [{ kind: 'group', opacity, marks: symbolMarks(plot, layer, content, frame) }];
  if (layer.type === 'line') {
    // The lengths of dashes are given in widths of the line.
    const dash = line.dash && Array.from(line.dash, (length) => `${Number(length) * line.width}px`).join(',');
    return [{ kind: 'line', ...frame.trace(content.lines), stroke: color, width: line.width, dash, opacity }];
  }
  if (layer.type === 'fill') {
    const outline = joinPieces(content.areas.map((area) => frame.trace(area)).filter(({ x }) => x.length));
    return [{ kind: 'line', ...outline, fill: color, stroke: fill.outlinecolor, opacity }];
  }
  return frame
    .points(content.corners)
    .map((pixels) => ({ kind: 'symbols', ...pixels, size: 2 * circle.radius, fill: color, opacity }));
}
