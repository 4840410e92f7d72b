// The camera of a 3D scene, with real input.
import { expect } from '@open-wc/testing';
import { invertChanges } from '../../src/core/figure/changes.js';
import { doubleClick, drag, holding, moveTo, onScreen, press, touch, wheel } from '../support/input.js';
import { all, mount, record } from '../support/mount.js';
import { rounded } from '../support/traces.js';

const CLOUD = { type: 'scatter3d', mode: 'markers', x: [0, 1, 2], y: [0, 1, 2], z: [0, 1, 2] };
const margin = { l: 0, r: 0, t: 0, b: 0 };

/** The eye starts on the x axis, two units out. A drag over 160 px is a quarter turn. */
async function sceneChart(scene = {}, camera = {}) {
  const layout = { margin, scene: { camera: { eye: { x: 2, y: 0, z: 0 }, ...camera }, ...scene } };
  const element = await mount({ data: [CLOUD], layout }, { width: 600, height: 400 });
  const cameraPart = (name) => rounded(Object.values(element.resolved.layout.scene.camera[name]), 3);
  return {
    element,
    changes: record(element, 'plot-change'),
    at: (x, y) => onScreen(element, { x, y }),
    eye: () => cameraPart('eye'),
    up: () => cameraPart('up'),
    center: () => cameraPart('center'),
  };
}

/** Whether the middle line of one text, which may be turned, runs through the letters of another. */
function covers(a, b) {
  const [line, box] = [a.getBBox(), b.getBBox()];
  const toB = b.getScreenCTM().inverse().multiply(a.getScreenCTM());
  return Array.from({ length: Math.floor(line.width) }).some((_, along) => {
    const { x, y } = new DOMPoint(line.x + along, line.y + line.height / 2).matrixTransform(toB);
    return x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
  });
}

