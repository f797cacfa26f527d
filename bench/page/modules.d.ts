/// <reference types="vite/client" />

/** Not an export of the package: runner/serve.mjs has the alias. */
declare module '@pixi/react/reconciler' {
  export const reconciler: { flushSyncFromReconciler(update: () => void): void };
}
