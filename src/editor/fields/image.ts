import { html } from 'lit';
import { pickFile } from '../files.js';
import { iconButton } from '../icons.js';
import type { Control } from './control.js';
import { entry } from './entry.js';

/** A picture is kept inside the figure, so it has to be small. */
const MOST_MEGABYTES = 10;
const SHOWN_LENGTH = 200;

/** A picture's address, or a file that becomes a data URL. */
export const image: Control = (view) => {
  const { field, t } = view;
  function embed(file: File): unknown {
    if (file.size > MOST_MEGABYTES * 1e6)
      return field.refuse(t('The file is larger than {size} MB.', { size: MOST_MEGABYTES }));
    if (!file.type.startsWith('image/')) return field.refuse(t('Could not load “{name}”.', { name: file.name }));
    const reader = new FileReader();
    reader.addEventListener('load', () => field.set(reader.result));
    return reader.readAsDataURL(file);
  }
  const source = `${field.value ?? ''}`;
  const isEmbedded = source.startsWith('data:') && source.length > SHOWN_LENGTH;
  return html`${entry(view, {
    text: isEmbedded ? '' : source,
    placeholder: isEmbedded ? source.slice(0, SHOWN_LENGTH) : 'https://',
    accept: (typed) => field.set(typed.trim() || undefined),
  })}${iconButton('open', t('Choose a file'), () => pickFile('image/*', embed))}`;
};
