import { legend } from '../components/legend/index.js';
import { title } from '../components/title.js';
import { undrawn } from '../components/undrawn.js';
import { own } from '../figure/equal.js';
import type { Figure } from '../figure/types.js';
import { register, registry } from '../pipeline/registry.js';
import { objectOr } from '../schema/resolve.js';
import { cartesianAxes } from '../subplots/cartesian/index.js';
import { scatter } from '../traces/scatter/index.js';
import type { OnDemand } from './parts.js';

/** What a plain line chart needs. */
const ALWAYS = [cartesianAxes, legend, title, undrawn, scatter];

/** The parts that can be loaded and have not been. Undefined until an entry has said which there are. */
export let missing: OnDemand[] | undefined;

/** Registers the parts that are always there, and offers the rest. An entry that registers all of them offers none. */
export function registerCore(rest: OnDemand[]): void {
  register(...ALWAYS);
  if (!missing || !rest.length) missing = rest;
  for (const name of rest.flatMap(({ traces }) => traces?.split(' ') ?? [])) registry.loadable.add(name);
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function neededBy(figure: Figure): (part: OnDemand) => unknown {
  const data = listOf(figure.data).map(objectOr);
  const layout = objectOr(figure.layout);
  const template = objectOr(own(layout.template, 'layout'));
  const types = new Set(data.map(({ type }) => type));
  const names = [...Object.keys(layout), ...Object.keys(template).filter((name) => Array.isArray(template[name]))];
  return (part) =>
    part.traces?.split(' ').some((type) => types.has(type)) ||
    names.some((name) => part.layout?.test(name)) ||
    part.when?.({ data, layout, config: objectOr(figure.config) }, template);
}

/** Loads what the figure needs, and is undefined when all of that is there. After a failure the next call tries again. */
export function loadPartsFor(figure: Figure): Promise<unknown> | undefined {
  const needed = missing?.length ? missing.filter(neededBy(figure)) : [];
  if (!needed.length) return undefined;
  return Promise.all(
    needed.map(async (part) => {
      register(...Object.values(await part.load()));
      missing = missing?.filter((other) => other !== part);
    }),
  );
}
