// The tiles of a map, painted by MapLibre GL. It only follows the view: the gestures and the marks are the chart's.
import type { AddLayerObject, Map as LibreMap, SourceSpecification, StyleSpecification } from 'maplibre-gl';
import { type Box, type Mark, messageOf, type TellingSurface } from '../../../entries/plugin.js';
import { LEAST_ZOOM, type MapView, MOST_ZOOM } from './camera.js';
import type { Style, TileLayer } from './styles.js';

export interface Tiles {
  style: Style;
  layers: TileLayer[];
  /** Equal for equal styles and layers. */
  key: string;
}

export interface BaseMapData {
  tiles: Tiles;
  view: MapView;
}

/** What a base map tells its chart. */
export interface BaseMapStatus {
  /** Whether anything of it shows. */
  shows: boolean;
  failure?: string;
  /** The attributions of its sources, as their providers wrote them. */
  credits?: string[];
}

/** How the loading of one style has gone. */
interface Attempt {
  key: string;
  hasTile: boolean;
  failure?: string;
  /** Whether the first wait for its tiles has ended. */
  isOver: boolean;
}

type Library = typeof import('../earth/packaged/maplibre.min.js');

/** An update waits this many milliseconds for tiles. A map with none by then says so, and still shows any that come later. */
const PATIENCE = 3000;

let library: Promise<Library> | undefined;

/** The worker is made from text, since no file's address is known in every bundler. */
async function loadLibrary(): Promise<Library> {
  const [maplibre, worker] = await Promise.all([
    import('../earth/packaged/maplibre.min.js'),
    import('../earth/packaged/maplibre-worker.min.js'),
  ]);
  maplibre.setWorkerUrl(URL.createObjectURL(new Blob([worker.default], { type: 'text/javascript' })));
  return maplibre;
}

const cameraOf = ({ center, zoom, bearing, pitch }: MapView): object => ({ center, zoom, bearing, pitch });

/** MapLibre's messages for failed requests name the address, whose query may hold a key. */
const reasonOf = (error: unknown): string =>
  messageOf(error)
    .replace(/^AJAXError: /, '')
    .replace(/\?\S*/g, '')
    .replace(/\.$/, '')
    .slice(0, 300);

class BaseMap implements TellingSurface<BaseMapData> {
  readonly element = document.createElement('div');
  readonly #container = this.element.appendChild(document.createElement('div'));
  onStatus: (status?: BaseMapStatus) => void = () => {};
  #map?: LibreMap;
  #shown?: { data: BaseMapData; box: Box; pixelRatio: number };
  /** Another object whenever the tiles are others, or are no longer wanted. */
  #attempt?: Attempt;
  #waiting: (() => void)[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    Object.assign(this.element.style, { overflow: 'hidden', pointerEvents: 'none' });
    Object.assign(this.#container.style, { width: '100%', height: '100%', visibility: 'hidden' });
    this.element.inert = true;
  }

  paint({ data, box }: { data: BaseMapData; box: Box }, pixelRatio: number): Promise<void> | undefined {
    const before = this.#shown;
    this.#shown = { data, box, pixelRatio };
    const map = this.#map;
    if (data.tiles.key !== this.#attempt?.key) void this.#start(data.tiles);
    else if (map) {
      if (pixelRatio !== before?.pixelRatio) map.setPixelRatio(pixelRatio);
      if (box.width !== before?.box.width || box.height !== before.box.height) map.resize();
      // Drawing at once keeps the tiles in the same frame as the marks.
      map.jumpTo(cameraOf(data.view)).redraw();
    }
    // Tiles that have failed or hung once are not waited for again.
    if (this.#attempt?.isOver && (this.#attempt.failure || !this.#attempt.hasTile || map?.loaded())) return undefined;
    this.#timer ??= setTimeout(() => this.#settle(true), PATIENCE);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  async #start({ style, layers, key }: Tiles): Promise<void> {
    this.#close();
    this.onStatus(undefined);
    const attempt: Attempt = { key, hasTile: false, isOver: false };
    this.#attempt = attempt;
    const fail = (error: unknown): void => {
      if (attempt !== this.#attempt) return;
      attempt.failure ??= /webgl/i.test(messageOf(error)) ? 'this browser has no WebGL' : reasonOf(error);
      if (!this.#map?.getStyle() || attempt.isOver) this.#settle();
    };
    try {
      const maplibre = await (library ??= loadLibrary()).catch((error) => {
        library = undefined;
        throw error;
      });
      if (attempt !== this.#attempt || !this.#shown) return;
      const map = new maplibre.Map({
        ...cameraOf(this.#shown.data.view),
        container: this.#container,
        style: structuredClone(style) as string | StyleSpecification,
        pixelRatio: this.#shown.pixelRatio,
        minZoom: LEAST_ZOOM,
        maxZoom: MOST_ZOOM,
        interactive: false,
        attributionControl: false,
        trackResize: false,
        fadeDuration: 0,
        // The chart has confined the view already.
        transformConstrain: (center, zoom) => ({ center, zoom }),
      });
      this.#map = map;
      map.getCanvas().style.display = 'block';
      map.on('error', ({ error }) => fail(error));
      map.on('idle', () => this.#settle());
      map.on('sourcedata', (event) => {
        if (!event.tile || attempt.hasTile) return;
        attempt.hasTile = true;
        this.#tell();
      });
      map.once('style.load', () => {
        for (const { id, source, layer, below } of structuredClone(layers)) {
          map.addSource(id, source as SourceSpecification);
          map.addLayer(
            { ...layer, id, source: id } as AddLayerObject,
            below && map.getLayer(below) ? below : undefined,
          );
        }
      });
    } catch (error) {
      fail(error);
    }
  }

  /** Ends the wait for tiles. */
  #settle(isLate = false): void {
    const attempt = this.#attempt;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (attempt) {
      // A style may need no tiles at all.
      attempt.hasTile ||= !isLate && !attempt.failure;
      attempt.isOver = true;
      this.#tell();
    }
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #tell(): void {
    const [map, attempt] = [this.#map, this.#attempt];
    if (!attempt) return;
    const shows = attempt.hasTile;
    const ids = shows ? Object.keys(map?.getStyle()?.sources ?? {}) : [];
    const credits = [...new Set(ids.flatMap((id) => map?.getSource(id)?.attribution || []))];
    const failure = attempt.failure ?? (shows ? undefined : `no tile has come in ${PATIENCE / 1000} seconds`);
    this.#container.style.visibility = shows ? '' : 'hidden';
    this.onStatus({ shows, credits, failure });
  }

  snapshot(): Mark[] {
    const map = this.#map;
    if (!map || !this.#shown || !this.#attempt?.hasTile) return [];
    // A WebGL canvas keeps its picture only until the browser has shown it.
    map.redraw();
    return [{ kind: 'image', box: this.#shown.box, source: map.getCanvas().toDataURL() }];
  }

  #close(): void {
    this.#attempt = undefined;
    this.#map?.remove();
    this.#map = undefined;
  }

  free(): void {
    this.#close();
    this.#settle();
  }
}

const statusWithoutPage: BaseMapStatus = { shows: false, failure: 'tiles need a browser' };

export const baseMap = Object.assign((): TellingSurface<BaseMapData> => new BaseMap(), { statusWithoutPage });
