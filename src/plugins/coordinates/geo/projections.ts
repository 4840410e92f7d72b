// Plotly's projections, by its names for them.
import {
  geoAlbers,
  geoAlbersUsa,
  geoAzimuthalEqualArea,
  geoAzimuthalEquidistant,
  geoConicConformal,
  geoConicEqualArea,
  geoConicEquidistant,
  geoEqualEarth,
  geoEquirectangular,
  geoGnomonic,
  geoMercator,
  geoNaturalEarth1,
  geoOrthographic,
  type GeoProjection,
  geoStereographic,
  geoTransverseMercator,
} from 'd3-geo';
import { assetAt, type AssetRequest, type ResolvedPlot } from '../../../entries/plugin.js';

export type MakeProjection = () => GeoProjection;

const COMMON: Record<string, MakeProjection | undefined> = {
  albers: geoAlbers,
  'albers usa': geoAlbersUsa,
  'azimuthal equal area': geoAzimuthalEqualArea,
  'azimuthal equidistant': geoAzimuthalEquidistant,
  'conic conformal': geoConicConformal,
  'conic equal area': geoConicEqualArea,
  'conic equidistant': geoConicEquidistant,
  'equal earth': geoEqualEarth,
  equirectangular: geoEquirectangular,
  gnomonic: geoGnomonic,
  mercator: geoMercator,
  'natural earth': geoNaturalEarth1,
  'natural earth1': geoNaturalEarth1,
  orthographic: geoOrthographic,
  stereographic: geoStereographic,
  'transverse mercator': geoTransverseMercator,
};

const RARE =
  'airy|aitoff|august|baker|bertin1953|boggs|bonne|bottomley|bromley|collignon|craig|craster|cylindrical equal area|' +
  'cylindrical stereographic|eckert1|eckert2|eckert3|eckert4|eckert5|eckert6|eisenlohr|fahey|foucaut|foucaut sinusoidal|' +
  'ginzburg4|ginzburg5|ginzburg6|ginzburg8|ginzburg9|gringorten|gringorten quincuncial|guyou|hammer|hill|homolosine|' +
  'hufnagel|hyperelliptical|kavrayskiy7|lagrange|larrivee|laskowski|loximuthal|miller|mollweide|mt flat polar parabolic|' +
  'mt flat polar quartic|mt flat polar sinusoidal|natural earth2|nell hammer|nicolosi|patterson|peirce quincuncial|' +
  'polyconic|rectangular polyconic|robinson|satellite|sinu mollweide|sinusoidal|times|van der grinten|van der grinten2|' +
  'van der grinten3|van der grinten4|wagner4|wagner6|wiechel|winkel tripel|winkel3';

export const PROJECTIONS = [...Object.keys(COMMON), ...RARE.split('|')].sort();

/** The projections that show a cap of the globe, with the degrees from its middle to its edge. */
export const CAPS: Record<string, number | undefined> = {
  'azimuthal equal area': 180,
  'azimuthal equidistant': 180,
  'conic conformal': 90,
  gnomonic: 80,
  orthographic: 90,
  stereographic: 90,
  'transverse mercator': 90,
};

/** The degrees from the middle to the top of the usual range, where they are not 90. */
export const HALF_HEIGHTS: Record<string, number | undefined> = { 'conic conformal': 75, stereographic: 89.75 };

const RARE_REQUEST: AssetRequest = { key: 'rare projections', load: () => import('d3-geo-projection') };

export const projectionRequests = (type: string): AssetRequest[] => (COMMON[type] ? [] : [RARE_REQUEST]);

/** Undefined while the code of a rare one is on its way. `path` is where a failure is reported. */
export function projectionNamed(plot: ResolvedPlot, type: string, path: string): MakeProjection | undefined {
  if (COMMON[type]) return COMMON[type];
  const asset = assetAt<Record<string, MakeProjection>>(plot.assets, RARE_REQUEST.key);
  if (asset?.status === 'failed') plot.report(path, `This projection is not loaded: ${asset.reason}.`, 'error');
  const name = `geo ${type.replace(' tripel', '3')}`.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
  return asset?.status === 'loaded' ? asset.value[name] : undefined;
}
