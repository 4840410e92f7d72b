// The text of ticks and of hover labels.
import { isList } from '../../core/data/each.js';
import { modulo } from '../../core/data/number.js';
import { own } from '../../core/figure/equal.js';
import { noNumberFormat } from '../../core/schema/spelling.js';
import { categoryKey } from './categories.js';
import { dateParts, finestPart, formatDateAlone, PART } from './format-date.js';
import { decimalsFor, exponentFor, formatAlone, formatNumber, hasPrefix, signed } from './format-number.js';
import type { Step } from './steps.js';
import { formatFor, type TickScale } from './tick-scale.js';
import { fromLinear, hasCategories, toClock, toLinear, writeDate } from './units.js';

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
function numberWriter(scale: TickScale, size: number): (value: number, bare: boolean) => string {
  const { settings, locale, units, range } = scale;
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

function labelDecade(scale: TickScale, step: Step, tick: Tick): void {
  const { settings, locale, vertical, range } = scale;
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
export function labelTicks(scale: TickScale, step: Step, ticks: Tick[]): void {
  const { settings, units, locale } = scale;
  const listed = settings.tickmode === 'array';
  const format = formatFor(scale, step);
  const writeNumber = numberWriter(scale, step.size);
  const part = units.type === 'date' ? Math.min(PART.fraction, finestPart(step) + +listed) : 0;
  // Labels that grow towards the axis keep a blank second line, so that the first lines stay level.
  const blank = (settings.side === 'top') !== !!settings.ticklabelposition?.includes('inside') ? '<br> ' : '';
  const refuse = (): void => scale.report?.('tickformat', noNumberFormat(format));
  const { hoverformat } = settings;
  if (hoverformat && typeof hoverformat === 'string' && units.type !== 'date' && !hasCategories(units))
    locale.number(0, hoverformat, () => scale.report?.('hoverformat', noNumberFormat(hoverformat)));
  let lastHead = '';
  ticks.forEach((tick, i) => {
    const shows = (which: string): boolean =>
      which === 'all' || i === (which === 'first' ? 0 : which === 'last' && ticks.length - 1);
    const written = call(scale, settings.tickformat, fromLinear(units, tick.value), 'tickformat');
    if (written !== undefined) tick.text = written;
    else if (hasCategories(units)) [tick.text, tick.group] = categoryParts(scale, tick.value).reverse();
    else if (units.type === 'date') {
      const ms = toClock(units, tick.value);
      const [text, head] = format
        ? writeDate(units, locale, tick.value, format).split('\n')
        : dateParts(ms, part, locale, listed);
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
    else labelDecade(scale, step, tick);
    if (!tick.text || (tick.scale === SMALL && settings.minorloglabels !== 'complete')) return;
    const prefix = shows(settings.showtickprefix) ? settings.tickprefix : '';
    tick.text = aliased(scale, prefix + tick.text + (shows(settings.showticksuffix) ? settings.ticksuffix : ''));
  });
}

/** A position as hover shows it. */
export function hoverLabel(scale: TickScale, step: Step, position: number, ownFormat?: string): string {
  const { settings, units, locale } = scale;
  if (!Number.isFinite(position)) return '';
  if (settings.tickmode === 'array' && settings.ticktext) {
    const near = Math.abs(scale.range[1] - scale.range[0]) / 1e4;
    const linear = toLinear(units, position);
    const index = Array.from(settings.tickvals ?? []).findIndex(
      (value) => Math.abs(toLinear(units, units.position(value)) - linear) < near,
    );
    if (index >= 0 && index < settings.ticktext.length) return categoryKey(settings.ticktext[index]);
  }
  const format =
    ownFormat || (typeof settings.hoverformat === 'string' && settings.hoverformat) || formatFor(scale, step);
  let text: string;
  const name = settings.hoverformat ? 'hoverformat' : 'tickformat';
  const written = ownFormat ? undefined : call(scale, settings[name], position, name);
  if (written !== undefined) text = written;
  else if (hasCategories(units)) text = categoryParts(scale, position).join(' - ');
  else if (units.type === 'date') {
    const ms = toClock(units, position);
    text = format
      ? writeDate(units, locale, position, format).split('\n').reverse().join(', ')
      : formatDateAlone(ms, finestPart(step), locale);
  } else if (format) text = locale.number(position, format);
  else {
    // Zoomed far in, a label has as many digits as the ticks beside it.
    const decimals = units.type === 'linear' && settings.tickmode !== 'array' ? decimalsFor(step.size) - 1 : undefined;
    text = formatAlone(position, locale.formats, settings, decimals);
  }
  const prefix = settings.showtickprefix === 'none' ? '' : settings.tickprefix;
  return aliased(scale, prefix + text + (settings.showticksuffix === 'none' ? '' : settings.ticksuffix));
}

/** A length along an axis of numbers, such as an error. What names places on the axis does not apply to it. */
export function lengthLabel(scale: TickScale, step: Step, length: number, ownFormat?: string): string {
  const { settings } = scale;
  const plain = (format: TickScale['settings']['tickformat']): string => (typeof format === 'string' ? format : '');
  const bare = {
    ...settings,
    ticktext: undefined,
    labelalias: undefined,
    tickformat: plain(settings.tickformat),
    hoverformat: plain(settings.hoverformat ?? ''),
  };
  return hoverLabel({ ...scale, settings: bare }, step, length, ownFormat);
}
