// The renderer's CPU time for a draw and for each gesture, on many kinds of figure, beside plotly.js. After a build:
//   node bench/gestures.mjs [PATTERN] [--large]      --large: ten times the usual size, beside our own usual
// A step falls short when it is a long task and over SLACK times its peer's, and at the usual size a pan also when it
// costs over PAN times that of a plain line of ten points. Each is one sample, so run a near miss again.
import { setTimeout } from 'node:timers/promises';
import { SCRIPTS, startSite } from './site.mjs';

const [LONG, SLACK, PAN, CAP] = [50, 1.25, 3, 30_000];
const args = process.argv.slice(2);
const isLarge = args.includes('--large');
const pattern = new RegExp(args.find((arg) => !arg.startsWith('--')) ?? '');
const site = await startSite();

/** Runs in the page. */
function prepare(name, size) {
  const { noDrag, noLasso, facet, layout, ...rest } = window.FIGURES[name][2](window.FIGURES[name][size]);
  const figure = {
    ...rest,
    layout: { showlegend: true, dragmode: 'pan', ...layout },
    config: { doubleClickDelay: 10 },
  };
  const { Plotly } = window;
  const chart = (window.chart = document.createElement(Plotly ? 'div' : 'plot-figure'));
  chart.style.cssText = 'width:1000px;height:700px';
  window.draw = async () => {
    document.body.append(chart);
    await (Plotly ? Plotly.newPlot(chart, figure) : (chart.figure = figure));
  };
  window.pickLasso = async () =>
    void (await (Plotly ? Plotly.relayout(chart, { dragmode: 'lasso' }) : chart.relayout({ dragmode: 'lasso' })));
  return { noDrag, noLasso, facet };
}

async function steps(page, name, size, times) {
  const { mouse } = page;
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  const cpu = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'ProcessTime').value;
  const painted = () =>
    page.evaluate(async () => {
      await window.chart.updateComplete;
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    });
  const move = (x, y) => mouse.move(x, y).then(painted);
  async function drag([first, ...rest], pause = 0) {
    await move(...first);
    await mouse.down();
    for (const point of rest) await move(...point);
    await mouse.up();
    await setTimeout(pause);
  }
  async function time(step, work) {
    const before = await cpu();
    await work();
    await painted();
    times[step] = (await cpu()) - before;
  }

  const { noDrag, noLasso, facet } = await page.evaluate(prepare, name, size);
  await time('draw', () => page.evaluate(() => window.draw()));
  const [x, y, reach] = facet ? [80 + 380 / facet, 100 + 260 / facet, 150 / facet] : [450, 330, 150];
  await move(x - 3, y);
  await time('hover', () => setTimeout(60).then(() => move(x + reach / 3, y + reach / 6)));
  if (!noDrag) await time('pan', () => drag(Array.from({ length: 9 }, (_, i) => [x + 10 * i, y + i])));
  if (!noDrag && !noLasso) {
    await page.evaluate(() => window.pickLasso());
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, 0],
    ];
    await time('lasso', () =>
      drag(
        corners.map(([a, b]) => [x + a * reach, y + b * reach]),
        60,
      ),
    );
  }
  const entry = await page.evaluate(() =>
    (window.chart.shadowRoot ?? window.chart)
      .querySelector('.legendtoggle, [part~=legend-item]')
      ?.getBoundingClientRect()
      .toJSON(),
  );
  if (entry) await time('legend', () => drag([[entry.x + 20, entry.y + entry.height / 2]], 80));
}

/** The time of each step that ended within the cap. */
async function run(library, name, size) {
  const page = await site.open([SCRIPTS[library], '/bench/gesture-figures.js'], { width: 1000, height: 700 });
  const times = {};
  const failure = await Promise.race([
    steps(page, name, size, times).catch((error) => error.message.split('\n')[0]),
    setTimeout(CAP, `no end in ${CAP / 1000} s`, { ref: false }),
  ]);
  await page.browserContext().close();
  return { times: { ...times }, failure };
}

const names = await site
  .open(['/bench/gesture-figures.js'])
  .then((page) => page.evaluate(() => Object.keys(window.FIGURES)));
const plain = (await run('plot-figure', 'plain', 0)).times.pan;
console.log(`a pan of a plain line: ${plain.toFixed(0)} ms`);
const short = [];
for (const name of names.filter((each) => each !== 'plain' && pattern.test(each))) {
  const [ours, peer] = [
    await run('plot-figure', name, Number(isLarge)),
    await run(isLarge ? 'plot-figure' : 'plotly', name, 0),
  ];
  const rows = Object.entries(ours.times).map(([step, ms]) => [step, ms, ms / peer.times[step]]);
  const cells = rows.map(([step, ms, ratio]) => `${step} ${ms.toFixed(0)} ms${ratio ? ` (${ratio.toFixed(2)})` : ''}`);
  console.log(name.padEnd(16), cells.join(', '), ours.failure ?? '');
  if (ours.failure) short.push(name);
  for (const [step, ms, ratio] of rows) {
    const isSlow = ms > LONG && ratio > SLACK * (isLarge ? 10 : 1);
    if (isSlow || (step === 'pan' && !isLarge && ms > PAN * plain)) short.push(`${name} ${step}`);
  }
}
await site.stop();
console.log(short.length ? `${short.length} fall short: ${short.join('; ')}` : 'none falls short');
process.exitCode = short.length ? 1 : 0;
