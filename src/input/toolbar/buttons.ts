// Which buttons the tool bar has: those of every chart, those of its plugins, and an app's own.
import { groupBy } from '../../core/data/each.js';
import { isPlainObject, own } from '../../core/figure/equal.js';
import type { GestureContext, ToolButton } from '../../engine/gestures.js';
import { askParts } from '../../engine/parts.js';
import type { Plot } from '../../engine/plot.js';
import { modeButton, resetButton } from '../../kit/layout/tool-buttons.js';

export interface Commands {
  element: HTMLElement;
  saveImage(): void;
  toggleTable(): void;
}

const GROUPS: ToolButton['group'][][] = [['file'], ['navigate', 'select', 'draw'], ['view'], ['hover']];

function commonButtons(host: GestureContext, plot: Plot, commands: Commands): ToolButton[] {
  const { config, locale, series } = plot;
  const usual = series.some(({ type, trace }) => type.select && /markers|text|undefined/.test(`${own(trace, 'mode')}`));
  const selecting = (mode: string, title: string, icon: string): ToolButton =>
    modeButton(plot, host, 'dragmode', mode, { name: `${mode}2d`, group: 'select', title, icon, usual });
  return [
    {
      name: 'toImage',
      group: 'file',
      title:
        config.toImageButtonOptions.format === 'png' ? locale.t('Download plot as a PNG') : locale.t('Download plot'),
      icon: 'M8 2v8M5 7l3 3 3-3M2 11v3h12v-3',
      usual: true,
      run: commands.saveImage,
    },
    {
      name: 'table',
      group: 'file',
      title: locale.t('Show data table'),
      icon: 'M2 2h12v12H2zM2 6h12M2 10h12M6 2v12',
      usual: series.length > 0,
      run: commands.toggleTable,
    },
    selecting('select', locale.t('Box Select'), 'M2 4V2h2M7 2h2M12 2h2v2M14 7v2M14 12v2h-2M9 14H7M4 14H2v-2M2 9V7'),
    selecting('lasso', locale.t('Lasso Select'), 'M5 10C0 8 2 2 8 2s8 6 3 8c-2 1-4 1-6 0s-2 2 0 2-0 3-2 3'),
  ];
}

/** Every button that can be had, in its group. Of several with one name, one that is usual stands for all. */
function offered(host: GestureContext, plot: Plot, commands: Commands): ToolButton[][] {
  const all = [
    ...commonButtons(host, plot, commands),
    ...askParts(plot, (part, placed) => part.buttons?.(plot, host, placed)),
    resetButton(
      plot,
      host,
      plot.series.some(({ type }) => type.view),
    ),
  ];
  const distinct = [...groupBy(all, ({ name }) => name).values()].map(
    (same) => same.find(({ usual }) => usual) ?? same[0],
  );
  return GROUPS.map((groups) => groups.flatMap((name) => distinct.filter(({ group }) => group === name)));
}

/** Whether a name in `config` or `layout.modebar` means this button. Case does not count, nor does an ending `2d`. */
const means = (word: unknown, { name, aliases = [] }: ToolButton): boolean =>
  [name, name.replace(/2d$/, ''), ...aliases].some((each) => each.toLowerCase() === `${word}`.toLowerCase());

export function buttonsOf(host: GestureContext, plot: Plot, commands: Commands): ToolButton[][] {
  const { config, layout } = plot;
  const groups = offered(host, plot, commands);
  const listOf = (...lists: unknown[]): unknown[] => lists.flat(2).filter(Boolean);
  const custom = (item: unknown): ToolButton[] => {
    if (!isPlainObject(item) || typeof item.click !== 'function') return [];
    const { name, title = name, icon, click } = item;
    return [
      {
        name: `${name}`,
        group: 'hover',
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
  const wanted = (button: ToolButton): boolean =>
    (button.usual || added.some((word) => means(word, button))) && !removed.some((word) => means(word, button));
  return [...groups.map((group) => group.filter(wanted)), added.flatMap(custom)].filter(({ length }) => length);
}
