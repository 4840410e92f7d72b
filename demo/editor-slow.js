import { columns, saved } from './editor-sample.js';

const editor = document.querySelector('plot-editor');
const asked = [];

editor.dataSourceOptions = [...Object.keys(columns), 'Broken sensor'].map((name) => ({ value: name, label: name }));
editor.loadColumn = async (name) => {
  const isFirst = !asked.includes(name);
  asked.push(name);
  document.querySelector('#asked').value = asked.join(', ');
  await new Promise((resolve) => setTimeout(resolve, 1000 + 1500 * Math.random()));
  if (name !== 'Broken sensor') return columns[name];
  if (isFirst) throw new Error('The server did not answer.');
  return columns.Temperature;
};

// This figure holds the names of its columns and none of their values.
document.querySelector('#chart').figure = saved;
