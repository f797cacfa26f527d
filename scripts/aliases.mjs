import { entryPoints } from './manifest.mjs';

/** Vite's `resolve.alias` that points `hudframe` and each of its entry points at the source. */
export const aliases = entryPoints.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));
