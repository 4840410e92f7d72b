// The text of ticks and of hover labels.
import { isList } from '../../core/data/each.js';
import { modulo } from '../../core/data/number.js';
import { own } from '../../core/figure/equal.js';
import { noNumberFormat } from '../../core/schema/spelling.js';
import { categoryKey } from './categories.js';
import { dateParts, finestPart, formatDateAlone, PART } from './format-date.js';
import { decimalsFor, exponentFor, formatAlone, formatNumber, hasPrefix, signed } from './format-number.js';
import { formatFor, type TickScale } from './tick-scale.js';
import type { Step } from './steps.js';
import { fromLinear, hasCategories, toLinear } from './units.js';

export interface Tick {
  /** Linear. */
  value: number;
  /** Empty for a tick without a label. */
  text: string;
  /** Where its label stands, if not at its value. */
  labelAt?: number;
  /** True for a label with no mark or grid line. */
  bare?: boolean;
  /** The size of its font, in units of the axis's. */
  scale?: number;
  /** How far its label is moved to the right and down, in units of its font's size. */
  nudge?: [number, number];
  /** Its outer category. */
  group?: string;
}

/** Beyond this many steps from zero, labels are written as a round number and what is added to it. */
const MOST_STEPS = 1e13;
/** The scale of labels between the decades of a log axis. */
const SMALL = 0.75;

export const clockTime = ({ units }: TickScale, linear: number): number => linear + (units.zone?.offsetAt(linear) ?? 0);

function categoryParts({ units }: TickScale, linear: number): string[] {
  const category = units.categories[Math.round(linear)] ?? '';
  return Array.from(isList(category) ? category : [category], categoryKey);
}

function aliased({ settings }: TickScale, text: string): string {
  const alias = settings.labelalias && own(settings.labelalias, text);
  return typeof alias === 'string' ? alias : text;
}

/** What an app's own formatter makes of a position. Undefined when there is none, or it gives nothing or throws. */
function call({ units, report }: TickScale, formatter: unknown, position: number, name: string): string | undefined {
  if (typeof formatter !== 'function') return undefined;
  try {
    return formatter(units.value(units.type === 'log' ? +position.toPrecision(14) : position))?.toString();
  } catch (error) {
    report?.(name, `This function threw: ${error instanceof Error ? error.message : error}`, 'error');
    return undefined;
  }
}

/** Writes the numbers of a linear axis, all with one exponent. */
function numberWriter(ruler: TickScale, size: number): (value: number, bare: boolean) => string {
  const { settings, locale, units, range } = ruler;
  const largest = Math.max(...range.map((end) => Math.abs(fromLinear(units, end))));
  const [decimals, exponent] = [decimalsFor(size), exponentFor(largest, settings)];
  if (largest / size < MOST_STEPS) {
    return (value, bare) => formatNumber(value, decimals, exponent, settings, locale.formats, bare);
  }
  const middle = fromLinear(units, range[0] / 2 + range[1] / 2);
  let digits = 1;
  while (digits < 15 && Math.abs(+middle.toPrecision(digits) - middle) > 1000 * size) digits++;
  const base = +middle.toPrecision(digits);
  return (value) => {
    const rest = Math.round((value - base) / size) * size;
    const added = rest ? (rest > 0 ? '+' : '') + formatAlone(rest, locale.formats, settings) : '';
    return formatAlone(base, locale.formats, settings, decimals) + added;
  };
}

function labelDecade(ruler: TickScale, step: Step, tick: Tick): void {
  const { settings, locale, vertical, range } = ruler;
  const { exponentformat: format, minorloglabels } = settings;
  const everyDigit = step.kind === 'D' && step.size === 1;
  const between = step.kind === 'D' && modulo(tick.value + 0.01, 1) > 0.1;
  const power = between ? Math.floor(tick.value) : Math.round(tick.value);
  const digit = Math.round(10 ** modulo(tick.value, 1));
  if (between && minorloglabels !== 'complete') {
    [tick.text, tick.scale] = [minorloglabels === 'none' ? '' : `${digit}`, SMALL];
    return;
  }
  if (format === 'power' || (/^(SI|B)/.test(format) && !hasPrefix(format, power))) {
    const decade = power === 1 ? '10' : `10<sup>${signed(power)}</sup>`;
    tick.text = between ? `${digit}${power ? `×${decade}` : ''}` : power ? decade : '1';
    tick.scale = 1.25;
  } else if (/^e$/i.test(format) && Math.abs(power) > 2) {
    tick.text = `${between ? digit : 1}${format}${power > 0 ? '+' : ''}${signed(power)}`;
  } else {
    tick.text = formatAlone(10 ** tick.value, locale.formats, settings);
    if (everyDigit && vertical) tick.nudge = [0, -1 / 6];
  }
  if (between) tick.scale = SMALL * (tick.scale ?? 1);
  if (everyDigit && /^[01]/.test(tick.text)) {
    const along = Math.sign(range[1] - range[0]) * (tick.value < 0 ? 0.5 : 0.25);
    tick.nudge = vertical ? [-1 / 4, tick.nudge?.[1] ?? 0] : [along, 1 / 2];
  }
}

