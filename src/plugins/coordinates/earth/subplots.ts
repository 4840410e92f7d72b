// What outline maps and tiled maps do alike as subplots.
import {
  type Attributes,
  type Change,
  contains,
  type Coordinates,
  type Domain,
  type GestureContext,
  type LayoutDefaults,
  type Magnification,
  own,
  panToolButton,
  type Plot,
  type Pointer,
  previewedDrag,
  resetButton,
  resetView,
  type ResolvedPlot,
  type ToolButton,
  type ViewStep,
  type Zone,
} from '../../../entries/plugin.js';
import type { EarthFrame } from './frame.js';

/** The ids of the maps that traces ask for. A trace with no data still asks for its map. */
export function mapIdsOf(plot: ResolvedPlot, coordinates: string): string[] {
  const ids = plot.traces.flatMap((trace, index) => {
    const type = plot.plugins.traceTypes.get(trace.type);
    const isAsking = type?.coordinates === coordinates && own(own(plot.figure.data, `${index}`), 'visible') !== false;
    return isAsking ? plot.plugins.coordinatesOf(type).subplotOf(trace) : [];
  });
  return [...new Set(ids)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** Maps with no place of their own lie one above the other. In a figure of nothing but maps, a drag pans. */
export function shareLayout(plot: ResolvedPlot, context: LayoutDefaults, domains: Domain[]): void {
  domains.forEach((domain, i) => {
    if (!plot.grid || domain.row === undefined) domain.y ??= [i / domains.length, (i + 1) / domains.length];
    if (!plot.grid) domain.x ??= [0, 1];
  });
  const hasOnlyMaps = plot.listed.every(({ type }) => type.coordinates === 'geo' || type.coordinates === 'map');
  if (domains.length && hasOnlyMaps && !context.isSet('dragmode')) plot.layout.dragmode = 'pan';
}

export interface PlacedMap {
  frame: EarthFrame;
  /** The edit that moves and scales the picture so. */
  moved(by: Magnification): Change[];
  /** The edit that a drag with Control makes, if that is another. */
  turned?(dx: number, dy: number): Change[];
}

/** About the middle of each map. */
const stepChanges = (maps: PlacedMap[], { factor, by }: ViewStep): Change[] =>
  maps.flatMap(({ frame: { box }, moved }) =>
    moved({
      factor,
      x: (box.x + box.width / 2) * (1 - factor) - by.x,
      y: (box.y + box.height / 2) * (1 - factor) - by.y,
    }),
  );

function zoneOf({ layout, config }: Plot, { frame, moved, turned }: PlacedMap, flags: string[]): Zone {
  const changesTo = (start: Pointer, { x, y }: Pointer): Change[] =>
    turned && start.ctrl ? turned(x - start.x, y - start.y) : moved({ factor: 1, x: start.x - x, y: start.y - y });
  return {
    frame,
    scrolls: !layout.dragmode,
    ...(config.doubleClick && { doublePress: resetView }),
    ...(layout.dragmode && {
      cursor: 'move',
      drag: (host, start) => previewedDrag(host, 'pan', (pointer) => changesTo(start, pointer)),
      magnify: moved,
      scrollZoom: { flags, usual: true },
    }),
  };
}

function buttonsOf(plot: Plot, host: GestureContext, maps: PlacedMap[], suffix: string): ToolButton[] {
  const zoom = (name: string, title: string, sign: string, factor: number): ToolButton => ({
    name: name + suffix,
    group: 'view',
    title,
    icon: `M2 2h12v12H2z${sign}`,
    usual: true,
    run: () => host.apply(stepChanges(maps, { factor, by: { x: 0, y: 0 } }), 'zoom'),
  });
  return [
    panToolButton(plot, host, true),
    zoom('zoomIn', plot.locale.t('Zoom in'), 'M5 8h6M8 5v6', 0.5),
    zoom('zoomOut', plot.locale.t('Zoom out'), 'M5 8h6', 2),
    resetButton(plot, host, true),
  ];
}

type InputHooks<M> = Pick<
  Coordinates<EarthFrame, unknown, unknown, unknown, unknown, M[]>,
  'zoneAt' | 'navigate' | 'describeRegion' | 'buttons'
>;

/** `flags` are the words of `config.scrollZoom` for this kind of map, and `suffix` ends the names of its buttons. */
export const inputHooks = <M extends PlacedMap>(flags: string[], suffix: string): InputHooks<M> => ({
  zoneAt(plot, { x, y }, maps) {
    const map = maps.findLast(({ frame }) => contains(frame.box, x, y));
    return map && zoneOf(plot, map, flags);
  },
  navigate: (_plot, step, maps) => stepChanges(maps, step),
  describeRegion(_plot, { subplot, x, y }, isBox, maps): { detail: Attributes } | undefined {
    const frame = maps.find((map) => map.frame.id === subplot)?.frame;
    if (!frame) return undefined;
    if (!isBox) return { detail: { lassoPoints: { [subplot]: x.map((across, i) => frame.placeAt(across, y[i])) } } };
    const corners = [Math.min, Math.max].map((end) => frame.placeAt(end(...x), end(...y)));
    return { detail: { range: { [subplot]: corners } } };
  },
  buttons: (plot, host, maps) => (maps.length ? buttonsOf(plot, host, maps, suffix) : []),
});
