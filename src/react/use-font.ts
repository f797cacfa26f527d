// Node refuses a named import that an older React lacks, before the check of its version can explain.
import * as React from 'react';
import { fontLoad, type FontOptions } from '../pixi/fonts.js';

/** Suspends until a font file has loaded, and returns `family` for use as `fontFamily`. A failure goes to the nearest error boundary. */
export function useFont(family: string, url: string, options: FontOptions = {}): string {
  React.use<void>(fontLoad('useFont', family, url, options, false) as Promise<void>);
  return family;
}
