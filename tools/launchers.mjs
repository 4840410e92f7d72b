// The browsers that web-test-runner can use, by the names that the variable BROWSERS lists.
import { chromeLauncher } from '@web/test-runner-chrome';
import { launchOptions, onPath } from './browser.mjs';
import { webkitLauncher } from './webkit-launcher.mjs';

const FIREFOX_PREFERENCES = {
  // The tests are at 127.0.0.1, so nothing has a name to look up.
  'network.dns.disabled': true,
  'app.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  // With no screen it would say that it has no mouse.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

function required(debianPackage, ...names) {
  const file = onPath(...names);
  if (!file) throw new Error(`${names[0]} is not on PATH. On Debian it is in the package ${debianPackage}.`);
  return file;
}

/** Firefox is slow to load several hundred modules on a busy machine. */
async function createPage({ context }) {
  const page = await context.newPage();
  page.setDefaultNavigationTimeout(120_000);
  return page;
}

/** A tab in which two fingers have pinched takes no more touches once it shows another page, so each file has a new one. */
function withFreshTabs(launcher) {
  const stop = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stop(id);
    await launcher.inactivePages.pop().puppeteerPage.close();
    return result;
  };
  return launcher;
}

const LAUNCHERS = {
  chromium: () =>
    withFreshTabs(
      chromeLauncher({ launchOptions: { ...launchOptions(), defaultViewport: { width: 1200, height: 900 } } }),
    ),
  firefox() {
    const executablePath = required('firefox-esr', 'firefox', 'firefox-esr');
    const options = { browser: 'firefox', executablePath, extraPrefsFirefox: FIREFOX_PREFERENCES };
    return Object.assign(chromeLauncher({ launchOptions: options, createPage }), { name: 'Firefox' });
  },
  webkit: () => webkitLauncher(required('webkit2gtk-driver', 'WebKitWebDriver')),
};

export const launchers = (names = 'chromium') =>
  names.split(',').map((name) => {
    if (!Object.hasOwn(LAUNCHERS, name)) throw new Error(`BROWSERS lists ${Object.keys(LAUNCHERS)}, not '${name}'.`);
    return LAUNCHERS[name]();
  });
