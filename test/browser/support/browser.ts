import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The first of these programs that is on PATH. */
export const findProgram = (...names: string[]) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const findFirefox = () => findProgram('firefox-esr', 'firefox');

/** The one in CHROMIUM_PATH or on PATH, else Playwright's own. */
export function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`);
  const installed = findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');
  return chosen || installed || [chromium.executablePath()].find(existsSync);
}

const disabledFeatures = [
  // For each test, a full Chromium would spend over a second on the pop-ups of an address bar that nobody sees.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  // This list takes the place of Playwright's, which keeps input reliable and the browser off the network.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,ThirdPartyStoragePartitioning',
  'AimEnabled,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,NetworkTimeServiceQuerying',
  'OptimizationHints,PreconnectToSearch',
];

export function launchOptions() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('There is no Chromium. Run `npm run browsers -- chromium`, or set CHROMIUM_PATH.');
  return { executablePath, args: ['--disable-gpu', '--disable-quic', `--disable-features=${disabledFeatures.join()}`] };
}
