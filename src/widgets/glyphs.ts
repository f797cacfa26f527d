/** A white picture on a grid of 24, for `imageColor` to tint. */
export function glyph(shapes: string): string {
  const paint = 'fill="none" stroke="#fff" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 24 24" ${paint}>${shapes}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** Points down. */
export const CHEVRON = /* @__PURE__ */ glyph('<path d="m5 9 7 7 7-7"/>');
export const CROSS = /* @__PURE__ */ glyph('<path d="m6 6 12 12M18 6 6 18"/>');
