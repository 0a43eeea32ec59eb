// Installs those of the named browsers that this machine lacks, and says so first.
import { createRequire } from 'node:module';
import { findChromium, findFirefox, findProgram } from './browser/support/browser.ts';
import { run, withApt } from './install.ts';

const browserWithApt = (...packages: string[]) => withApt(...packages, 'fonts-liberation');

const withPlaywright = () =>
  run(process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli'), 'install', 'chromium');

// Not for WebKit, which loads some of what it recommends as it runs.
const lean = '--no-install-recommends';

const browsers = new Map([
  ['chromium', { needs: 'Chromium', isThere: findChromium, ways: [browserWithApt(lean, 'chromium'), withPlaywright] }],
  ['firefox', { needs: 'Firefox', isThere: findFirefox, ways: [browserWithApt(lean, 'firefox-esr')] }],
  [
    'webkit',
    {
      needs: 'WebKitWebDriver, xvfb-run and xauth',
      isThere: () => findProgram('WebKitWebDriver') && findProgram('xvfb-run') && findProgram('xauth'),
      // The driver's package has its second name since Debian 13.
      ways: ['webkit2gtk-driver', 'webkitgtk-webdriver'].map((driver) => browserWithApt(driver, 'xvfb', 'xauth')),
    },
  ],
]);

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : browsers.keys();
for (const name of names) {
  const { needs, isThere, ways } =
    browsers.get(name) ?? fail(`Choose from ${[...browsers.keys()].join(', ')}, not “${name}”.`);
  if (isThere()) continue;
  console.log(`The tests need ${needs}. Installing:`);
  for (const install of ways) if (!isThere()) install();
  if (!isThere()) fail(`${needs} could not be installed. docs/deployment.md says where the tests look for a browser.`);
}
