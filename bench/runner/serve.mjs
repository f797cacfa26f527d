import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { aliases } from '../../scripts/aliases.mjs';
import { OUT_DIR } from './output.mjs';

/** Without these, Chromium rounds `performance.now()` to 100 µs; with them, to 5. */
const CROSS_ORIGIN_ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const pixiReactReconciler = {
  find: '@pixi/react/reconciler',
  replacement: fileURLToPath(new URL('core/reconciler.mjs', import.meta.resolve('@pixi/react'))),
};

/** Makes a production build of the page and serves it on a free local port. */
export async function serve({ minify }) {
  const config = {
    configFile: false,
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    resolve: { alias: [pixiReactReconciler, ...aliases] },
    // The source maps tell whose code a profile's function is, however the chunks fall.
    build: { outDir: join(OUT_DIR, 'dist'), target: 'esnext', minify, sourcemap: 'hidden' },
    preview: { host: '127.0.0.1', port: 0, headers: CROSS_ORIGIN_ISOLATION },
  };
  await build(config);
  return preview(config);
}
