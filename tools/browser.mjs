// Finds a Chromium to test with: CHROME_PATH, one on PATH, or the one packed in @sparticuz/chromium.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const ROOT = path.resolve(import.meta.dirname, '..');
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // A figure may name a tile provider, which no test is to reach.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  '--no-proxy-server',
  '--js-flags=--expose-gc',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file));
}

/** The packed browser brings its own NSS and fonts, and has to be told where they are. */
function unpackChromium() {
  const home = path.join(ROOT, '.cache/chromium');
  const fontConfig = path.join(home, 'fonts.conf');
  if (!fs.existsSync(fontConfig)) {
    const packed = (name) =>
      brotliDecompressSync(fs.readFileSync(path.join(ROOT, 'node_modules/@sparticuz/chromium/bin', name)));
    fs.mkdirSync(home, { recursive: true });
    fs.writeFileSync(path.join(home, 'chromium'), packed('chromium.br'), { mode: 0o755 });
    for (const name of ['al2023', 'fonts', 'swiftshader']) {
      execFileSync('tar', ['-x', '-C', home], { input: packed(`${name}.tar.br`) });
    }
    fs.writeFileSync(fontConfig, `<fontconfig><dir>${home}/fonts</dir><cachedir>${home}/cache</cachedir></fontconfig>`);
  }
  const libraries = [path.join(home, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(path.delimiter);
  return {
    executablePath: path.join(home, 'chromium'),
    headless: 'shell',
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_FILE: fontConfig },
  };
}

/** Options for puppeteer's `launch`. */
export function launchOptions() {
  const mac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  const executablePath =
    process.env.CHROME_PATH ??
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    (fs.existsSync(mac) ? mac : undefined);
  return { args: FLAGS, ...(executablePath ? { executablePath, headless: true } : unpackChromium()) };
}
