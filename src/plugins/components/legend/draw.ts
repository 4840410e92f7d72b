import {
  anchoredBox,
  type Behaviour,
  type Box,
  boxMark,
  clamp,
  dragAnchored,
  type DrawingPlot,
  type GestureContext,
  type GroupMark,
  grow,
  HIGHLIGHT,
  LINE_HEIGHT,
  type Mark,
  plainText,
  retypable,
  type TextMark,
} from '../../../entries/plugin.js';
import { type Arranged, GAP, type Slot, textStart, TITLE_PAD } from './arrange.js';
import type { LegendLayout, LegendSettings } from './attributes.js';
import { type Entry, hiddenLabels } from './entries.js';
import type { Owner } from './owners.js';
import { type Action, companionsOf, toggleLabel, toggleOwners } from './toggle.js';

export interface Legend {
  /** `legend`, `legend2` … */
  name: string;
  settings: LegendSettings;
  title: string;
  groups: Entry[][];
  /** Of every legend, and of this one. */
  allOwners: Owner[];
  owners: Owner[];
}

const HIDDEN_OPACITY = 0.5;
const SCROLL_BAR = { width: 6, margin: 4, least: 20, fill: '#808ba4' };

function entryBehaviour(plot: DrawingPlot<LegendLayout>, legend: Legend, entry: Entry): Behaviour {
  const { settings, allOwners, owners } = legend;
  const { label, owner } = entry;
  const chosen = (groupclick: string): Owner[] => companionsOf(entry, allOwners, groupclick === 'togglegroup');
  const act = (host: GestureContext, event: string, action: Action, groupclick: string): void => {
    if (
      !host.emit(
        event,
        { curveNumber: (owner.series?.origin ?? owner.series)?.index, ...(label !== undefined && { label }) },
        true,
      )
    )
      return;
    host.setView(HIGHLIGHT, undefined);
    const labels = legend.groups.flat().flatMap((other) => other.label ?? []);
    host.apply(
      label === undefined
        ? toggleOwners(action, chosen(groupclick), owners, !entry.hidden)
        : toggleLabel(action, label, labels, hiddenLabels(plot)),
      'legend',
    );
  };
  return {
    press: (host) => act(host, 'plot-legend-click', settings.itemclick, settings.groupclick),
    doublePress: settings.itemdoubleclick
      ? (host) => act(host, 'plot-legend-double-click', settings.itemdoubleclick, settings.groupdoubleclick)
      : undefined,
    hover(host, inside) {
      const traces = chosen(settings.groupclick).flatMap(({ series }) => series?.index ?? []);
      host.setView(HIGHLIGHT, inside && label === undefined && !entry.hidden ? traces : undefined);
    },
  };
}

function entryMark(
  plot: DrawingPlot<LegendLayout>,
  legend: Legend,
  slot: Slot,
  reveal: (host: GestureContext) => void,
): GroupMark {
  const { settings } = legend;
  const { entry, width, height, lines } = slot;
  const { owner, font, swatch } = entry;
  const line = LINE_HEIGHT * font.size;
  const text: TextMark = {
    kind: 'text',
    text: entry.text,
    font,
    x: swatch ? textStart(settings) : GAP,
    y: height / 2 + line * (0.8 - lines / 2),
  };
  const lift = { top: 1, middle: 0, bottom: -1 }[settings.valign] * Math.max(0, height - line - 3);
  const editable = plot.config.edits.legendText && !!swatch && entry.label === undefined;
  const inert = !swatch && settings.groupclick === 'toggleitem';
  const button: GroupMark = {
    kind: 'group',
    marks: [
      boxMark({ x: 0, y: 0, width: editable ? textStart(settings) : width, height }, { fill: 'transparent' }),
      {
        kind: 'group',
        x: settings.indentation + GAP + settings.itemwidth / 2,
        y: (height - lift) / 2,
        marks: swatch ?? [],
        opacity: owner.series?.trace.opacity,
      },
      ...(editable ? [] : [text]),
    ],
    control: inert
      ? undefined
      : plot.control(
          {
            id: `${legend.name} ${entry.id}`,
            role: 'button',
            label: plainText(entry.text).trim() || plot.locale.t('Unnamed'),
            aria: { pressed: !entry.hidden },
            tabindex: 0,
            cursor: 'pointer',
            part: 'legend-item',
          },
          { ...entryBehaviour(plot, legend, entry), focus: reveal },
        ),
  };
  const marks = editable ? [button, retypable(plot, true, `${owner.path}.name`, owner.settings.name, text)] : [button];
  return { kind: 'group', x: slot.x, y: slot.y, opacity: entry.hidden ? HIDDEN_OPACITY : 1, marks };
}

