// Turns places and shapes into the pixels of a tiled map.
import { extent, range } from 'd3-array';
import {
  addPoint,
  type Box,
  cutTo,
  emptyLine,
  grow,
  type Polyline,
  reversedLine,
  tabulate,
} from '../../../entries/plugin.js';
import type { EarthFrame, Pixels, Places } from '../earth/frame.js';
import { BEFORE_HOLE, type Shape } from '../earth/shapes.js';
import { Camera, eastOf, type MapView, southOf } from './camera.js';

export interface MapFrame extends EarthFrame {
  camera: Camera;
}

/** Shapes are cut this many pixels outside the box, so that the cut's own edge never shows. */
const MARGIN = 20;
const MOST_COPIES = 9;

/** A ring or a line in shares of the world, with its bounds. */
interface FlatPath extends Polyline {
  across: number[];
  down: number[];
}

const flatShapes = new WeakMap<Shape, FlatPath[]>();
const flatPlaces = new WeakMap<Places, Pixels>();

/** A wide ring may run one way on the sphere and the other on a flat map, where its holes would then be filled. */
function wound(ring: Polyline, isHole: boolean): Polyline {
  const { x, y } = ring;
  let area = 0;
  for (let i = 1; i < x.length; i++) area += (x[i] - x[i - 1]) * (y[i] + y[i - 1] - 2 * y[0]);
  return area > 0 === isHole ? ring : reversedLine(ring);
}

function flatPathsOf({ corners, isArea }: Shape): FlatPath[] {
  const paths = corners.length ? [{ line: emptyLine(), isHole: false }] : [];
  for (let i = 0; i < corners.length; i += 2) {
    if (Number.isNaN(corners[i])) paths.push({ line: emptyLine(), isHole: corners[i + 1] === BEFORE_HOLE });
    else addPoint(paths[paths.length - 1].line, eastOf(corners[i]), southOf(corners[i + 1]));
  }
  return paths.map(({ line, isHole }) => {
    const { x, y } = isArea ? wound(line, isHole) : line;
    return { x, y, across: extent(x) as number[], down: extent(y) as number[] };
  });
}

function flattened(shape: Shape): FlatPath[] {
  if (!flatShapes.has(shape)) flatShapes.set(shape, flatPathsOf(shape));
  return flatShapes.get(shape) as FlatPath[];
}

function sharesOf(places: Places): Pixels {
  const { lon, lat } = places;
  if (!flatPlaces.has(places))
    flatPlaces.set(places, {
      x: tabulate(lon.length, (i) => eastOf(lon[i])),
      y: tabulate(lat.length, (i) => southOf(lat[i])),
    });
  return flatPlaces.get(places) as Pixels;
}

/** The least and the greatest shares of the world that show in a box, across and down. */
function groundOf(camera: Camera, { x, y, width, height }: Box): number[][] {
  const corners = [x, x + width].flatMap((across) => [y, y + height].map((down) => camera.groundAt(across, down)));
  return [0, 1].map((part) => extent(corners, (corner) => corner[part]) as number[]);
}

/** The whole numbers from one number to another, but no more than there may be copies of the world. */
const copiesBetween = (from: number, to: number): number[] =>
  range(Math.max(Math.ceil(from), -MOST_COPIES), Math.min(Math.floor(to), MOST_COPIES) + 1);

export function mapFrame(id: string, order: number[], view: MapView, box: Box): MapFrame {
  const camera = new Camera(view, box);
  const [[west, east], [north, south]] = groundOf(camera, grow(box, MARGIN));
  const known = new WeakMap<Places, Pixels[]>();

  /** In the copy of the world that is nearest to the centre, or so many further east. */
  function project({ x, y }: Pixels, copy: number): Pixels {
    const pixels = { x: new Float64Array(x.length), y: new Float64Array(x.length) };
    for (let i = 0; i < x.length; i++) {
      camera.look(x[i] - Math.round(x[i] - camera.east) + copy, y[i]);
      pixels.x[i] = camera.x;
      pixels.y[i] = camera.y;
    }
    return pixels;
  }

  function addPath(line: Polyline, path: FlatPath, copy: number): void {
    const isWithin =
      path.across[0] + copy >= west && path.across[1] + copy <= east && path.down[0] >= north && path.down[1] <= south;
    // What lies outside is pressed onto the edge, which keeps a ring whole and out of sight there.
    const { x, y } = isWithin ? path : cutTo(cutTo(path, 'x', west - copy, east - copy, true), 'y', north, south, true);
    if (line.x.length) addPoint(line, NaN, NaN);
    for (let i = 0; i < x.length; i++) {
      camera.look(x[i] + copy, y[i]);
      if (!Number.isNaN(camera.x)) addPoint(line, camera.x, camera.y);
    }
  }

  return {
    id,
    order,
    box,
    camera,
    clip: box,
    key: JSON.stringify([view, box]),
    points(places) {
      const others = copiesBetween(west - camera.east - 0.5, east - camera.east + 0.5).filter(Boolean);
      if (!known.has(places))
        known.set(
          places,
          [0, ...others].map((copy) => project(sharesOf(places), copy)),
        );
      return known.get(places) as Pixels[];
    },
    trace(shape) {
      const line = emptyLine();
      for (const path of flattened(shape)) {
        if (!(path.down[1] >= north && path.down[0] <= south)) continue;
        for (const copy of copiesBetween(west - path.across[1], east - path.across[0])) addPath(line, path, copy);
      }
      return line;
    },
    placeAt: (x, y) => camera.placeAt(x, y),
  };
}
