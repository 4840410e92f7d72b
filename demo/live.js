const [running, assigned, streamed] = ['running', 'assigned', 'streamed'].map((id) => document.getElementById(id));
const margin = { t: 30, r: 30, b: 50, l: 60 };
const noise = () => Math.random() - 0.5;

const ROOMS = ['Kitchen', 'Hall', 'Cellar'];
let readings = ROOMS.map((_, room) => Array.from({ length: 120 }, (_, i) => 22 - 4 * room + Math.sin(i / 9 + room)));

function assign() {
  readings = readings.map((values, room) =>
    values.map((value, i) => 0.9 * value + 0.1 * (22 - 4 * room + Math.sin(i / 9 + room)) + noise() / 3),
  );
  assigned.figure = {
    data: ROOMS.map((name, room) => ({ name, y: readings[room], mode: 'lines+markers', marker: { size: 4 } })),
    layout: { margin, xaxis: { title: { text: 'Sensor' } }, yaxis: { title: { text: '°C' }, range: [11, 25] } },
  };
}

const WINDOW = 200_000;
let [count, level] = [0, 0];

function nextPoints(length) {
  return {
    x: Float64Array.from({ length }, () => count++),
    y: Float64Array.from({ length }, () => (level += noise())),
  };
}

function append() {
  requestAnimationFrame(append);
  if (!running.checked) return;
  const { x, y } = nextPoints(100);
  streamed.extendTraces({ x: [x], y: [y] }, [0], WINDOW);
}

assign();
setInterval(() => running.checked && assign(), 100);
streamed.figure = {
  data: [{ ...nextPoints(WINDOW), mode: 'lines', line: { width: 1 } }],
  layout: { margin, yaxis: { autorange: 'visible' } },
};
append();
