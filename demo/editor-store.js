import { columns, figure } from './editor-sample.js';

const [chart, editor, slider, last] = ['#chart', 'plot-editor', '#state', '#last'].map((name) =>
  document.querySelector(name),
);

function frozen(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const states = [frozen(figure)];

function show(index) {
  Object.assign(slider, { max: states.length - 1, value: index });
  chart.figure = editor.figure = states[index];
}

// The reducer: a pure function of the state and the changes.
document.addEventListener('plot-change', ({ detail: { changes, source } }) => {
  states.length = slider.valueAsNumber + 1;
  show(states.push(frozen(PlotFigure.applyChanges(states.at(-1), changes))) - 1);
  last.value = `${source}: ${changes.map(({ op, path }) => `${op} ${path}`).join(', ')}`;
});
slider.addEventListener('input', () => show(slider.valueAsNumber));

editor.dataSources = frozen(columns);
show(0);
