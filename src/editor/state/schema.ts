// Finds the attribute that a path names.
import { colorbarAttributes } from '../../components/colorbar/attributes.js';
import { attributes as rangeSliderAttributes } from '../../components/rangeslider/attributes.js';
import { own } from '../../figure/equal.js';
import { type Key, parsePath } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import { schemaFor } from '../../index.js';
import type { Attribute, Schema } from '../../schema/attribute.js';
import { configAttributes } from '../../schema/config.js';
import { nodeOf } from '../../schema/resolve.js';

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
  return child?.kind === 'notDrawn' ? undefined : child && ((own(LEFT_OPEN, key) as Schema | undefined) ?? child);
}

export function nodeAt(figure: Figure, path: string): SchemaNode | undefined {
  const [part, ...keys] = parsePath(path);
  if (part === 'data') {
    const index = keys.shift() ?? -1;
    return own(figure.data, index) ? keys.reduce(childOf, schemaFor(typeOfTrace(figure, index))) : undefined;
  }
  return keys.reduce(childOf, part === 'layout' ? schemaFor() : part === 'config' ? configAttributes : undefined);
}
