// Installs what a fresh clone lacks: the packages, with --browser a Chromium, and with --redis a Redis server.
import { installPackages } from './install-packages.mjs';
import { installRedis } from './redis.mjs';

try {
  installPackages();
  if (process.argv.includes('--browser')) {
    // Imported late, because it needs a package that may have only just been installed.
    const { installBrowser } = await import('./install-browser.mjs');
    installBrowser();
  }
  if (process.argv.includes('--redis')) installRedis();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
