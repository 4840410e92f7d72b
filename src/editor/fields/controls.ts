// The built-in controls, and which one an attribute gets.
import * as choices from './choices.js';
import * as colors from './colors.js';
import { column } from './column.js';
import type { Control, View } from './control.js';
import { json, text } from './entry.js';
import { format } from './format.js';
import { image } from './image.js';
import * as numbers from './numbers.js';
import * as positions from './positions.js';
import * as previews from './previews.js';
import { richText } from './rich-text.js';

const CONTROLS = {
  number: numbers.number,
  slider: numbers.slider,
  size: numbers.size,
  text,
  'rich-text': richText,
  json,
  format,
  image,
  checkbox: choices.checkbox,
  radio: choices.radio,
  select: choices.select,
  flags: choices.flags,
  axis: choices.axis,
  color: colors.color,
  colorscale: colors.colorscale,
  palette: colors.palette,
  font: previews.font,
  symbol: previews.symbol,
  dash: previews.dash,
  'line-shape': previews.lineShape,
  arrowhead: previews.arrowhead,
  'trace-type': previews.traceType,
  column,
  range: positions.range,
  position: positions.position,
  reference: positions.reference,
} satisfies Record<string, Control>;

export type ControlName = keyof typeof CONTROLS;

const BY_PATH: [RegExp, ControlName][] = [
  [/^data\[\d+\]\.type$/, 'trace-type'],
  [/font(\.family)?$/, 'font'],
  [/marker\.symbol$/, 'symbol'],
  [/dash$/, 'dash'],
  [/line\.shape$/, 'line-shape'],
  [/arrowhead$/, 'arrowhead'],
  [/\.(annotations|shapes|images)\[\d+\]\.a?[xy]ref$/, 'reference'],
  [/\.(annotations|shapes|images)\[\d+\]\.a?[xy][01]?$|bins\.\w+$/, 'position'],
  [/^layout\.[xy]axis\d*\.(anchor|overlaying|matches)$|^data\[\d+\]\.([xy]axis|subplot)$/, 'axis'],
  [/\.(range|domain|domain\.[xy]|sector)$/, 'range'],
  [/(tick|hover|value|label)format$/, 'format'],
  [/\.source$/, 'image'],
];

const BY_KIND = new Map<unknown, ControlName>(
  Object.entries({
    number: 'number',
    integer: 'number',
    angle: 'number',
    boolean: 'checkbox',
    string: 'text',
    choice: 'select',
    flags: 'flags',
    color: 'color',
    colors: 'palette',
    colorscale: 'colorscale',
  } as const),
);

export function controlNameOf({ field, element }: View): ControlName {
  const { control, options, percent, inverse } = element;
  if (field.hasColumn) return 'column';
  if (control && Object.hasOwn(CONTROLS, control)) return control as ControlName;
  const { kind, max } = field.attribute ?? {};
  if (options && kind !== 'flags') return 'select';
  if ((percent || inverse) && (element.max ?? max) !== undefined) return 'slider';
  return BY_PATH.find(([pattern]) => pattern.test(field.paths[0]))?.[1] ?? BY_KIND.get(kind) ?? 'json';
}

export const controlNamed = (name: ControlName): Control => CONTROLS[name];