/** Gives these ticks their text. They are in the order that they are read in. */
export function labelTicks(ruler: TickScale, step: Step, ticks: Tick[]): void {
  const { settings, units, locale } = ruler;
  const listed = settings.tickmode === 'array';
  const format = formatFor(ruler, step);
  const writeNumber = numberWriter(ruler, step.size);
  const part = units.type === 'date' ? Math.min(PART.fraction, finestPart(step) + +listed) : 0;
  // Labels that grow towards the axis keep a blank second line, so that the first lines stay level.
  const blank = (settings.side === 'top') !== !!settings.ticklabelposition?.includes('inside') ? '<br> ' : '';
  const refuse = (): void => ruler.report?.('tickformat', noNumberFormat(format));
  const { hoverformat } = settings;
  if (hoverformat && typeof hoverformat === 'string' && units.type !== 'date' && !hasCategories(units))
    locale.number(0, hoverformat, () => ruler.report?.('hoverformat', noNumberFormat(hoverformat)));
  let lastHead = '';
  ticks.forEach((tick, i) => {
    const shows = (which: string): boolean =>
      which === 'all' || i === (which === 'first' ? 0 : which === 'last' && ticks.length - 1);
    const written = call(ruler, settings.tickformat, fromLinear(units, tick.value), 'tickformat');
    if (written !== undefined) tick.text = written;
    else if (hasCategories(units)) [tick.text, tick.group] = categoryParts(ruler, tick.value).reverse();
    else if (units.type === 'date') {
      const ms = clockTime(ruler, tick.value);
      const [text, head] = format ? locale.date(ms, format).split('\n') : dateParts(ms, part, locale, listed);
      tick.text = text + (!head ? '' : head === lastHead ? blank : `<br>${head}`);
      if (!listed) lastHead = head;
    } else if (format)
      tick.text = locale.number(
        +fromLinear(units, tick.value).toPrecision(units.type === 'log' ? 14 : 17),
        format,
        refuse,
      );
    else if (!listed && (units.type === 'linear' || step.kind === 'L'))
      tick.text = writeNumber(fromLinear(units, tick.value), !shows(settings.showexponent));
    else if (listed || settings.tickmode === 'sync')
      tick.text = formatAlone(fromLinear(units, tick.value), locale.formats, settings);
    else labelDecade(ruler, step, tick);
    if (!tick.text || (tick.scale === SMALL && settings.minorloglabels !== 'complete')) return;
    const prefix = shows(settings.showtickprefix) ? settings.tickprefix : '';
    tick.text = aliased(ruler, prefix + tick.text + (shows(settings.showticksuffix) ? settings.ticksuffix : ''));
  });
}

/** A position as hover shows it. */
export function hoverLabel(ruler: TickScale, step: Step, position: number, ownFormat?: string): string {
  const { settings, units, locale } = ruler;
  if (!Number.isFinite(position)) return '';
  if (settings.tickmode === 'array' && settings.ticktext) {
    const near = Math.abs(ruler.range[1] - ruler.range[0]) / 1e4;
    const linear = toLinear(units, position);
    const index = Array.from(settings.tickvals ?? []).findIndex(
      (value) => Math.abs(toLinear(units, units.position(value)) - linear) < near,
    );
    if (index >= 0 && index < settings.ticktext.length) return categoryKey(settings.ticktext[index]);
  }
  const format =
    ownFormat || (typeof settings.hoverformat === 'string' && settings.hoverformat) || formatFor(ruler, step);
  let text: string;
  const name = settings.hoverformat ? 'hoverformat' : 'tickformat';
  const written = ownFormat ? undefined : call(ruler, settings[name], position, name);
  if (written !== undefined) text = written;
  else if (hasCategories(units)) text = categoryParts(ruler, position).join(' - ');
  else if (units.type === 'date') {
    const ms = clockTime(ruler, position);
    text = format
      ? locale.date(ms, format).split('\n').reverse().join(', ')
      : formatDateAlone(ms, finestPart(step), locale);
  } else if (format) text = locale.number(position, format);
  else {
    // Zoomed far in, a label has as many digits as the ticks beside it.
    const decimals = units.type === 'linear' && settings.tickmode !== 'array' ? decimalsFor(step.size) - 1 : undefined;
    text = formatAlone(position, locale.formats, settings, decimals);
  }
  const prefix = settings.showtickprefix === 'none' ? '' : settings.tickprefix;
  return aliased(ruler, prefix + text + (settings.showticksuffix === 'none' ? '' : settings.ticksuffix));
}
