import { own } from '../figure/equal.js';
import type { Figure } from '../figure/types.js';
import { register, registry } from '../pipeline/registry.js';
import { objectOr } from '../schema/resolve.js';
import { ALWAYS, ON_DEMAND, type OnDemand } from './parts.js';

let missing: OnDemand[] | undefined;

/** Registers the parts that are always there. `complete` says that the caller registers all the others. */
export function registerCore(complete = false): OnDemand[] {
  if (!missing) {
    register(...ALWAYS);
    for (const name of ON_DEMAND.flatMap(({ traces }) => traces?.split(' ') ?? [])) registry.loadable.add(name);
  }
  return (missing = complete ? [] : (missing ?? ON_DEMAND));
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
  const absent = registerCore();
  const needed = absent.length ? absent.filter(neededBy(figure)) : [];
  if (!needed.length) return undefined;
  return Promise.all(
    needed.map(async (part) => {
      register(...Object.values(await part.load()));
      missing = missing?.filter((other) => other !== part);
    }),
  );
}
