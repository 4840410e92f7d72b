// What a slider's step or a menu's button does, and which of them the figure is in step with.
import {
  anything,
  type Attributes,
  type Binding,
  boolean,
  type Change,
  choice,
  type Choice,
  equal,
  type Figure,
  figurePath,
  type GestureContext,
  getAt,
  isPlainObject,
  keysOf,
  looksLikeFrame,
  own,
  type Plot,
  readResolved,
  relayout,
  relayoutEntries,
  type Resolved,
  restyleEntries,
  set,
  string,
  type TraceIndices,
  writeValues,
} from '../../../entries/plugin.js';

export const commandAttributes = {
  visible: boolean(true),
  method: choice('restyle|relayout|animate|update|skip'),
  args: anything(),
  label: string(),
  value: anything(),
  execute: boolean(true),
};

export type Command = Resolved<typeof commandAttributes>;
type Write = [path: string, value: unknown];

/** A slider or a menu. */
export interface Chooser {
  /** Such as `layout.sliders[0]`. */
  path: string;
  settings: { active: number; bindto?: string };
  commands: readonly Command[];
}

/** `(name, value, …rest)` as `({name: value}, …rest)`. */
function argumentsOf({ args }: Command): unknown[] {
  const list = Array.isArray(args) ? args : [];
  return typeof list[0] === 'string' ? [{ [list[0]]: list[1] }, ...list.slice(2)] : list;
}

/** What a command does to traces, to the layout, and which frame it shows. Throws if its arguments are wrong. */
function effectsOf(figure: Figure, { settings }: Chooser, command: Command): { writes: Write[]; layout: Attributes } {
  const writes: Write[] = [];
  if (settings.bindto && command.value !== undefined) writes.push([figurePath(settings.bindto), command.value]);
  const method = command.execute && Array.isArray(command.args) ? command.method : 'skip';
  const [first, second, third] = argumentsOf(command);
  if (method === 'restyle' || method === 'update') {
    const traces = (method === 'update' ? third : second) as TraceIndices;
    for (const write of restyleEntries(figure, first ?? {}, traces)) writes.push(write);
  }
  const frames = own(command.args, 0);
  const name = Array.isArray(frames) && frames.length === 1 ? frames[0] : undefined;
  if (method === 'animate' && name != null && typeof name !== 'object') writes.push(['layout.frame', String(name)]);
  return { writes, layout: ((method === 'update' ? second : method === 'relayout' ? first : {}) ?? {}) as Attributes };
}

/** For each command, the values that it sets. Worked out once for each list of commands and number of traces. */
function tableOf(plot: Plot, chooser: Chooser, list: string): Write[][] {
  const { figure } = plot;
  const place = `${chooser.path}.${list}`;
  const inputs = [getAt(figure, place), figure.layout?.template, figure.data?.length, chooser.settings.bindto];
  const table = plot.memo(place, inputs, () =>
    chooser.commands.map((command): Write[] | Error => {
      try {
        const { writes, layout } = effectsOf(figure, chooser, command);
        const all = command.visible ? [...writes, ...relayoutEntries(layout)] : [];
        return all.map(([path, value]) => [figurePath(path), value]);
      } catch (error) {
        return error as Error;
      }
    }),
  );
  return table.map((writes, i) => {
    if (Array.isArray(writes)) return writes;
    plot.report(`${place}[${i}]`, writes.message, 'error');
    return [];
  });
}

/** Whether a resolved value has all that a command sets: a group of attributes may have defaults beside it. */
function covers(resolved: unknown, value: unknown): boolean {
  if (!isPlainObject(resolved)) return equal(resolved, value);
  if (typeof value === 'string') return resolved.text === value;
  return isPlainObject(value) && keysOf(value).every((key) => covers(own(resolved, key), value[key]));
}

function holds(plot: Plot, [path, value]: Write): boolean {
  const given = getAt(plot.figure, path);
  if (value === null || (Array.isArray(value) && !value.length)) return given == null || equal(given, value);
  if (path === 'layout.frame') {
    const { figure } = plot;
    if (given != null) return String(given) === String(value);
    return plot.memo(`like frame ${value}`, [figure.data, figure.frames], () => looksLikeFrame(figure, String(value)));
  }
  // Two data arrays are compared once.
  const check = (): boolean => equal(given, value);
  const isGiven = typeof value === 'object' && Array.isArray(given) ? plot.data.memo(given, value, check) : check();
  return isGiven || covers(readResolved(plot, path), value);
}

const matchIn = (plot: Plot, table: Write[][], preferred: number): number => {
  const matches = (writes: Write[] = []): boolean => writes.length > 0 && writes.every((write) => holds(plot, write));
  return matches(table[preferred]) ? preferred : table.findIndex(matches);
};

/**
 * Makes the command whose values all match the active one, and gives the binding that clears `active` when a change
 * leaves none matching. A control keeps its own `active` if that command sets nothing, or if a binding writes it.
 */
export function followFigure(plot: Plot, chooser: Chooser, list: 'steps' | 'buttons'): Binding[] {
  const { path, settings } = chooser;
  const table = tableOf(plot, chooser, list);
  const bind = `${path}.active`;
  const declared = plot.figure.layout?.bindings;
  const isWritten = Array.isArray(declared) && declared.some((entry) => own(entry, 'bind') === bind);
  const keepsOwn = isWritten || (getAt(plot.figure, bind) != null && table[settings.active]?.length === 0);
  const match = keepsOwn ? settings.active : matchIn(plot, table, settings.active);
  if (match >= 0) settings.active = match;

  const to = plot.memo(bind, table, () => [...new Set(table.flat().map(([target]) => target))]);
  return to.length
    ? [{ place: path, to, bind, value: () => (match < 0 && settings.active >= 0 ? -1 : undefined) }]
    : [];
}

/** The changes of choosing a command, with the `active` that it leaves. A wrong one is among the problems, and has none. */
export function changesOf(
  { figure, plot }: Pick<GestureContext, 'figure' | 'plot'>,
  chooser: Chooser,
  command: Command,
  active?: number,
): Change[] {
  const read = (path: string): unknown => plot && readResolved(plot, path);
  const path = `${chooser.path}.active`;
  const isRepeat = !active && active === chooser.settings.active && getAt(figure, path) === undefined;
  try {
    const { writes, layout } = effectsOf(figure, chooser, command);
    const changes = [...writeValues(figure, writes, read), ...relayout(figure, layout, read)];
    return active === undefined || isRepeat ? changes : [...changes, set(path, active)];
  } catch {
    return [];
  }
}

export function choose(host: GestureContext, chooser: Chooser, command: Command, active?: number): void {
  const { path, commands, settings } = chooser;
  // A button that runs its `args2` is a copy of the active one.
  const index = commands.includes(command) ? commands.indexOf(command) : settings.active;
  host.emit('plot-command', { path, index, method: command.execute ? command.method : 'skip', args: command.args });
  const changes = changesOf(host, chooser, command, active);
  const [frames, options] = Array.isArray(command.args) ? command.args : [];
  if (command.method === 'animate' && command.execute) host.animate(frames, options, changes);
  else host.apply(changes, 'control');
}

export const choiceOf = (plot: Plot, chooser: Chooser): Choice => ({
  path: chooser.path,
  active: chooser.settings.active,
  labels: chooser.commands.map(({ label }) => label ?? ''),
  changes: (figure, index) => [
    ...changesOf({ figure, plot }, chooser, chooser.commands[index]),
    set(`${chooser.path}.active`, index),
  ],
});
