// A launcher for web-test-runner that drives WebKitGTK through its WebDriver server, on loopback. It needs a display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

/** WebDriver's codes for the keys that have no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
};

const UNTURNED = { deltaX: 0, deltaY: 0 };

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The part of puppeteer's `Page` that the runner's commands use. */
function pageOf(send) {
  const act = (type, ...actions) => send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const press = (name) => [key('keyDown', name), key('keyUp', name)];
  const button = (type, options) => ({ type, button: { middle: 1, right: 2 }[options?.button] ?? 0 });
  let at = { x: 0, y: 0 };
  // This driver turns the wheel by the difference from the last amount that it was given.
  let turned = UNTURNED;
  const move = (x, y) => ({ type: 'pointerMove', duration: 0, ...(at = { x, y }) });
  return {
    mouse: {
      move: (x, y) => act('pointer', move(x, y)),
      down: (options) => act('pointer', button('pointerDown', options)),
      up: (options) => act('pointer', button('pointerUp', options)),
      click: (x, y, options) =>
        act('pointer', move(x, y), button('pointerDown', options), button('pointerUp', options)),
      wheel({ deltaX = 0, deltaY = 0 }) {
        turned = { deltaX: turned.deltaX + deltaX, deltaY: turned.deltaY + deltaY };
        return act('wheel', { type: 'scroll', ...at, ...turned });
      },
      reset() {
        turned = UNTURNED;
        return send('DELETE', '/actions');
      },
    },
    keyboard: {
      down: (name) => act('key', key('keyDown', name)),
      up: (name) => act('key', key('keyUp', name)),
      press: (name) => act('key', ...press(name)),
      type: (text) => act('key', ...[...text].flatMap(press)),
    },
    async setViewport({ width, height }) {
      const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
      const [across, down] = await send('POST', '/execute/sync', { script, args: [] });
      await send('POST', '/window/rect', { width: width + across, height: height + down });
    },
  };
}

export function webkitLauncher(driverPath) {
  let driver, address, active;

  async function send(method, path, body) {
    const response = await fetch(address + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver refused ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async function start() {
    const port = await freePort();
    driver = spawn(driverPath, [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
    address = `http://127.0.0.1:${port}`;
    for (let tries = 100; tries && !(await send('GET', '/status').catch(() => false)); tries--) await pause(100);
    address += `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
  }

  const page = pageOf(send);
  return {
    name: 'WebKit',
    type: 'puppeteer',
    getPage: () => page,
    isActive: (id) => id === active,
    getBrowserUrl: () => send('GET', '/url'),
    async startSession(id, url) {
      if (!driver) await start();
      active = id;
      await page.setViewport({ width: 800, height: 600 });
      await send('POST', '/url', { url });
    },
    async stopSession() {
      await page.mouse.reset();
      await send('POST', '/url', { url: 'about:blank' });
      active = undefined;
      return {};
    },
    async stop() {
      if (!driver) return;
      await send('DELETE', '').finally(() => driver.kill());
    },
  };
}
