// Zooming a polar subplot, and dragging its axes.
import {
  type Behaviour,
  boxPath,
  type Change,
  clamp,
  type DrawingPlot,
  grow,
  type Mark,
  modulo,
  type Pointer,
  previewedDrag,
  RADIANS,
  reachAt,
  resetView,
  ringPath,
  set,
  spotAt,
  TRANSPARENT,
  type Zone,
} from '../../../entries/plugin.js';
import { bearingOf, type Polar, type PolarFrame } from './frame.js';

/** In pixels: the depth of the handles, and the narrowest ring that zooms. */
const [HANDLE, LEAST_ZOOM] = [30, 8];
const SHADE = 'rgba(0,0,0,0.3)';

/** Shows the range between two distances from the centre. */
function rangeChanges({ id, r }: PolarFrame, radii: number[]): Change[] {
  const range = radii.map((radius) => r.linearToRange(r.pixelToLinear(radius)));
  return [set(`layout.${id}.radialaxis.range`, range), set(`layout.${id}.radialaxis.autorange`, false)];
}

/** Scales the radial range about its inner end, since the centre of a polar subplot stays where it is. */
export const scaleChanges = (frame: PolarFrame, factor: number): Change[] =>
  rangeChanges(frame, [frame.r.from, frame.r.from + (frame.r.to - frame.r.from) * factor]);

/** A drag marks a ring, which then fills the subplot. */
export function zoom(frame: PolarFrame): Zone {
  const { id, r, corners } = frame;
  const levelOf = (pointer: Pointer): number => {
    const [radius, angle] = bearingOf(frame, pointer);
    const level = clamp(radius / reachAt(corners, angle), r.from, r.to);
    return level < r.from + LEAST_ZOOM ? r.from : level;
  };
  return {
    cursor: 'crosshair',
    scrolls: true,
    drag(host, start) {
      const ringTo = (pointer: Pointer): number[] => [start, pointer].map(levelOf).sort((a, b) => a - b);
      const cancel = (): void => host.setView(id, undefined);
      return {
        cancel,
        move: (pointer) => host.setView(id, ringTo(pointer)),
        end(pointer) {
          const ring = ringTo(pointer);
          cancel();
          if (ring[1] - ring[0] >= LEAST_ZOOM) host.apply(rangeChanges(frame, ring), 'zoom');
        },
      };
    },
  };
}

/** A ring around the subplot turns it. A square at each end of the radial axis moves that end, or turns the axis. */
export function handles(plot: DrawingPlot, { id, frame, settings, angle }: Polar): Mark[] {
  const { centre, r, sector, corners } = frame;
  const turning =
    (path: string, from: number, start: Pointer) =>
    (pointer: Pointer): Change[] => {
      const turned = from + bearingOf(frame, pointer)[1] - bearingOf(frame, start)[1];
      return [set(`layout.${id}.${path}`, modulo(turned + 180, 360) - 180)];
    };
  const handle = (name: string, d: string, drag: Behaviour['drag']): Mark | [] => {
    const control =
      plot.layout.dragmode && plot.control({ id: `${id} ${name}`, cursor: 'move' }, { drag, doublePress: resetView });
    return control ? { kind: 'group', control, marks: [{ kind: 'path', d, fill: TRANSPARENT }] } : [];
  };
  const ends = [r.from - HANDLE / 2, r.to + HANDLE / 2].flatMap((radius, end) =>
    // With no hole, the inner square would cover the data.
    !settings.radialaxis.visible || radius < 0
      ? []
      : handle(
          `end ${end}`,
          boxPath(grow({ ...spotAt(centre, radius, angle), width: 0, height: 0 }, HANDLE / 2)),
          (host, start) =>
            previewedDrag(host, 'zoom', (pointer) => {
              const [dx, dy] = [pointer.x - start.x, start.y - pointer.y];
              const out = dx * Math.cos(angle * RADIANS) + dy * Math.sin(angle * RADIANS);
              if (Math.abs(out) < Math.hypot(dx, dy) / 2) return turning('radialaxis.angle', angle, start)(pointer);
              const radii = [r.from, r.to];
              radii[end] = end ? Math.max(r.to - out, r.from + 1) : Math.min(r.from - out, r.to - 1);
              return rangeChanges(frame, radii);
            }),
        ),
  );
  const ring = plot.view.get(id) as number[] | undefined;
  const shade =
    ring && ringPath(centre, [r.from, ring[0]], sector, corners) + ringPath(centre, [ring[1], r.to], sector, corners);
  return [
    handle('rotation', ringPath(centre, [r.to, r.to + HANDLE], sector, corners), (host, start) =>
      previewedDrag(host, 'pan', turning('angularaxis.rotation', settings.angularaxis.rotation, start)),
    ),
    ends,
    shade ? ({ kind: 'path', d: shade, fill: SHADE } as const) : [],
  ].flat();
}
