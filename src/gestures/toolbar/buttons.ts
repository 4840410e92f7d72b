// The tool bar's buttons, by Plotly's names for them.
import { set, splice } from '../../figure/changes.js';
import { isPlainObject, own } from '../../figure/equal.js';
import { getAt } from '../../figure/path.js';
import { ACTIVE_SHAPE, type Host } from '../../pipeline/host.js';
import type { Plot } from '../../pipeline/plot.js';
import { autorangeChanges, movable, rangeChanges, scaled, settingsOf } from '../ranges.js';
import { resetAxes } from '../zones.js';

export interface Button {
  name: string;
  title: string;
  /** A path that is stroked in a box of 16 by 16, or an app's icon in Plotly's form. */
  icon:
    string | { path?: string; width?: number; height?: number; ascent?: number; descent?: number; transform?: string };
  pressed?: boolean;
  /** Whether it is there without being asked for. */
  usual?: boolean;
  run(): unknown;
}

export interface Commands {
  element: HTMLElement;
  saveImage(): void;
  toggleTable(): void;
}

const SQUARE = 'M2 2h12v12H2z';
const ALIASES: Record<string, string[]> = {
  togglehover: ['hoverclosestcartesian'],
  v1hovermode: ['hoverclosestcartesian', 'hovercomparecartesian'],
  zoominout: ['zoomin2d', 'zoomout2d'],
};

function builtIn(host: Host, plot: Plot, commands: Commands): Button[][] {
  const { layout, config, locale } = plot;
  const axes = movable(plot, plot.axes.values());
  const zoomable = axes.length > 0 || [...plot.units.keys()].some((name) => name.includes('.'));
  const selectable = plot.series.some(
    ({ type, trace }) => type.select && /markers|text|undefined/.test(`${own(trace, 'mode')}`),
  );
  const enabled = (feature: string): typeof axes =>
    axes.filter((axis) => !`${own(settingsOf(plot, axis), 'modebardisable')}`.includes(feature));
  const mode = (
    attribute: 'dragmode' | 'hovermode',
    value: string,
    name: string,
    title: string,
    icon: string,
    usual?: boolean,
  ): Button => ({
    name,
    title,
    icon,
    usual,
    pressed: layout[attribute] === value,
    run: () => host.apply([set(`layout.${attribute}`, value)], 'tool'),
  });
  const tool = (name: string, title: string, icon: string, usual?: boolean): Button =>
    mode('dragmode', name.replace('2d', ''), name, title, icon, usual);
  const zoom = (factor: number) => (): boolean =>
    host.apply(rangeChanges(plot, enabled('zoominout'), scaled(factor)), 'zoom');
  const spikes = [...plot.axes.values()].some((axis) => settingsOf(plot, axis).showspikes);
  const erase = (): void => {
    const index = plot.view.get(ACTIVE_SHAPE) as number;
    const shape = index >= 0 && getAt(host.figure, ['layout', 'shapes', index]);
    host.setView(ACTIVE_SHAPE, undefined);
    if (shape) host.apply([splice('layout.shapes', index, [], [shape])], 'shape');
  };
  const saving =
    config.toImageButtonOptions.format === 'png' ? locale.t('Download plot as a PNG') : locale.t('Download plot');
  return [
    [
      { name: 'toImage', title: saving, icon: 'M8 2v8M5 7l3 3 3-3M2 11v3h12v-3', usual: true, run: commands.saveImage },
      {
        name: 'table',
        title: locale.t('Show data table'),
        icon: `${SQUARE}M2 6h12M2 10h12M6 2v12`,
        usual: plot.series.length > 0,
        run: commands.toggleTable,
      },
    ],
    [
      tool('zoom2d', locale.t('Zoom'), 'M7 2a5 5 0 1 0 .01 0M10.6 10.6L14 14', zoomable),
      tool(
        'pan2d',
        locale.t('Pan'),
        'M8 1v14M1 8h14M6 3l2-2 2 2M6 13l2 2 2-2M3 6L1 8l2 2M13 6l2 2-2 2',
        axes.length > 0,
      ),
      tool(
        'select2d',
        locale.t('Box Select'),
        'M2 4V2h2M7 2h2M12 2h2v2M14 7v2M14 12v2h-2M9 14H7M4 14H2v-2M2 9V7',
        selectable,
      ),
      tool('lasso2d', locale.t('Lasso Select'), 'M5 10C0 8 2 2 8 2s8 6 3 8c-2 1-4 1-6 0s-2 2 0 2-0 3-2 3', selectable),
      tool('ruler', locale.t('Ruler'), 'M1 11L11 1l4 4L5 15zM4 8l2 2M6 6l1 1M8 4l2 2', plot.axes.size > 0),
      tool('drawline', locale.t('Draw line'), 'M2 14L14 2'),
      tool('drawopenpath', locale.t('Draw open freeform'), 'M2 12C4 0 7 3 8 8s4 7 6-4'),
      tool('drawclosedpath', locale.t('Draw closed freeform'), 'M2 6l5-4 7 3-3 4 1 5-8-1z'),
      tool('drawcircle', locale.t('Draw circle'), 'M8 2a6 6 0 1 0 .01 0'),
      tool('drawrect', locale.t('Draw rectangle'), 'M2 4h12v8H2z'),
      {
        name: 'eraseshape',
        title: locale.t('Erase active shape'),
        icon: 'M6 14l-4-4 8-8 4 4-8 8h8M5 7l4 4',
        run: erase,
      },
    ],
    [
      {
        name: 'zoomIn2d',
        title: locale.t('Zoom in'),
        icon: `${SQUARE}M5 8h6M8 5v6`,
        usual: enabled('zoominout').length > 0,
        run: zoom(0.5),
      },
      {
        name: 'zoomOut2d',
        title: locale.t('Zoom out'),
        icon: `${SQUARE}M5 8h6`,
        usual: enabled('zoominout').length > 0,
        run: zoom(2),
      },
      {
        name: 'autoScale2d',
        title: locale.t('Autoscale'),
        icon: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4M2 2l4 4M14 2l-4 4M14 14l-4-4M2 14l4-4',
        usual: enabled('autoscale').length > 0,
        run: () => host.apply(autorangeChanges(plot, enabled('autoscale')), 'reset'),
      },
      {
        name: 'resetScale2d',
        title: locale.t('Reset axes'),
        icon: 'M1 8l7-6 7 6M3 7v7h4v-4h2v4h4V7',
        usual: zoomable,
        run: () => resetAxes(host),
      },
    ],
    [
      {
        name: 'toggleSpikelines',
        title: locale.t('Toggle Spike Lines'),
        icon: 'M11 3a2 2 0 1 0 .01 0M11 9v1M11 13v1M7 5H6M3 5H2',
        pressed: spikes,
        run: () =>
          host.apply(
            [...plot.axes.values()].map(({ name }) => set(`layout.${name}.showspikes`, !spikes)),
            'tool',
          ),
      },
      mode('hovermode', 'closest', 'hoverClosestCartesian', locale.t('Show closest data on hover'), 'M1 8l4-3h10v6H5z'),
      mode(
        'hovermode',
        'x',
        'hoverCompareCartesian',
        locale.t('Compare data on hover'),
        'M1 4l4-2h10v4H5zM1 12l4-2h10v4H5z',
      ),
    ],
  ];
}

