import {
  anchoredMargins,
  BAND,
  defineComponent,
  type DrawingPlot,
  inheritFont,
  inkOn,
  type Layer,
  list,
  type Mark,
  plainText,
  type Plot,
} from '../../../entries/plugin.js';
import { choiceOf, followFigure } from '../controls/commands.js';
import { cornerOf, type Size } from '../controls/placement.js';
import { drawHead, drawList } from './dropdown.js';
import { measureMenu, type Menu, menuAttributes, menuButton, type MenuChooser, pressButton, type Row } from './menu.js';

function choosersOf(plot: Plot<{ updatemenus: Menu[] }>): MenuChooser[] {
  return plot.layout.updatemenus
    .map((settings, i) => ({ path: `layout.updatemenus[${i}]`, settings, commands: settings.buttons }))
    .filter(({ settings }) => settings.visible);
}

function paddedSize({ type, pad }: Menu, row: Row): Size {
  const { width, height } = type === 'dropdown' ? row.head : row;
  return { width: width + pad.l + pad.r, height: height + pad.t + pad.b };
}

function drawButtons(plot: DrawingPlot, chooser: MenuChooser, row: Row, x: number, y: number): Mark[] {
  const menu = chooser.settings;
  return row.items.map(({ index, ...box }) => {
    const id = `${chooser.path}.buttons[${index}]`;
    const { label = '' } = menu.buttons[index];
    const pressed = menu.showactive && menu.active === index;
    const control = plot.control(
      {
        id,
        role: 'button',
        label: nameOfButton(plot, menu.buttons[index], index),
        cursor: 'pointer',
        tabindex: 0,
        part: 'menu-button',
        aria: menu.showactive ? { pressed } : {},
      },
      {
        press: (host) => pressButton(host, chooser, index),
        hover: (host, inside) => host.setView(id, inside || undefined),
      },
    );
    const lit = pressed || plot.view.has(id);
    return menuButton(plot, menu, { ...box, x: x + box.x, y: y + box.y }, label, { lit, control });
  });
}

/** Buttons that play and pause often show only a sign. */
function nameOfButton({ locale }: Plot, { label = '', method, args }: Menu['buttons'][number], index: number): string {
  const name = plainText(label);
  if (/\p{L}/u.test(name) || method !== 'animate') return name || locale.t('Button {number}', { number: index + 1 });
  const frames = Array.isArray(args) && args[0];
  return Array.isArray(frames) && frames[0] == null ? locale.t('Pause') : frames ? name : locale.t('Play');
}

function drawMenu(plot: DrawingPlot, chooser: MenuChooser): Layer[] {
  const { path, settings: menu } = chooser;
  const row = measureMenu(plot, menu);
  const corner = cornerOf(plot, menu, paddedSize(menu, row));
  const [x, y] = [corner.x + menu.pad.l + menu.borderwidth, corner.y + menu.pad.t + menu.borderwidth];
  const layer = { key: path, order: [BAND.controls, 2] };
  if (menu.type === 'buttons') return [{ ...layer, marks: drawButtons(plot, chooser, row, x, y) }];
  const head = { x, y, ...row.head };
  return [
    { ...layer, marks: [drawHead(plot, chooser, row, head)] },
    { key: `${path}.list`, order: [BAND.controls, 3], marks: drawList(plot, chooser, row, head) },
  ];
}

export const updatemenus = defineComponent({
  name: 'updatemenus',
  attributes: { updatemenus: list(menuAttributes) },
  resolve({ layout }) {
    for (const menu of layout.updatemenus) {
      if (menu.bgcolor) menu.font.color ??= inkOn(layout, layout.font.color, menu.bgcolor);
      inheritFont(menu.font, layout.font);
      menu.bgcolor ??= layout.paper_bgcolor;
      menu.visible &&= menu.buttons.some(({ visible }) => visible);
      for (const button of menu.buttons) button.label ??= menu.bindto ? `${button.value ?? ''}` : '';
    }
  },
  finish: (plot) => choosersOf(plot).flatMap((chooser) => followFigure(plot, chooser, 'buttons')),
  margins: (plot) =>
    choosersOf(plot).flatMap(({ settings }) => {
      const { width, height } = paddedSize(settings, measureMenu(plot, settings));
      return anchoredMargins(plot, settings, width, height);
    }),
  choices: (plot) => choosersOf(plot).map((chooser) => choiceOf(plot, chooser)),
  draw: (plot) => choosersOf(plot).flatMap((chooser) => drawMenu(plot, chooser)),
});

export const bundling = 'script';
