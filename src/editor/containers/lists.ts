// What `<plot-each>` can go over, and what a new item of each list starts as.
import { extent, ticks } from 'd3-array';
import { toNumber } from '../../core/data/number.js';
import { isDataArray } from '../../core/data/values.js';
import { splice } from '../../core/figure/changes.js';
import { own } from '../../core/figure/equal.js';
import { getAt } from '../../core/figure/path.js';
import type { Attributes } from '../../core/figure/types.js';
import { plainText } from '../../core/text/rich-text.js';
import { applies } from '../state/applies.js';
import { tracesOf } from '../state/following.js';
import { newShape } from '../state/new-shapes.js';
import { nodeAt } from '../state/schema.js';
import type { Session } from '../state/session.js';
import { transformsOf, valuesIn } from '../state/shaping.js';
import { axisLabel, wordFor } from '../words.js';
import { numberedIn } from './scopes.js';

const PAPER = { xref: 'paper', yref: 'paper' };
const OPACITIES = [0.25, 0.5, 0.75, 1];
const AT_ONCE = { mode: 'immediate', frame: { duration: 0 }, transition: { duration: 0 } };

/** Collections that are not lists in the figure, so that nothing can be added to them. */
const COLLECTIONS = new Map<string, (session: Session) => string[]>([
  ['subplots', ({ resolved }) => numberedIn(resolved, '[xy]axis|polar').map((name) => `layout.${name}`)],
  ['scenes', ({ resolved }) => numberedIn(resolved, 'scene').map((name) => `layout.${name}`)],
  ['maps', ({ resolved }) => numberedIn(resolved, 'geo|map|mapbox').map((name) => `layout.${name}`)],
  [
    'colorscales',
    ({ figure, resolved, plugins }) =>
      [
        ...(resolved.data ?? []).flatMap((_, i) => [`data[${i}]`, `data[${i}].marker`]),
        ...numberedIn(resolved, 'coloraxis').map((name) => `layout.${name}`),
      ].filter(
        (path) =>
          nodeAt(plugins, figure, `${path}.colorscale`) &&
          applies(plugins, figure, resolved, `${path}.colorscale`, path),
      ),
  ],
]);

export const isCollection = (name: string): boolean => COLLECTIONS.has(name);

/** The path of a list that is named in a scope: `data`, `annotations`, `layout.shapes`, or `steps` in a slider. */
export function listAt(name: string, scope: string): string {
  if (name === 'traces') return 'data';
  return /^(data|layout)\b/.test(name) ? name : `${scope}.${name.replace(/^menus$/, 'updatemenus')}`;
}

export function itemsAt({ figure }: Session, list: string): unknown[] {
  const items = getAt(figure, list);
  return Array.isArray(items) ? items : [];
}

export function pathsIn(session: Session, name: string, scope: string): string[] {
  const list = listAt(name, scope);
  return COLLECTIONS.get(name)?.(session) ?? Array.from(itemsAt(session, list), (_, i) => `${list}[${i}]`);
}

export function headingOf(session: Session, path: string, index: number): string {
  const { figure, resolved, locale } = session;
  if (/^layout\.([xy]axis|polar)\d*$/.test(path)) return axisLabel(path, locale);
  if (/^layout\.(geo|map|mapbox)\d*$/.test(path)) return `${locale.t('Map')} ${path.replace(/\D/g, '')}`.trim();
  if (/^layout\.scene\d*$/.test(path)) return `${locale.t('Scene')} ${path.replace(/\D/g, '')}`.trim();
  const [trace] = /^data\[\d+\](?=(\.marker)?$)/.exec(path) ?? [];
  const item = trace ? getAt(resolved, trace) : getAt(figure, path);
  const name = ['name', 'text', 'label', 'bindto']
    .map((key) => own(item, key))
    .find((text) => text && typeof text === 'string');
  const type = own(item, 'type') ?? (path.includes('.images[') && 'image');
  return plainText(`${name ?? ''}`).trim() || `${type ? wordFor(type, locale) : ''} ${index + 1}`.trim();
}

/** Another trace like the last, over the same positions. */
function newTrace(last: unknown): Attributes {
  const shared = ['type', 'mode', 'x', 'xsrc', 'theta', 'thetasrc'].filter((key) => own(last, key) !== undefined);
  const isLike = own(last, 'orientation') !== 'h' && isDataArray(own(last, 'y') ?? own(last, 'r'));
  return isLike ? Object.fromEntries(shared.map((key) => [key, own(last, key)])) : { type: 'scatter', mode: 'markers' };
}

/** A slider for the first filter that compares numbers with one value. */
function filterSlider({ figure, locale }: Session): Attributes | undefined {
  for (const [index, trace] of tracesOf(figure).entries()) {
    const place = transformsOf(trace).findIndex(({ type, value }) => type === 'filter' && typeof value === 'number');
    const { target = 'x' } = transformsOf(trace)[place] ?? {};
    const [low, high] = extent(Array.from(valuesIn(typeof target === 'string' ? trace[target] : target), toNumber));
    if (place < 0 || low === undefined) continue;
    const steps = ticks(low, high, 10).map((value) => ({ label: locale.number(value, ',~f'), value }));
    return { bindto: `data[${index}].transforms[${place}].value`, steps };
  }
  return undefined;
}

function newItem(session: Session, list: string): Attributes {
  const { t, figure } = session;
  const items = itemsAt(session, list);
  switch (list.split('.').pop()) {
    case 'data':
      return newTrace(items.at(-1));
    case 'annotations':
      return { text: t('Text'), ...PAPER, x: 0.5, y: 0.5 };
    case 'shapes':
      return newShape(session, 'box') ?? { type: 'rect', ...PAPER, x0: 0.3, x1: 0.7, y0: 0.3, y1: 0.7, editable: true };
    case 'images':
      return { ...PAPER, x: 0, y: 1, sizex: 0.25, sizey: 0.25 };
    case 'sliders':
      return figure.frames?.length
        ? { steps: figure.frames.map(({ name }) => ({ label: name, method: 'animate', args: [[name], AT_ONCE] })) }
        : (filterSlider(session) ?? {
            bindto: 'data[0].opacity',
            steps: OPACITIES.map((value) => ({ label: `${100 * value}%`, value })),
          });
    case 'updatemenus':
      return {
        bindto: 'layout.yaxis.type',
        buttons: [
          { label: t('Linear'), value: 'linear' },
          { label: t('Logarithmic'), value: 'log' },
        ],
      };
    default:
      return /\.(steps|buttons)$/.test(list) ? { label: `${items.length + 1}` } : {};
  }
}

export function addItem(session: Session, list: string): boolean {
  return session.apply([splice(list, itemsAt(session, list).length, [newItem(session, list)])]);
}

/** Without what must be unique to the original. */
export function copyOf(item: unknown, { t }: Session): Attributes {
  const { uid: _uid, ...copy } = item as Attributes;
  return typeof copy.name === 'string' ? { ...copy, name: t('{name} (copy)', { name: copy.name }) } : copy;
}
