// What an outline map shows beside its traces.
import { range } from 'd3-array';
import {
  boxMark,
  type DrawingPlot,
  joinPieces,
  type Layer,
  LEVEL,
  type LineMark,
  type Mark,
  type Polyline,
} from '../../../entries/plugin.js';
import { type BorderLayer, type Borders, bordersOf } from '../earth/borders.js';
import { linesShape } from '../earth/shapes.js';
import { eastward, type GeoSettings } from './attributes.js';
import type { GeoFrame } from './frame.js';

type Look = Pick<LineMark, 'fill' | 'stroke' | 'width' | 'dash'>;

/** The degrees between the corners of a grid line. */
const GRID_STEP = 2.5;
const MOST_GRID_LINES = 1000;

const marksOf = (line: Polyline, look: Look): Mark[] => (line.x.length ? [{ kind: 'line', ...line, ...look }] : []);

function gridMarks(settings: GeoSettings, frame: GeoFrame, letter: 'lon' | 'lat'): Mark[] {
  const { showgrid, tick0, dtick, gridcolor, gridwidth, griddash } = settings[`${letter}axis`];
  if (!showgrid) return [];
  const whole = { lon: [-180, 180], lat: [-90, 90] };
  const within =
    settings.scope === 'world' ? whole : { lon: eastward(settings.lonaxis.range), lat: settings.lataxis.range };
  const [[low, high], [from, to]] = letter === 'lon' ? [within.lon, within.lat] : [within.lat, within.lon];
  const step = dtick * Math.max(1, Math.ceil((high - low) / dtick / MOST_GRID_LINES));
  const first = tick0 + step * Math.ceil((low - tick0) / step);
  // The two ends of the longitudes are one line.
  const last = letter === 'lon' && high - low >= 360 ? high - step / 2 : high + step / 1e6;
  const corners = [...range(Math.max(from, -720), Math.min(to, 720), GRID_STEP), to];
  const ticks = last - first < step * (MOST_GRID_LINES + 2) ? range(first, last, step) : [];
  const lines = ticks.map((tick) => corners.map((along) => (letter === 'lon' ? [tick, along] : [along, tick])));
  return marksOf(frame.outline(linesShape(lines).geometry), { stroke: gridcolor, width: gridwidth, dash: griddash });
}

function layersOf(settings: GeoSettings, frame: GeoFrame, hasRegions: boolean, borders?: Borders): Layer[] {
  const feature = (name: BorderLayer, look: Look): Mark[] => {
    const pieces = settings[`show${name}`] ? (borders?.regions(name).map(({ shape }) => frame.trace(shape)) ?? []) : [];
    return marksOf(joinPieces(pieces.filter(({ x }) => x.length)), look);
  };
  const lakes = feature('lakes', { fill: settings.lakecolor });
  const rivers = feature('rivers', { stroke: settings.rivercolor, width: settings.riverwidth });
  const edge = { stroke: settings.framecolor, width: settings.framewidth };
  const below = [
    boxMark(frame.box, { fill: settings.bgcolor }),
    feature('ocean', { fill: settings.oceancolor }),
    feature('land', { fill: settings.landcolor }),
    hasRegions ? [] : lakes,
    feature('subunits', { stroke: settings.subunitcolor, width: settings.subunitwidth }),
    feature('countries', { stroke: settings.countrycolor, width: settings.countrywidth }),
    feature('coastlines', { stroke: settings.coastlinecolor, width: settings.coastlinewidth }),
    hasRegions ? [] : rivers,
    gridMarks(settings, frame, 'lat'),
    gridMarks(settings, frame, 'lon'),
  ].flat();
  const { id, order, clip } = frame;
  const layers: Layer[] = [{ key: id, order: [...order, -1], clip, marks: below }];
  if (settings.showframe)
    layers.push({ key: `${id} frame`, order: [...order, -1], marks: marksOf(frame.outline({ type: 'Sphere' }), edge) });
  // Water shows on top of coloured regions, and under points.
  const water = hasRegions ? [...lakes, ...rivers] : [];
  if (water.length) layers.push({ key: `${id} water`, order: [...order, 0, LEVEL.contour], clip, marks: water });
  return layers;
}

export function drawGeo(plot: DrawingPlot, settings: GeoSettings, frame: GeoFrame): Layer[] {
  const { id } = frame;
  const borders = bordersOf(plot, settings.scope, settings.resolution, `layout.${id}`);
  const hasRegions = plot.series.some(({ subplot, type }) => subplot === id && type.level === LEVEL.heatmap);
  const inputs = [JSON.stringify(settings), frame, borders, hasRegions];
  return plot.memo(`layers ${id}`, inputs, () => layersOf(settings, frame, hasRegions, borders));
}
