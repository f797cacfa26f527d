// Installs what a fresh clone lacks: the packages and, with --browser, a Chromium.
import { installPackages } from './install-packages.mjs';

try {
  installPackages();
  if (process.argv.includes('--browser')) {
    // Imported late, because it needs a package that may have only just been installed.
    const { installBrowser } = await import('./install-browser.mjs');
    installBrowser();
  }
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
