// Buttons that show the last month, year or other span of a date axis.
import {
  addMonths,
  anchoredMargins,
  BAND,
  boolean,
  choice,
  color,
  contrast,
  DAY,
  defineComponent,
  derived,
  type DrawingPlot,
  font,
  fromClock,
  HOUR,
  inheritFont,
  inkOn,
  isPlainObject,
  type Layer,
  LINE_HEIGHT,
  list,
  MINUTE,
  mix,
  number,
  plainText,
  type Plot,
  type Resolved,
  SECOND,
  startOfDay,
  string,
  toClock,
} from '../../../entries/plugin.js';
import { placedAxesOf, type PlacedAxis, resolvedAxesOf } from '../../coordinates/cartesian/model.js';
import { buttonMark } from '../controls/button.js';
import { anchorAttributes, cornerOf, type Size } from '../controls/placement.js';
import { linkedRangeChanges } from '../controls/ranges.js';

const attributes = {
  visible: boolean(true),
  buttons: list({
    visible: boolean(true),
    step: choice('month|year|day|hour|minute|second|all'),
    stepmode: choice('backward|todate'),
    count: number(1, 0),
    label: string(derived),
  }),
  ...anchorAttributes(derived, 'left', derived, 'bottom'),
  font,
  bgcolor: color('#eee'),
  activecolor: color(derived),
  bordercolor: color('#444'),
  borderwidth: number(0, 0),
};

type Selector = Resolved<typeof attributes>;
type Button = Selector['buttons'][number];

const SPANS = { day: DAY, hour: HOUR, minute: MINUTE, second: SECOND };
const SMALLEST = { width: 30, height: 16 };
const TEXT_MARGIN = { width: 10, height: 3 };
const GAP = 5;
/** Above the plot, as a share of its height. */
const RAISE = 0.02;
const ACTIVE_SHADE = 0.12;

/** Where a button's span starts, counted back from `end`. */
function startOf({ step, stepmode, count }: Button, end: number): number {
  const toDate = stepmode === 'todate';
  if (step in SPANS) {
    const span = SPANS[step as keyof typeof SPANS];
    return toDate ? Math.ceil((end - count * span) / span) * span : end - count * span;
  }
  const months = step === 'year' ? 12 : 1;
  const start = addMonths(end, -Math.round(count * months));
  if (!toDate) return start;
  const last = new Date(start - 1);
  return startOfDay(last.getUTCFullYear(), (Math.floor(last.getUTCMonth() / months) + 1) * months);
}

/** Undefined for the whole axis. */
function rangeFor(button: Button, { range, units, settings, linked }: PlacedAxis): number[] | undefined {
  if (button.step === 'all') return undefined;
  // An automatic range has room after the last point, which is no part of the span that the button names.
  const highs = settings.autorange
    ? linked.flatMap(({ shown, letter }) => shown.flatMap(({ extents }) => extents[letter]?.high ?? []))
    : [];
  const end = highs.length ? Math.max(...highs.map(({ position }) => position)) : Math.max(...range);
  const isCalendar = !['hour', 'minute', 'second'].includes(button.step) || button.stepmode === 'todate';
  const start = isCalendar ? fromClock(units, startOf(button, toClock(units, end))) : startOf(button, end);
  return range[0] < range[1] ? [start, end] : [end, start];
}

function selectorsOf(plot: Plot): [PlacedAxis, Selector][] {
  return [...placedAxesOf(plot).axes.values()].flatMap((axis): [PlacedAxis, Selector][] => {
    const selector = axis.settings.rangeselector as Selector | undefined;
    return selector?.visible ? [[axis, selector]] : [];
  });
}

function measureButtons(
  { measure }: Plot,
  { buttons, font }: Selector,
): Size & { sizes: (Size & { button: Button })[] } {
  const sizes = buttons
    .filter(({ visible }) => visible)
    .map((button) => {
      const { width, lines } = measure(button.label, font);
      return {
        button,
        width: Math.max(width + TEXT_MARGIN.width, SMALLEST.width),
        height: Math.max(lines * LINE_HEIGHT * font.size, SMALLEST.height) + TEXT_MARGIN.height,
      };
    });
  const width = Math.ceil(sizes.reduce((sum, size) => sum + size.width + GAP, 0));
  return { sizes, width, height: Math.ceil(sizes.reduce((most, size) => Math.max(most, size.height), 0)) };
}

function drawSelector(plot: DrawingPlot, [axis, selector]: [PlacedAxis, Selector]): Layer {
  const { borderwidth, font } = selector;
  const key = `layout.${axis.name}.rangeselector`;
  const row = measureButtons(plot, selector);
  const corner = cornerOf(plot, selector, row);
  let x = corner.x + borderwidth;
  const marks = row.sizes.map(({ button, width }, i) => {
    const id = `${key}.buttons[${i}]`;
    const range = rangeFor(button, axis);
    const pressed = range?.every((end, side) => Math.abs(end - axis.range[side]) < 1) ?? !!axis.settings.autorange;
    const control = plot.control(
      {
        id,
        role: 'button',
        label: plainText(button.label),
        cursor: 'pointer',
        tabindex: 0,
        part: 'range-button',
        aria: { pressed },
      },
      {
        press: (host) => void host.apply(linkedRangeChanges(axis, range), 'control'),
        hover: (host, inside) => host.setView(id, inside || undefined),
      },
    );
    const fill = pressed || plot.view.has(id) ? selector.activecolor : selector.bgcolor;
    const box = { x, y: corner.y + borderwidth, width, height: row.height };
    x += width + GAP;
    const look = { fill, stroke: selector.bordercolor, width: borderwidth, radius: 3 };
    return buttonMark(plot.measure, box, look, [{ text: button.label, font, align: 'middle', x: width / 2 }], control);
  });
  return { key, order: [BAND.controls], marks };
}

export const rangeselector = defineComponent({
  name: 'rangeselector',
  loadedBy: { layout: ['xaxis.rangeselector', 'yaxis.rangeselector'] },
  resolve(plot, context) {
    for (const { name, letter, settings, given, subplots } of resolvedAxesOf(plot).axes.values()) {
      settings.rangeselector = undefined;
      if (!isPlainObject(given.rangeselector)) continue;
      const selector = (settings.rangeselector = context.part(`${name}.rangeselector`, attributes));
      selector.visible &&= selector.buttons.some(({ visible }) => visible);
      if (selector.visible && (letter !== 'x' || settings.type !== 'date')) {
        plot.report(`layout.${name}.rangeselector`, 'A range selector needs an x axis of dates.');
        selector.visible = false;
      }
      selector.font.color ??= inkOn(plot.layout, plot.layout.font.color, selector.bgcolor);
      inheritFont(selector.font, plot.layout.font);
      selector.activecolor ??= mix(selector.bgcolor, contrast(selector.bgcolor), ACTIVE_SHADE);
      const top = subplots.reduce((most, { y }) => Math.max(most, y.settings.domain[1]), 0);
      // As in Plotly, a position counts only if it is given in both directions.
      if (selector.x === undefined || selector.y === undefined)
        [selector.x, selector.y] = [settings.domain[0], top + RAISE];
      for (const button of selector.buttons) {
        button.label ??= button.step === 'all' ? plot.locale.t('all') : button.count + button.step[0];
      }
    }
  },
  margins: (plot) =>
    selectorsOf(plot).flatMap(([, selector]) => {
      const { width, height } = measureButtons(plot, selector);
      return anchoredMargins(plot, selector, width, height);
    }),
  draw: (plot) => selectorsOf(plot).map((each) => drawSelector(plot, each)),
});

export const bundling = 'script';
