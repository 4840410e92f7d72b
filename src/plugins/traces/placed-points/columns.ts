import { type Numbers, readNumbers, type TraceContext, type Values } from '../../../entries/plugin.js';

/** How many points have all of the arrays that are given. */
export const commonLength = (...arrays: (Values | undefined)[]): number =>
  Math.min(...arrays.map((values) => values?.length ?? Infinity));

/** The numbers of a trace's arrays, by name. An array that is longer than the shortest is reported. */
export function readColumns<Name extends string>(
  trace: { [N in NoInfer<Name>]?: Values },
  names: readonly Name[],
  context: TraceContext,
  count = commonLength(...names.map((name) => trace[name])),
): { count: number } & Partial<Record<Name, Numbers>> {
  const columns: Partial<Record<Name, Numbers>> = {};
  for (const name of names) {
    const values = trace[name];
    if (!values) continue;
    if (values.length > count)
      context.report(name, `This has ${values.length} values, but another array has ${count}. The rest are not drawn.`);
    columns[name] = readNumbers(values, name, context);
  }
  return { ...columns, count };
}
