// Coasts, countries and the like: Natural Earth's from the package, or those at `config.topojsonURL`.
import { range } from 'd3-array';
import type { FeatureCollection, Position } from 'geojson';
import { feature } from 'topojson-client';
import { assetAt, type AssetRequest, type Attributes, own, type ResolvedPlot } from '../../../entries/plugin.js';
import { refusalOf } from './files.js';
import { partsOf } from './geojson.js';
import { BORDERS } from './packaged/borders.js';
import { linesShape, type Shape, shapeOf } from './shapes.js';

export type BorderLayer = 'coastlines' | 'land' | 'ocean' | 'lakes' | 'rivers' | 'countries' | 'subunits';

/** A country, a lake, or a feature of a figure's own GeoJSON. */
export interface Region {
  id?: unknown;
  shape: Shape;
  /** Where its label and its marker stand, if the data says. */
  middle?: Position;
  properties?: Attributes;
}

type Topology = Parameters<typeof feature>[0];

/** The edges in one stretch of a line. */
const STRETCH = 100;

/** A coast is kept in stretches, so that a map of one part of it leaves out the rest. */
const stretchesOf = (line: Position[]): Position[][] =>
  range(0, line.length - 1, STRETCH).map((from) => line.slice(from, from + STRETCH + 1));

/** One scope at one resolution. A layer is unpacked when it is first asked for. */
export class Borders {
  readonly #topology: Topology;
  readonly #layers = new Map<BorderLayer, Region[]>();

  constructor(topology: unknown) {
    if (own(topology, 'type') !== 'Topology' || !own(topology, 'objects')) throw new Error('it is not TopoJSON');
    this.#topology = topology as Topology;
  }

  regions(layer: BorderLayer): Region[] {
    if (!this.#layers.has(layer)) this.#layers.set(layer, this.#unpack(layer));
    return this.#layers.get(layer) as Region[];
  }

  #unpack(layer: BorderLayer): Region[] {
    const object = this.#topology.objects[layer];
    const { features = [] } = object ? (feature(this.#topology, object) as FeatureCollection) : {};
    return features.flatMap(({ id, geometry, properties }) => {
      const { lines, polygons } = partsOf(geometry);
      // These are wound for d3-geo already, and the ocean is the larger side of its rings.
      const shapes = polygons.length
        ? [shapeOf({ type: 'MultiPolygon', coordinates: polygons })]
        : layer === 'coastlines'
          ? lines.flatMap(stretchesOf).map((stretch) => linesShape([stretch]))
          : [linesShape(lines)];
      return shapes.map((shape) => ({ id, shape, middle: properties?.ct, properties: properties ?? undefined }));
    });
  }
}

/** The packaged borders that have been read. They are the same for every chart of a page. */
const packaged = new Map<string, Borders>();

async function packagedBorders(name: string): Promise<Borders> {
  const { default: text } = await (BORDERS[name] as () => Promise<{ default: string }>)();
  if (!packaged.has(name)) packaged.set(name, new Borders(JSON.parse(text)));
  return packaged.get(name) as Borders;
}

export function bordersRequest(plot: ResolvedPlot, scope: string, resolution: unknown): AssetRequest<Borders> {
  const name = `${scope.replace(' ', '-')}_${resolution}m`;
  const folder = own(plot.config, 'topojsonURL');
  if (typeof folder === 'string' && folder && !refusalOf(plot, folder)) {
    const address = `${folder.replace(/\/$/, '')}/${name}.json`;
    return { key: address, load: async ({ loadJson }, signal) => new Borders(await loadJson(address, signal)) };
  }
  // A scope with no file of its own is a part of the world's.
  const file = BORDERS[name] ? name : `world_${resolution}m`;
  return { key: `borders ${file}`, load: () => packagedBorders(file) };
}

/** Undefined until they have come. `path` is where a failure is reported. */
export function bordersOf(plot: ResolvedPlot, scope: string, resolution: unknown, path?: string): Borders | undefined {
  const { key } = bordersRequest(plot, scope, resolution);
  const asset = assetAt<Borders>(plot.assets, key);
  if (path && asset?.status === 'failed') {
    const isPackaged = key.startsWith('borders ');
    const what = isPackaged ? 'The borders are' : `The borders at '${key}' are`;
    plot.report(isPackaged ? path : 'config.topojsonURL', `${what} not loaded: ${asset.reason}.`, 'error');
  }
  return asset?.status === 'loaded' ? asset.value : undefined;
}
