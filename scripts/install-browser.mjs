import { findBrowser } from './browser.mjs';
import { runCommand } from './run-command.mjs';
import { installFromApt, isRootOnDebian } from './system.mjs';

const ADVICE = `No Chromium was found, and none could be installed. Do one of these, then try again:
  npx playwright install --with-deps chromium    (Playwright's own)
  sudo apt-get install chromium                  (Debian)
  export HUDFRAME_BROWSER=/path/to/chrome        (a Chrome, Chromium or Edge that you have)`;

/** Installs a Chromium unless one can be found. */
export function installBrowser() {
  if (findBrowser()) return;

  console.log('Installing Chromium…');
  // Debian's package brings the system libraries with it, which Playwright's download does not.
  if (isRootOnDebian()) installFromApt('chromium');
  else runCommand('npx', ['playwright', 'install', '--no-shell', 'chromium']);

  if (!findBrowser()) throw new Error(ADVICE);
}
