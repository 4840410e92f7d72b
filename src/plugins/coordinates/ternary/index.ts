// The ternary subplots of a figure.
import {
  centreOf,
  defineCoordinates,
  numbered,
  panToolButton,
  reference,
  resetButton,
  resetView,
  zoomToolButton,
} from '../../../entries/plugin.js';
import { ternaryAttributes, ternaryDefaults, type TernarySettings } from './attributes.js';
import { drawTernary } from './draw.js';
import { placeTernary, type ResolvedTernary, shows, type Ternary } from './frame.js';
import { magnified, pan, zoom } from './gestures.js';
import { subplotsAskedFor } from './subplot-ids.js';

const TERNARY = 'ternary';

export const ternary = defineCoordinates({
  name: TERNARY,
  attributes: { ternary: numbered(ternaryAttributes) },
  traceAttributes: { subplot: reference(TERNARY, TERNARY) },
  view: { 'ternary.aaxis': ['min'], 'ternary.baxis': ['min'], 'ternary.caxis': ['min'] },
  subplotOf: ({ subplot }) => subplot,

  resolve: (plot, context): ResolvedTernary[] =>
    subplotsAskedFor(plot, TERNARY).map((id, i, { length }) => {
      const settings = context.numbered<TernarySettings>(id);
      const { domain } = settings;
      if (!plot.grid || domain.column === undefined) domain.x ??= [i / length, (i + 1) / length];
      ternaryDefaults(plot, id, settings);
      return { id, settings };
    }),
  place: (plot, subplots: ResolvedTernary[]) => subplots.map((subplot, rank) => placeTernary(plot, subplot, rank)),
  frameOf: ({ subplot }, placed) => (placed.find(({ id }) => id === subplot) as Ternary).frame,
  draw: (plot, placed) => placed.flatMap((subplot, rank) => drawTernary(plot, subplot, rank)),

  zoneAt({ layout: { dragmode }, config }, pointer, placed) {
    const frame = placed.findLast(({ frame }) => shows(frame, pointer))?.frame;
    return (
      frame && {
        frame,
        scrolls: true,
        magnify: (by) => magnified(frame, by),
        scrollZoom: { flags: [TERNARY] },
        ...(config.doubleClick && { doublePress: resetView }),
        ...(dragmode === 'zoom' ? zoom(frame) : dragmode === 'pan' && pan(frame)),
      }
    );
  },
  navigate: (_plot, { factor, by }, placed) =>
    placed.flatMap(({ frame }) => {
      const middle = { x: centreOf(frame.box).x, y: frame.box.y + (2 / 3) * frame.box.height };
      return magnified(frame, { factor, x: (1 - factor) * middle.x - by.x, y: (1 - factor) * middle.y - by.y });
    }),
  buttons: (plot, host, placed) =>
    placed.length ? [zoomToolButton, panToolButton, resetButton].map((button) => button(plot, host, true)) : [],
});
