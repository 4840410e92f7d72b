// Real input, sent through the browser. Points are [x, y] in the viewport.
import { emulateMedia, executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { screenBox } from '../../src/input/screen-box.js';

const isChromium = /Chrome/.test(navigator.userAgent);
let running, hasMoved;
beforeEach(function () {
  [running, hasMoved] = [this.currentTest, false];
});

/** Only Chromium can be given fingers and media features. Elsewhere the test ends here, and counts as skipped. */
function needsChromium() {
  if (!isChromium) running.skip();
}

let isEmulating = false;
afterEach(async () => {
  if (isEmulating) await emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference' });
  isEmulating = false;
});

/** Sets media features, until the end of the test. */
export function prefer(features) {
  needsChromium();
  isEmulating = true;
  return emulateMedia(features);
}

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const within = (value, size) => Math.max(0, Math.min(value, size - 1));

export async function moveTo([x, y]) {
  // WebDriver refuses a place outside the window.
  if (!isChromium) [x, y] = [within(x, innerWidth), within(y, innerHeight)];
  const position = [Math.round(x), Math.round(y)];
  // Where the last test left the pointer, only Chromium would tell the next chart of it.
  if (!isChromium && !hasMoved) await sendMouse({ type: 'move', position: [0, 0] });
  hasMoved = true;
  await sendMouse({ type: 'move', position });
  await nextFrame();
}

export const mouseDown = () => sendMouse({ type: 'down' });

export async function mouseUp() {
  await sendMouse({ type: 'up' });
  await nextFrame();
}

export async function click(point) {
  await moveTo(point);
  await mouseDown();
  await mouseUp();
}

export async function doubleClick(point) {
  await moveTo(point);
  for (let i = 0; i < 2; i++) await sendMouse({ type: 'click', position: point.map(Math.round) });
  await nextFrame();
}

/** Presses at the first point, moves through the others, and lets go. */
export async function drag(from, ...points) {
  await moveTo(from);
  await mouseDown();
  if (points.length === 1) await moveTo(from.map((value, i) => (value + points[0][i]) / 2));
  for (const point of points) await moveTo(point);
  await mouseUp();
}

export async function wheel(point, deltaY) {
  await moveTo(point);
  await executeServerCommand('wheel', { deltaY });
  await nextFrame();
}

/** A pinch on a touchpad comes as the wheel with Control, which WebKit's driver leaves out. */
export function pinchTouchpad(point, deltaY) {
  needsChromium();
  return holding('Control', () => wheel(point, deltaY));
}

/** Each step lists where every finger is. */
export async function touch(...steps) {
  needsChromium();
  // The browser learns where touches are listened to only when it paints.
  await nextFrame();
  await nextFrame();
  for (const [i, fingers] of [...steps, []].entries()) {
    const type = i === 0 ? 'touchStart' : fingers.length ? 'touchMove' : 'touchEnd';
    await executeServerCommand('touch', { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) });
    if (steps.length > 1 || i) await nextFrame();
  }
}

export async function press(key) {
  await sendKeys({ press: key === 'Space' ? ' ' : key });
  await nextFrame();
}

export async function holding(key, action) {
  await sendKeys({ down: key });
  try {
    await action();
  } finally {
    await sendKeys({ up: key });
  }
}

/** Where one of an element's own pixels is, under any transform or zoom. */
export function onScreen(element, pixel) {
  const { x, y, width } = screenBox(element);
  const scale = width / element.offsetWidth;
  return [x + pixel.x * scale, y + pixel.y * scale];
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
