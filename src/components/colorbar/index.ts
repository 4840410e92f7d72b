// A bar for each colour scale that has `showscale`.
import { own } from '../../figure/equal.js';
import { getAt } from '../../figure/path.js';
import type { Attributes } from '../../figure/types.js';
import { anchoredMargins, anchorOf, dragAnchored } from '../../pipeline/anchored.js';
import type { ColorScale } from '../../pipeline/color-scales.js';
import { defineComponent, type LayoutDefaults, type MarginRequest } from '../../pipeline/component.js';
import { overlay } from '../../pipeline/overlay.js';
import type { Plot } from '../../pipeline/plot.js';
import { retypable } from '../../pipeline/retype.js';
import { BAND, type Layer } from '../../scene/marks.js';
import { objectOr, resolveObject } from '../../schema/resolve.js';
import { colorbarAttributes, colorbarDefaults, type ColorbarSettings } from './attributes.js';
import { type Colorbar, placeColorbar, type PlacedColorbar } from './layout.js';

const colorbars = new WeakMap<Plot, Colorbar[]>();
const placed = new WeakMap<Plot, PlacedColorbar[]>();

/** A bar on top of the plot asks for this many times its height, which leaves room for the figure's title. */
const TITLE_ROOM = 1.5;

const isOnTop = ({ orientation, y, yanchor, yref }: ColorbarSettings): boolean =>
  orientation === 'h' && y >= 1 && yanchor === 'bottom' && yref === 'paper';

/** Resolves a scale's `colorbar`, and shows the result in the resolved figure. */
function resolveColorbar(plot: Plot, scale: ColorScale, context: LayoutDefaults): Colorbar {
  const path = `${scale.path}.colorbar`;
  const [owner, ...under] = path.split('.');
  const { series } = scale;
  const shared = owner === 'layout';
  const given = getAt(shared ? context.given : series.given, under);
  const settings = shared
    ? context.part(under.join('.'), colorbarAttributes)
    : resolveObject(colorbarAttributes, given, getAt(series.template, under), path, plot);
  colorbarDefaults(settings, objectOr(given), plot.layout);
  if (shared) Object.assign(own(plot.layout, under[0]) as object, { colorbar: settings });
  else {
    const patch = under.reduceRight<Attributes>((inner, key) => ({ [key]: inner }), settings);
    plot.traces[series.index] = overlay(plot.traces[series.index], patch);
  }
  return { path, settings, scale };
}

/** Sizes that are shares of the plot area shrink with it, so they ask for room at their own ends. */
function marginsOf(plot: Plot, { settings, box, thickness }: PlacedColorbar): MarginRequest[] {
  const upright = settings.orientation === 'v';
  const requests = anchoredMargins(plot, settings, box.width, box.height, upright);
  if (requests[0].reserve) return requests;
  const lengthwise = settings.lenmode === 'fraction' ? [settings.len, 0] : [0, upright ? box.height : box.width];
  const depth = upright ? box.width : box.height;
  const crosswise = settings.thicknessmode === 'fraction' ? [settings.thickness, depth - thickness] : [0, depth];
  const [[wide, width], [high, height]] = upright ? [crosswise, lengthwise] : [lengthwise, crosswise];
  const [across, down] = anchorOf(settings);
  const { x, y } = settings;
  return [
    { x: [x - across * wide, x + (1 - across) * wide], left: across * width, right: (1 - across) * width },
    {
      y: [y - (1 - down) * high, y + down * high],
      bottom: (1 - down) * height,
      top: down * height * (isOnTop(settings) ? TITLE_ROOM : 1),
    },
  ];
}

function layerOf(plot: Plot, { path, settings, box, marks, title }: PlacedColorbar): Layer {
  const { colorbarPosition, colorbarTitleText } = plot.config.edits;
  const control = colorbarPosition
    ? plot.control({ id: path, cursor: 'move' }, { drag: dragAnchored(plot, path, settings, box, 'control') })
    : undefined;
  const titles = title ? [retypable(plot, colorbarTitleText, `${path}.title.text`, settings.title.text, title)] : [];
  return {
    key: `colorbar ${path}`,
    order: [BAND.info, 1, 1],
    marks: [{ kind: 'group', x: Math.round(box.x), y: Math.round(box.y), marks: [...marks, ...titles], control }],
  };
}

export const colorbar = defineComponent({
  name: 'colorbar',
  prepare(plot, context) {
    colorbars.set(
      plot,
      plot.colorScales
        .filter(({ settings }) => settings.showscale)
        .map((scale) => resolveColorbar(plot, scale, context)),
    );
  },
  place(plot) {
    const bars = (colorbars.get(plot) ?? []).map((bar) => placeColorbar(plot, bar));
    placed.set(plot, bars);
    plot.headroom = bars.find(({ settings }) => isOnTop(settings))?.box.height;
  },
  margins: (plot) => (placed.get(plot) ?? []).flatMap((bar) => marginsOf(plot, bar)),
  draw: (plot) => (placed.get(plot) ?? []).map((bar) => layerOf(plot, bar)),
});
