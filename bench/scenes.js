/* global drawMap, normal, steps, timed, times */
// Runs in the page, after page.js and maps.js: the work on 3D scenes. Both libraries take the same figures.
const heightAt = (u, v) => Math.sin(9 * u) * Math.cos(7 * v);

/** A sheet of about so many faces. */
function sheetMesh(faces) {
  const side = Math.ceil(Math.sqrt(faces / 2)) + 1;
  const x = times(side * side, (n) => (n % side) / side);
  const y = times(side * side, (n) => Math.floor(n / side) / side);
  const z = x.map((u, n) => heightAt(u, y[n]));
  const first = times(faces, (n) => (n >> 1) + Math.floor((n >> 1) / (side - 1)));
  const j = first.map((corner, n) => corner + (n % 2 ? side : 1));
  return { type: 'mesh3d', x, y, z, i: first, j, k: first.map((corner) => corner + side + 1), intensity: z };
}

const SCENE_TRACES = {
  markers(share) {
    const [x, y, z] = times(3, () => times(1e5 * share, normal));
    return { type: 'scatter3d', mode: 'markers', x, y, z, marker: { size: 2 } };
  },
  surface(share) {
    const side = Math.ceil(500 * Math.sqrt(share));
    return { type: 'surface', z: times(side, (j) => times(side, (i) => heightAt(i / side, j / side))) };
  },
  mesh: (share) => sheetMesh(2e5 * share),
};

/** `work` is `3d-` and a trace's name, with `-turn` for a step of turning. A small figure comes first, so that no download is timed. */
window.runScene = async (library, work, share = 1) => {
  const [, name, turns] = work.split('-');
  const figureOf = (part) => ({ data: [SCENE_TRACES[name](part)], layout: {} });
  await drawMap(library, figureOf(0.001));
  document.body.replaceChildren();
  const figure = figureOf(share);
  if (!turns) return timed(() => drawMap(library, figure));
  const relayout = await drawMap(library, figure);
  const eyeAt = (angle) => ({ x: 1.8 * Math.cos(angle), y: 1.8 * Math.sin(angle), z: 1.25 });
  const frame = () => new Promise(requestAnimationFrame);
  // plotly.js paints a new camera at the next frame, so a step of either library lasts until then.
  return steps(5, async (i) => {
    await relayout({ 'scene.camera': { eye: eyeAt(0.9 + 0.1 * i) } });
    await frame();
  });
};
