const [json, chart, problems, file] = ['json', 'chart', 'problems', 'file'].map((id) => document.getElementById(id));
/** A text box is slow with more characters than this. */
const MOST_SHOWN = 200_000;

async function show(source) {
  chart.figure = source;
  await chart.updateComplete;
  const lines = chart.problems.map(({ severity, path, message }) => `${severity} at ${path}: ${message}`);
  const items = (lines.length ? lines : ['None.']).map((textContent) =>
    Object.assign(document.createElement('li'), { textContent }),
  );
  problems.replaceChildren(...items);
}

async function open(chosen) {
  if (!chosen) return;
  chart.revert();
  await show(await chosen.arrayBuffer());
  // A file that could not be read is shown as it is, so that it can be mended.
  const isBroken = chart.problems.some(({ path }) => path === 'figure');
  json.value = chosen.size > MOST_SHOWN ? '' : isBroken ? await chosen.text() : JSON.stringify(chart.figure, null, 2);
  // The browser reports no change when the same name is chosen again.
  file.value = '';
}

json.addEventListener('input', () => show(json.value));
json.addEventListener('paste', () => chart.revert());
file.addEventListener('change', () => open(file.files[0]));
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  open(event.dataTransfer.files[0]);
});

json.value = `{
  "data": [
    {
      "type": "bar",
      "x": ["Ash", "Birch", "Cedar"],
      "y": [35, 25, 40],
      "marker": {"colour": "seagreen"}
    }
  ],
  "layout": {"title": {"text": "Height in metres"}}
}`;
show(json.value);
