// A bar for each colour scale that has `showscale`.
import {
  anchoredMargins,
  anchorOf,
  type Attributes,
  BAND,
  type CalculatedPlot,
  type ColorScale,
  defineComponent,
  dragAnchored,
  type DrawingPlot,
  getAt,
  type Layer,
  type LayoutDefaults,
  type MarginRequest,
  nestedAt,
  objectOr,
  own,
  type Plot,
  resolveObject,
  retypable,
} from '../../../entries/plugin.js';
import { colorbarAttributes, colorbarDefaults, type ColorbarSettings } from './attributes.js';
import { type Colorbar, placeColorbar, type PlacedColorbar } from './layout.js';

/** A bar on top of the plot asks for this many times its height, which leaves room for the figure's title. */
const TITLE_ROOM = 1.5;

const isOnTop = ({ orientation, y, yanchor, yref }: ColorbarSettings): boolean =>
  orientation === 'h' && y >= 1 && yanchor === 'bottom' && yref === 'paper';

/** Resolves a scale's `colorbar`. That of a `coloraxis` is written into the layout. */
function resolveColorbar(plot: CalculatedPlot, scale: ColorScale, context: LayoutDefaults): Colorbar {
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

function layerOf(plot: DrawingPlot, { path, settings, box, marks, title }: PlacedColorbar): Layer {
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

const SCALE_OWNERS = ['', 'marker.', 'marker.line.', 'line.'];

export const colorbar = defineComponent({
  name: 'colorbar',
  loadedBy: {
    traces: SCALE_OWNERS.flatMap((owner) => ['showscale', 'colorbar', 'coloraxis'].map((name) => owner + name)),
    // A template may ask for the bar of any colours that are numbers.
    traceArrays: ['marker.color'],
  },
  calculate: (plot, _resolved, context): Colorbar[] =>
    plot.colorScales.filter(({ settings }) => settings.showscale).map((scale) => resolveColorbar(plot, scale, context)),
  place: (plot, bars): PlacedColorbar[] => bars.map((bar) => placeColorbar(plot, bar)),
  headroom: (bars) => bars.find(({ settings }) => isOnTop(settings))?.box.height,
  margins: (plot, bars) => bars.flatMap((bar) => marginsOf(plot, bar)),
  traceValues: (_plot, bars) =>
    bars.flatMap(({ path, settings, scale }): [number, Attributes][] => {
      const [owner, ...under] = path.split('.');
      return owner === 'layout' ? [] : [[scale.series.index, nestedAt(under.join('.'), settings)]];
    }),
  draw: (plot, bars) => bars.map((bar) => layerOf(plot, bar)),
});

export const bundling = 'script';