describe('the camera', () => {
  it('turns with a drag, as one edit that survives new data and can be undone', async () => {
    const { element, changes, at, eye, up } = await sceneChart();
    await drag(at(200, 200), at(360, 200));
    expect([eye(), up()]).to.eql([
      [0, -2, 0],
      [0, 0, 1],
    ]);
    expect(changes.map((detail) => detail.changes.map(({ path }) => path))).to.eql([['layout.scene.camera']]);
    element.data = [{ ...CLOUD, z: [5, 6, 9] }];
    await element.updateComplete;
    expect(eye()).to.eql([0, -2, 0]);
    await element.apply(invertChanges(changes[0].changes));
    expect(eye()).to.eql([2, 0, 0]);
  });

  it('stops at the pole on a turntable, and rolls over it in orbit', async () => {
    const table = await sceneChart();
    await drag(table.at(300, 60), table.at(300, 380));
    expect(table.eye()).to.eql([0.002, 0, 2]);
    table.element.remove();
    const ball = await sceneChart({ dragmode: 'orbit' });
    await drag(ball.at(300, 60), ball.at(300, 380));
    expect([ball.eye(), ball.up()]).to.eql([
      [-2, 0, 0],
      [0, 0, -1],
    ]);
  });

  it('pans with Control, so that the centre stays under the pointer', async () => {
    const { at, eye, center } = await sceneChart();
    await holding('Control', () => drag(at(300, 200), at(400, 200)));
    // 100 px of a focal length of 482.84 px, at a depth of 2.
    expect([eye(), center()]).to.eql([
      [2, -0.414, 0],
      [0, -0.414, 0],
    ]);
  });

  it('zooms with the wheel, and goes back with a double click', async () => {
    const { at, eye } = await sceneChart();
    await wheel(at(350, 250), -200);
    expect(eye()[0]).to.be.within(1, 1.99);
    expect(eye().slice(1)).to.eql([0, 0]);
    await doubleClick(at(100, 300));
    expect(eye()).to.eql([2, 0, 0]);
  });

  it('zooms without perspective by the size of the box', async () => {
    const { element, at } = await sceneChart({}, { projection: { type: 'orthographic' } });
    await wheel(at(300, 200), -200);
    const { aspectratio, camera } = element.resolved.layout.scene;
    expect(aspectratio.x).to.be.above(1.01);
    // The eye stays outside the box.
    expect(camera.eye.x).to.be.closeTo(2 * aspectratio.x, 1e-6);
  });

  it('turns with one finger and zooms with two', async () => {
    const { at, eye } = await sceneChart();
    await touch([at(200, 200)], [at(280, 200)], [at(360, 200)]);
    expect(eye()).to.eql([0, -2, 0]);
    await touch([at(260, 200), at(340, 200)], [at(240, 200), at(360, 200)], [at(220, 200), at(380, 200)]);
    expect(eye()).to.eql([0, -1, 0]);
  });

  it('turns, zooms and goes back by keys', async () => {
    const { element, eye } = await sceneChart();
    all(element, '.stage')[0].focus();
    await press('+');
    expect(eye()[0]).to.be.within(1, 1.99);
    await holding('Shift', () => press('ArrowRight'));
    expect(eye()[1]).to.be.above(0.1);
    await press('0');
    expect(eye()).to.eql([2, 0, 0]);
  });

  it('is in viewState, and comes back from it on another chart', async () => {
    const first = await sceneChart();
    await drag(first.at(200, 200), first.at(360, 200));
    const { element, eye } = await sceneChart();
    element.viewState = JSON.stringify(first.element.viewState);
    await element.updateComplete;
    expect(eye()).to.eql([0, -2, 0]);
  });

  it('stays where dragmode is false', async () => {
    const { at, changes } = await sceneChart({ dragmode: false });
    await drag(at(200, 200), at(360, 200));
    expect(changes).to.eql([]);
  });

  it('of one scene can be bound to that of another', async () => {
    const layout = { margin, bindings: [{ bind: 'layout.scene2.camera', to: 'layout.scene.camera' }] };
    const element = await mount({ data: [CLOUD, { ...CLOUD, scene: 'scene2' }], layout });
    await drag(onScreen(element, { x: 100, y: 200 }), onScreen(element, { x: 180, y: 230 }));
    const { scene, scene2 } = element.resolved.layout;
    expect(scene.camera.eye.x).not.to.equal(1.25);
    expect(scene2.camera).to.eql(scene.camera);
  });

  it('never shows two labels on top of each other', async () => {
    const wide = { ...CLOUD, x: [1e6, 2e6, 9e6], y: ['first category', 'second category', 'third category'] };
    const scene = { xaxis: { tickformat: ',d', nticks: 20 } };
    const element = await mount({ data: [wide], layout: { scene } });
    for (let step = 0; step < 16; step++) {
      const eye = { x: 2 * Math.cos(0.41 * step), y: 2 * Math.sin(0.41 * step), z: 2 * Math.sin(1.3 * step) };
      await element.relayout('scene.camera.eye', eye);
      const texts = all(element, 'text');
      expect(texts.length).to.be.above(4);
      const covered = texts.filter((a) => texts.some((b) => a !== b && covers(a, b)));
      expect(
        covered.map(({ textContent }) => textContent),
        `step ${step}`,
      ).to.eql([]);
    }
  });
});

describe('the points of a scene', () => {
  it('show a label and fire events under the pointer', async () => {
    const { element, at } = await sceneChart();
    const hovers = record(element, 'plot-hover');
    await moveTo(at(301, 201));
    expect(hovers.at(-1).points[0]).to.include({ pointNumber: 1, x: 1, y: 1, z: 1 });
    expect(all(element, '[part~=tooltip]')[0].textContent).to.match(/x: 1\s*y: 1\s*z: 1/);
  });

  it('are in the CSV', async () => {
    const { element } = await sceneChart();
    expect((await element.toCsv()).trim().split('\r\n')).to.eql([
      'Series,x,y,z',
      ...[0, 1, 2].map((n) => `trace 0,${n},${n},${n}`),
    ]);
  });
});

it('a scene follows the colours of a dark page', async () => {
  const chart = await mount({});
  chart.style.cssText += '--plot-paper:#111;--plot-text:#eee;--plot-grid:#456';
  chart.remove();
  document.body.append(chart);
  chart.figure = { data: [CLOUD] };
  await chart.updateComplete;
  expect(chart.resolved.layout.scene.zaxis).to.include({
    gridcolor: 'rgb(68, 85, 102)',
    linecolor: 'rgb(238, 238, 238)',
  });
  expect(chart.problems).to.eql([]);
  chart.remove();
});