/** Whether a name in `config` or `layout.modebar` means this button: `zoomIn2d`, `zoomin` and `zoominout` all do. */
function means(word: unknown, { name }: Button): boolean {
  const [asked, full] = [`${word}`.toLowerCase(), name.toLowerCase()];
  return (
    [full, full.replace(/2d$|cartesian$/, '')].includes(asked) ||
    !!(own(ALIASES, asked) as string[] | undefined)?.includes(full)
  );
}

export function buttonsOf(host: Host, plot: Plot, commands: Commands): Button[][] {
  const { config, layout } = plot;
  const groups = builtIn(host, plot, commands);
  const listOf = (...lists: unknown[]): unknown[] => lists.flat(2).filter(Boolean);
  const custom = (item: unknown): Button[] => {
    if (!isPlainObject(item) || typeof item.click !== 'function') return [];
    const { name, title = name, icon, click } = item;
    return [
      {
        name: `${name}`,
        title: `${title}`,
        icon: isPlainObject(icon) ? icon : 'M8 4a4 4 0 1 0 .01 0',
        run: () => click(commands.element),
      },
    ];
  };
  if (Array.isArray(config.modeBarButtons)) {
    return config.modeBarButtons.map((group) =>
      listOf(group).flatMap((item) => groups.flat().find((button) => means(item, button)) ?? custom(item)),
    );
  }
  const added = listOf(config.modeBarButtonsToAdd, layout.modebar.add);
  const removed = listOf(config.modeBarButtonsToRemove, layout.modebar.remove);
  const wanted = (button: Button): boolean =>
    (button.usual || added.some((word) => means(word, button))) && !removed.some((word) => means(word, button));
  return [...groups.map((group) => group.filter(wanted)), added.flatMap(custom)].filter(({ length }) => length);
}