function titleMark(
  plot: DrawingPlot,
  { name, settings, title, owners, allOwners }: Legend,
  { width, titleWidth }: Arranged,
): Mark {
  const {
    borderwidth,
    titleclick,
    titledoubleclick,
    title: { font, side },
  } = settings;
  const slack = width - 2 * (borderwidth + TITLE_PAD) - titleWidth;
  const x = borderwidth + TITLE_PAD + (side === 'top center' ? slack / 2 : side === 'top right' ? slack : 0);
  const text: TextMark = { kind: 'text', text: title, font, x, y: borderwidth + LINE_HEIGHT * font.size };
  if (plot.config.edits.legendText || !(titleclick || titledoubleclick)) {
    return retypable(plot, plot.config.edits.legendText, `layout.${name}.title.text`, settings.title.text, text);
  }
  const act = (action: Action) => (host: GestureContext) =>
    host.apply(toggleOwners(action, owners, allOwners), 'legend');
  const control = plot.control(
    { id: `${name} title`, role: 'button', label: plainText(title), tabindex: 0, cursor: 'pointer' },
    { press: act(titleclick), doublePress: titledoubleclick ? act(titledoubleclick) : undefined },
  );
  return { kind: 'group', marks: [text], control };
}

function boxOf(plot: DrawingPlot, settings: LegendSettings, { width, height }: Arranged): Box {
  const box = anchoredBox(plot, settings, width, height);
  if (!plot.layout.margin.autoexpand) return box;
  return { ...box, x: clamp(box.x, 0, plot.width - width), y: clamp(box.y, 0, plot.height - height) };
}

export function legendMark(plot: DrawingPlot<LegendLayout>, legend: Legend, arranged: Arranged): Mark {
  const { name, settings } = legend;
  const { width, height, fullHeight, slots } = arranged;
  const box = boxOf(plot, settings, arranged);
  const overflow = fullHeight - height;
  const scrolled = clamp(Number(plot.view.get(name) ?? 0), 0, overflow);
  const scrollTo = (host: GestureContext, offset: number): void =>
    host.setView(name, clamp(offset, 0, overflow) || undefined);
  /** `gain` is the scroll for each pixel of the drag. */
  const scrollByDrag =
    (gain: number): Behaviour['drag'] =>
    (host, start) => ({ move: ({ y }) => scrollTo(host, scrolled + gain * (y - start.y)), end() {} });

  const inner = {
    x: 0,
    y: 0,
    width: width + (overflow ? SCROLL_BAR.width + SCROLL_BAR.margin - settings.borderwidth : 0),
    height,
  };
  const content = slots.map((slot) =>
    entryMark(plot, legend, slot, (host) =>
      scrollTo(host, clamp(scrolled, slot.y + slot.height + GAP - height, slot.y - GAP)),
    ),
  );
  const marks: Mark[] = [
    boxMark(grow(inner, -settings.borderwidth / 2), {
      fill: settings.bgcolor,
      stroke: settings.bordercolor,
      width: settings.borderwidth,
      crisp: true,
    }),
    {
      kind: 'group',
      clip: overflow ? grow(inner, -settings.borderwidth) : undefined,
      marks: [
        {
          kind: 'group',
          y: -scrolled,
          marks: legend.title ? [titleMark(plot, legend, arranged), ...content] : content,
        },
      ],
    },
  ];
  if (overflow) {
    const length = Math.max(SCROLL_BAR.least, (height * height) / fullHeight);
    const travel = height - length - 2 * SCROLL_BAR.margin;
    const thumb = {
      x: width,
      y: SCROLL_BAR.margin + (travel * scrolled) / overflow,
      width: SCROLL_BAR.width,
      height: length,
    };
    const control = plot.control({ id: `${name} scroll bar` }, { drag: scrollByDrag(overflow / travel) });
    marks.push({ kind: 'group', marks: [boxMark(thumb, { fill: SCROLL_BAR.fill }, 3)], control });
  }
  const movable = plot.config.edits.legendPosition;
  const control = plot.control(
    { id: name, role: 'group', label: plot.locale.t('Legend'), cursor: movable ? 'move' : 'default', part: 'legend' },
    {
      drag: movable
        ? dragAnchored(plot, `layout.${name}`, settings, box, 'legend')
        : overflow
          ? scrollByDrag(-1)
          : undefined,
      wheel: (host, pixels) => (scrollTo(host, scrolled + pixels), overflow > 0),
    },
  );
  return { kind: 'group', x: box.x, y: box.y, marks, control };
}
