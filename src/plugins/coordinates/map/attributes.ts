// `layout.map`, which old figures call `layout.mapbox`.
import {
  accepted,
  anything,
  boolean,
  choice,
  color,
  DARK,
  data,
  domainAttributes,
  font,
  fraction,
  list,
  number,
  oneOf,
  pointAttributes,
  type Resolved,
  string,
} from '../../../entries/plugin.js';

const layerAttributes = {
  visible: boolean(true),
  sourcetype: choice('geojson|vector|raster|image'),
  source: anything(),
  sourcelayer: string(''),
  sourceattribution: string(''),
  type: choice('circle|line|fill|symbol|raster'),
  coordinates: anything(),
  below: anything(),
  color: color(DARK),
  opacity: fraction(1),
  minzoom: number(0, 0, 24),
  maxzoom: number(24, 0, 24),
  circle: { radius: number(15, 0) },
  line: { width: number(2, 0), dash: data() },
  fill: { outlinecolor: color() },
  symbol: {
    icon: string('marker'),
    iconsize: number(10, 0),
    text: string(''),
    placement: choice('point|line|line-center'),
    textfont: font,
    textposition: pointAttributes.textposition,
  },
};

export const mapAttributes = {
  domain: domainAttributes,
  style: anything('basic'),
  center: { lon: number(0), lat: number(0) },
  zoom: number(1),
  bearing: number(0),
  pitch: number(0),
  fitbounds: oneOf(['locations', false], 'locations'),
  bounds: { west: number(), east: number(), south: number(), north: number() },
  layers: list(layerAttributes),
  ...accepted('uirevision|accesstoken'),
};
export type MapSettings = Resolved<typeof mapAttributes>;
export type MapLayer = MapSettings['layers'][number];
