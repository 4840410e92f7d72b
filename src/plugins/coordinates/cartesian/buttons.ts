// The tool bar's buttons for x and y axes, by Plotly's names for them.
import {
  ACTIVE_SHAPE,
  type Axis,
  type GestureContext,
  getAt,
  modeButton,
  own,
  panToolButton,
  type Plot,
  resetButton,
  set,
  splice,
  type ToolButton,
  zoomToolButton,
} from '../../../entries/plugin.js';
import { autorangeChanges, axesIn, movable, rangeChanges, scaled, settingsOf } from './range-changes.js';

const SQUARE = 'M2 2h12v12H2z';

function eraseActiveShape(plot: Plot, host: GestureContext): void {
  const index = plot.view.get(ACTIVE_SHAPE) as number;
  const shape = index >= 0 && getAt(host.figure, ['layout', 'shapes', index]);
  host.setView(ACTIVE_SHAPE, undefined);
  if (shape) host.apply([splice('layout.shapes', index, [], [shape])], 'shape');
}

/** These are offered here, since the code of the ruler and of shapes is loaded only once a tool is chosen. */
function drawingButtons(plot: Plot, host: GestureContext): ToolButton[] {
  const { locale } = plot;
  const tool = (name: string, title: string, icon: string, usual?: boolean): ToolButton =>
    modeButton(plot, host, 'dragmode', name, { name, group: 'draw', title, icon, usual });
  return [
    tool('ruler', locale.t('Ruler'), 'M1 11L11 1l4 4L5 15zM4 8l2 2M6 6l1 1M8 4l2 2', axesIn(plot).length > 0),
    tool('drawline', locale.t('Draw line'), 'M2 14L14 2'),
    tool('drawopenpath', locale.t('Draw open freeform'), 'M2 12C4 0 7 3 8 8s4 7 6-4'),
    tool('drawclosedpath', locale.t('Draw closed freeform'), 'M2 6l5-4 7 3-3 4 1 5-8-1z'),
    tool('drawcircle', locale.t('Draw circle'), 'M8 2a6 6 0 1 0 .01 0'),
    tool('drawrect', locale.t('Draw rectangle'), 'M2 4h12v8H2z'),
    {
      name: 'eraseshape',
      group: 'draw',
      title: locale.t('Erase active shape'),
      icon: 'M6 14l-4-4 8-8 4 4-8 8h8M5 7l4 4',
      run: () => eraseActiveShape(plot, host),
    },
  ];
}

function viewButtons(plot: Plot, host: GestureContext, axes: Axis[]): ToolButton[] {
  const { locale } = plot;
  const [zoomed, fitted] = ['zoominout', 'autoscale'].map((feature) =>
    axes.filter((axis) => !`${own(settingsOf(plot, axis), 'modebardisable')}`.includes(feature)),
  );
  const zoom = (name: string, title: string, sign: string, factor: number): ToolButton => ({
    name,
    aliases: ['zoominout'],
    group: 'view',
    title,
    icon: SQUARE + sign,
    usual: zoomed.length > 0,
    run: () => host.apply(rangeChanges(plot, zoomed, scaled(factor)), 'zoom'),
  });
  return [
    zoom('zoomIn2d', locale.t('Zoom in'), 'M5 8h6M8 5v6', 0.5),
    zoom('zoomOut2d', locale.t('Zoom out'), 'M5 8h6', 2),
    {
      name: 'autoScale2d',
      group: 'view',
      title: locale.t('Autoscale'),
      icon: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4M2 2l4 4M14 2l-4 4M14 14l-4-4M2 14l4-4',
      usual: fitted.length > 0,
      run: () => host.apply(autorangeChanges(plot, fitted), 'reset'),
    },
    resetButton(plot, host, axes.length > 0),
  ];
}

function hoverButtons(plot: Plot, host: GestureContext): ToolButton[] {
  const { locale } = plot;
  const axes = axesIn(plot);
  const hasSpikes = axes.some((axis) => settingsOf(plot, axis).showspikes);
  const toggleSpikes = axes.map(({ name }) => set(`layout.${name}.showspikes`, !hasSpikes));
  const mode = (value: string, name: string, title: string, icon: string, ...aliases: string[]): ToolButton =>
    modeButton(plot, host, 'hovermode', value, {
      name: `${name}Cartesian`,
      aliases: [name, 'v1hovermode', ...aliases],
      group: 'hover',
      title,
      icon,
    });
  return [
    {
      name: 'toggleSpikelines',
      group: 'hover',
      title: locale.t('Toggle Spike Lines'),
      icon: 'M11 3a2 2 0 1 0 .01 0M11 9v1M11 13v1M7 5H6M3 5H2',
      pressed: hasSpikes,
      run: () => host.apply(toggleSpikes, 'tool'),
    },
    mode('closest', 'hoverClosest', locale.t('Show closest data on hover'), 'M1 8l4-3h10v6H5z', 'togglehover'),
    mode('x', 'hoverCompare', locale.t('Compare data on hover'), 'M1 4l4-2h10v4H5zM1 12l4-2h10v4H5z'),
  ];
}

export function buttons(plot: Plot, host: GestureContext): ToolButton[] {
  const axes = movable(plot, axesIn(plot));
  return [
    zoomToolButton(plot, host, axes.length > 0),
    panToolButton(plot, host, axes.length > 0),
    ...drawingButtons(plot, host),
    ...viewButtons(plot, host, axes),
    ...hoverButtons(plot, host),
  ];
}
