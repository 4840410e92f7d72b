// A drop-down menu: its head, and the list that opens from it and scrolls when it is longer than the room.
import {
  type Behaviour,
  type Box,
  boxMark,
  clamp,
  type DrawingPlot,
  type GestureContext,
  grow,
  type Mark,
  plainText,
  type Pointer,
} from '../../../entries/plugin.js';
import { menuButton, type MenuChooser, pressButton, type Row } from './menu.js';

/** The view state of an open list. */
interface Open {
  /** Among the visible items. */
  highlighted: number;
  /** In pixels; with none, as far as shows the highlighted item. */
  scroll?: number;
}

const ARROWS = { down: '▼', up: '▲', left: '◄', right: '►' };
const LIST_GAP = 5;
const SCROLL_BAR = { width: 4, color: '#808BA4' };
const MOVES = new Map(
  Object.entries({ ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1, Home: -Infinity, End: Infinity }),
);

const nameOf = (plot: DrawingPlot, { settings }: MenuChooser): string => settings.name ?? plot.locale.t('Menu');

export function drawHead(plot: DrawingPlot, chooser: MenuChooser, row: Row, head: Box): Mark {
  const { path, settings: menu } = chooser;
  const text = menu.buttons[menu.active]?.label ?? '';
  const open = (host: GestureContext, pointer?: Pointer): void => {
    host.setView(path, {
      highlighted: Math.max(
        0,
        row.items.findIndex(({ index }) => index === menu.active),
      ),
    });
    // A tap moves the focus after it has ended, which would close the list again.
    if (!pointer?.touch) host.focusControl(`${path}.list`);
  };
  const control = plot.control(
    {
      id: path,
      role: 'button',
      label: text ? `${nameOf(plot, chooser)}: ${plainText(text)}` : nameOf(plot, chooser),
      cursor: 'pointer',
      tabindex: 0,
      part: 'menu-button',
      aria: { haspopup: 'listbox', expanded: plot.view.has(path) },
    },
    { press: open, key: (host, key) => key.startsWith('Arrow') && (open(host), true) },
  );
  return menuButton(plot, menu, head, text, { arrow: ARROWS[menu.direction], control });
}

/** The box that the list shows in: beside the head, and no longer than the room there. */
function listBox({ width, height }: DrawingPlot, { settings }: MenuChooser, row: Row, head: Box): Box {
  const [along, side, end] = row.isVertical ? (['y', 'height', height] as const) : (['x', 'width', width] as const);
  const after = head[along] + head[side] + LIST_GAP;
  const room = { after: end - after - LIST_GAP, before: head[along] - 2 * LIST_GAP };
  let isAfter = settings.direction === 'down' || settings.direction === 'right';
  if ((isAfter ? room.after : room.before) < Math.min(row[side], 2 * head[side])) isAfter = room.after > room.before;
  const length = Math.min(row[side], isAfter ? room.after : room.before);
  return { ...head, [side]: length, [along]: isAfter ? after : head[along] - LIST_GAP - length };
}

export function drawList(plot: DrawingPlot, chooser: MenuChooser, row: Row, head: Box): Mark[] {
  const { path, settings: menu } = chooser;
  const state = plot.view.get(path) as Open | undefined;
  if (!state) return [];
  const { items } = row;
  const box = listBox(plot, chooser, row, head);
  const [along, side] = row.isVertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const highlighted = Math.min(state.highlighted, items.length - 1);
  const centred = items[highlighted][along] + (items[highlighted][side] - box[side]) / 2;
  const scroll = clamp(state.scroll ?? centred, 0, row[side] - box[side]);

  const hide = (host: GestureContext): void => host.setView(path, undefined);
  const close = (host: GestureContext): void => (hide(host), host.focusControl(path));
  const pick = (host: GestureContext, item: number): void => (
    close(host),
    pressButton(host, chooser, items[item].index)
  );
  const scrolling: Behaviour = {
    wheel: (host, pixels) => (host.setView(path, { highlighted, scroll: scroll + pixels }), true),
    drag: (host, start) => ({
      move: (pointer) => host.setView(path, { highlighted, scroll: scroll + start[along] - pointer[along] }),
      end() {},
    }),
  };
  const labelOf = (item: number): string => menu.buttons[items[item].index].label ?? '';

  function key(host: GestureContext, pressed: string): boolean {
    if (pressed === 'Escape') close(host);
    else if (MOVES.has(pressed)) {
      host.setView(path, { highlighted: clamp(highlighted + (MOVES.get(pressed) as number), 0, items.length - 1) });
    } else {
      // A letter goes to the next item that starts with it.
      const order = items.map((_, i) => (highlighted + 1 + i) % items.length);
      const next = order.find((item) => plainText(labelOf(item))[0]?.toLowerCase() === pressed.toLowerCase());
      if (next === undefined) return false;
      host.setView(path, { highlighted: next });
    }
    return true;
  }

  const marks: Mark[] = items.flatMap((item, i) => {
    const start = item[along] - scroll;
    if (start + item[side] < 0 || start > box[side]) return [];
    const aria = { selected: item.index === menu.active, setsize: items.length, posinset: i + 1 };
    const control = plot.control(
      {
        id: `${path}.list[${i}]`,
        role: 'option',
        label: plainText(labelOf(i)),
        cursor: 'pointer',
        part: 'menu-item',
        aria,
      },
      {
        ...scrolling,
        press: (host) => pick(host, i),
        hover: (host, inside) => inside && host.setView(path, { highlighted: i, scroll }),
      },
    );
    const place = { ...item, x: box.x, y: box.y, [along]: box[along] + start };
    return menuButton(plot, menu, place, labelOf(i), { lit: i === highlighted, control });
  });
  if (box[side] < row[side]) {
    const share = box[side] / row[side];
    const edge = { x: box.x + box.width, y: box.y + box.height };
    const bar = {
      x: edge.x - SCROLL_BAR.width,
      y: edge.y - SCROLL_BAR.width,
      width: SCROLL_BAR.width,
      height: SCROLL_BAR.width,
    };
    marks.push(
      boxMark(
        { ...bar, [along]: box[along] + scroll * share, [side]: box[side] * share },
        { fill: SCROLL_BAR.color },
        2,
      ),
    );
  }
  const aria = { activedescendant: `${path}.list[${highlighted}]` };
  const list = plot.control(
    { id: `${path}.list`, role: 'listbox', label: nameOf(plot, chooser), tabindex: -1, aria },
    { ...scrolling, key, blur: hide, press: (host, pointer) => pointer || pick(host, highlighted) },
  );
  const everywhere = boxMark({ x: 0, y: 0, width: plot.width, height: plot.height }, { fill: 'transparent' });
  return [
    { kind: 'group', marks: [everywhere], control: plot.control({ id: `${path}.outside` }, { press: close }) },
    { kind: 'group', marks, control: list, clip: grow(box, menu.borderwidth) },
  ];
}
