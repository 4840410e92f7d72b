// Finds the attribute that a path names.
import { own } from '../../core/figure/equal.js';
import { type Key, parsePath } from '../../core/figure/path.js';
import type { Figure } from '../../core/figure/types.js';
import type { Attribute, Schema } from '../../core/schema/attribute.js';
import { configAttributes } from '../../core/schema/config.js';
import { nodeOf } from '../../core/schema/resolve.js';
import type { PluginSet } from '../../engine/plugin-set.js';
import { colorbarAttributes } from '../../plugins/components/colorbar/attributes.js';
import { attributes as rangeSliderAttributes } from '../../plugins/components/rangeslider/attributes.js';

export type SchemaNode = Attribute | Schema;

/** Groups that the chart's schema leaves to the component that draws them. */
const LEFT_OPEN: Record<string, Schema> = { colorbar: colorbarAttributes, rangeslider: rangeSliderAttributes };

/** Not `instanceof`: the editor's script has another copy of the class than the chart's. */
export const isAttribute = (node: SchemaNode | undefined): node is Attribute => typeof node?.kind === 'string';

export const typeOfTrace = (figure: Figure, index: Key): string =>
  `${own(own(figure.data, index), 'type') ?? 'scatter'}`;

export function childOf(node: SchemaNode | undefined, key: Key): SchemaNode | undefined {
  if (typeof key === 'number') return isAttribute(node) ? (node.schema ?? node.item) : undefined;
  if (isAttribute(node) && node.kind === 'any') return node;
  const group = isAttribute(node) ? node.schema : node;
  const child = group && nodeOf(group, key);
  return child?.kind === 'notDrawn' || child?.kind === 'unloaded'
    ? undefined
    : child && ((own(LEFT_OPEN, key) as Schema | undefined) ?? child);
}

export function nodeAt(plugins: PluginSet, figure: Figure, path: string): SchemaNode | undefined {
  const [part, ...keys] = parsePath(path);
  if (part === 'data') {
    const index = keys.shift() ?? -1;
    const type = plugins.traceTypes.get(typeOfTrace(figure, index));
    return type && own(figure.data, index)
      ? keys.reduce<SchemaNode | undefined>(childOf, plugins.schemaOf(type))
      : undefined;
  }
  return keys.reduce<SchemaNode | undefined>(
    childOf,
    part === 'layout' ? plugins.layoutSchema : part === 'config' ? configAttributes : undefined,
  );
}
