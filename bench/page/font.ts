import interUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';

/** Bundled, so that every machine draws the same glyphs. */
export const FONT_FAMILY = 'Inter';

export async function loadFont(): Promise<void> {
  document.fonts.add(await new FontFace(FONT_FAMILY, `url(${interUrl})`).load());
}
