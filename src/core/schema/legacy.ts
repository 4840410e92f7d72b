import type { Attributes } from '../figure/types.js';
import type { Schema } from './attribute.js';

const TITLE_PARTS = ['font', 'side', 'position'];
/** Editors saved their prompt as the title. */
const PLACEHOLDER = /^Click to enter .{1,30} title$/;

/** The same object in today's spelling: saved files hold titles as strings, `titlefont`, `autotick` and `xaxis1`. */
export function modernise(schema: Schema, given: Attributes): Attributes {
  if (!Object.keys(given).length) return given;
  let result = given;
  const rename = (old: string, replacement: Attributes): void => {
    result = { ...result, [old]: undefined, ...replacement };
  };
  if (schema.title && 'text' in schema.title) {
    if (typeof given.title === 'string' || typeof given.title === 'number')
      rename('title', { title: { text: given.title } });
    const { text } = (result.title ?? {}) as Attributes;
    if (typeof text === 'string' && PLACEHOLDER.test(text))
      rename('title', { title: { ...(result.title as object), text: '' } });
    for (const part of TITLE_PARTS) {
      const value = given[`title${part}`];
      if (value) rename(`title${part}`, { title: { [part]: value, ...(result.title as object) } });
    }
  }
  if (schema.tickmode && typeof given.autotick === 'boolean') {
    rename('autotick', { tickmode: given.tickmode ?? (given.autotick ? 'auto' : 'linear') });
  }
  if (schema.colorscale && given.scl) rename('scl', { colorscale: given.colorscale ?? given.scl });
  if (schema.reversescale && given.reversescl) rename('reversescl', { reversescale: given.reversescale ?? true });
  if (schema.margin) {
    for (const name of ['xaxis', 'yaxis'])
      if (given[`${name}1`]) rename(`${name}1`, { [name]: given[name] ?? given[`${name}1`] });
  }
  return result;
}
