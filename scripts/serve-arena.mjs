// Runs examples/arena/server.ts, through Vite since Node 20 cannot run TypeScript. Its argument is the port.
import { createServer } from 'vite';
import { aliases } from './aliases.mjs';
import { projectRoot } from './manifest.mjs';

// It stays open, as `runnerImport` would not, since Socket.IO and Rapier are imported only when they are needed.
const vite = await createServer({
  root: projectRoot,
  configFile: false,
  resolve: { alias: aliases },
  oxc: { jsx: { runtime: 'automatic', importSource: 'hudframe' } },
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
const { startServer } = await vite.ssrLoadModule('/examples/arena/server.ts');
const { port } = await startServer(Number(process.argv[2] ?? 3000));
console.log(`The arena is open. Add this to the game's address: ?server=http://127.0.0.1:${port}&name=Ann`);
