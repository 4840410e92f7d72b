// A menu's attributes, its size, and how one of its buttons looks and acts.
import {
  anything,
  boolean,
  type Box,
  choice,
  color,
  type Control,
  derived,
  font,
  type GestureContext,
  type GroupMark,
  integer,
  isDark,
  LINE_HEIGHT,
  list,
  mix,
  number,
  type Plot,
  type Resolved,
  string,
  type TextMark,
} from '../../../entries/plugin.js';
import { buttonMark } from '../controls/button.js';
import { choose, type Chooser, commandAttributes } from '../controls/commands.js';
import { anchorAttributes, padAttributes, type Size } from '../controls/placement.js';

export const menuAttributes = {
  visible: boolean(true),
  type: choice('dropdown|buttons'),
  direction: choice('down|up|left|right'),
  active: integer(0, -1),
  bindto: string(),
  showactive: boolean(true),
  buttons: list({ ...commandAttributes, args2: anything() }),
  ...anchorAttributes(-0.05, 'right', 1, 'top'),
  pad: padAttributes(0),
  font,
  bgcolor: color(derived),
  bordercolor: color('#BEC8D9'),
  borderwidth: number(1, 0),
};

export type Menu = Resolved<typeof menuAttributes> & { name?: string };
export type MenuChooser = Chooser & { settings: Menu };

export interface Row extends Size {
  /** Each visible button's index, and its box from the row's corner. */
  items: (Box & { index: number })[];
  isVertical: boolean;
  /** The size of a drop-down's head. */
  head: Size;
}

const SMALLEST = 30;
const TEXT_INSET = 12;
const TEXT_MARGIN = 3;
const ARROW = { room: 16, inset: 4 };
const GAP = 2;
const HIGHLIGHT = '#F4FAFF';

export function measureMenu({ measure }: Plot, menu: Menu): Row {
  const isVertical = menu.direction === 'down' || menu.direction === 'up';
  const items = menu.buttons.flatMap(({ visible, label = '' }, index) => {
    const text = measure(label, menu.font);
    const width = Math.ceil(Math.max(text.width + 2 * TEXT_INSET, SMALLEST));
    const height = Math.ceil(Math.max(text.lines * LINE_HEIGHT * menu.font.size, SMALLEST) + TEXT_MARGIN);
    return visible ? [{ index, x: 0, y: 0, width, height }] : [];
  });
  const most = (side: keyof Size): number => items.reduce((size, item) => Math.max(size, item[side]), 0);
  const head = { width: most('width') + (menu.type === 'dropdown' ? ARROW.room : 0), height: most('height') };
  const [along, side, across] = isVertical ? (['y', 'height', 'width'] as const) : (['x', 'width', 'height'] as const);
  let length = 0;
  for (const item of items) {
    item[across] = head[across];
    item[along] = length;
    length += item[side] + GAP;
  }
  return { ...head, [side]: length - GAP, items, isVertical, head };
}

export function menuButton(
  plot: Plot,
  menu: Menu,
  box: Box,
  text: string,
  { lit, arrow, control }: { lit?: boolean; arrow?: string; control?: Control },
): GroupMark {
  const { font, bgcolor } = menu;
  // Light text would vanish on the usual highlight.
  const highlight = isDark(font.color) || !isDark(bgcolor) ? HIGHLIGHT : mix(bgcolor, font.color, 0.25);
  const look = { fill: lit ? highlight : bgcolor, stroke: menu.bordercolor, width: menu.borderwidth, radius: 2 };
  const labels: Omit<TextMark, 'kind'>[] = [{ text, font, x: TEXT_INSET }];
  if (arrow) labels.push({ text: arrow, font, x: box.width - ARROW.inset, align: 'end' });
  return buttonMark(plot.measure, box, look, labels, control);
}

/** A second press on a button with `args2` runs those, and leaves no button active. */
export function pressButton(host: GestureContext, chooser: MenuChooser, index: number): void {
  const menu = chooser.settings;
  const button = menu.buttons[index];
  if (button.args2 && menu.active === index) return choose(host, chooser, { ...button, args: button.args2 }, -1);
  const showsNoState = button.method === 'animate' && menu.type === 'buttons' && !menu.showactive && !button.args2;
  choose(host, chooser, button, showsNoState ? undefined : index);
}
