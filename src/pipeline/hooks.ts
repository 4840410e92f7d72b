import type { Component } from './component.js';
import { guarded } from './guard.js';
import type { Plot } from './plot.js';

type Hooks = Required<Omit<Component, 'name' | 'rank' | 'attributes'>>;
type Request<K extends keyof Hooks> = Parameters<Hooks[K]> extends [Plot, ...infer Rest] ? Rest : never;
type Item<T> = T extends (infer Each)[] ? Each : T;
type Answer<K extends keyof Hooks> = NonNullable<Item<ReturnType<Hooks[K]>>>;

/** For a list of components, those that have each hook. */
const having = new WeakMap<Component[], Partial<Record<keyof Hooks, Component[]>>>();

/** Calls a hook of each component that has it, and gathers all that they give. One that throws spoils only itself. */
export function runHooks<K extends keyof Hooks>(plot: Plot, hook: K, ...request: Request<K>): Answer<K>[] {
  const { components } = plot;
  const lists = having.get(components) ?? {};
  if (!lists[hook]) {
    lists[hook] = components.filter((component) => component[hook]);
    having.set(components, lists);
  }
  return lists[hook].flatMap(
    (component) =>
      guarded(plot, 'layout', () => Reflect.apply(component[hook] as Hooks[K], component, [plot, ...request])) || [],
  );
}
