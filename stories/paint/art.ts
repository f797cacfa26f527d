/** An SVG file with these shapes in it, as a URL. */
export function svg(width: number, height: number, shapes: string): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${shapes}</svg>`)}`;
}

/** Twice as wide as it is high, with a round sun that shows any stretching. */
export const LANDSCAPE = svg(
  64,
  32,
  `<linearGradient id="sky" x2="0" y2="1"><stop stop-color="#5b4b9e"/><stop offset=".8" stop-color="#ff9a62"/></linearGradient>
  <path fill="url(#sky)" d="M0 0h64v32H0z"/><circle cx="29" cy="14" r="6" fill="#ffe9a8"/>
  <path fill="#7a4680" d="M0 22 9 13l10 9 6-3 9 5 16-13 14 12v9H0z"/>
  <path fill="#2c2350" d="M0 27q16-5 34-1V15h-1l3-5 3 5h-1v10q14-2 26 3v4H0z"/>`,
);

/** A gilded frame whose corners are 16 pixels square. */
export const FRAME = svg(
  48,
  48,
  `<rect x="4" y="4" width="40" height="40" rx="4" fill="#3a2418" stroke="#e0a23c" stroke-width="3"/>
  <rect x="9.5" y="9.5" width="29" height="29" fill="none" stroke="#7a5226"/>` +
    ['7 7', '41 7', '7 41', '41 41']
      .map(
        (corner) =>
          `<g transform="translate(${corner})"><circle r="7" fill="#ffcf5c"/><path fill="#e5485f" d="m0-4.5 4.5 4.5L0 4.5-4.5 0z"/></g>`,
      )
      .join(''),
);

export const COIN_SIZE = 16;
const COIN_WIDTHS = [7, 5.5, 3.5, 1.5, 3.5, 5.5];
export const COIN_FRAMES = COIN_WIDTHS.length;

function coinColor(x: number, y: number, radiusX: number): string | null {
  const distance = Math.hypot(x / radiusX, y / 7);
  if (distance > 1) return null;
  if (distance > 0.8) return x + y < 0 ? '#ffe9a8' : '#b9772b';
  return Math.abs(x) < radiusX / 5 && Math.abs(y) < 3 ? '#b9772b' : '#ffcf5c';
}

function drawCoins(): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: COIN_SIZE * COIN_FRAMES, height: COIN_SIZE });
  const pen = canvas.getContext('2d')!;
  for (let x = 0; x < canvas.width; x++) {
    for (let y = 0; y < COIN_SIZE; y++) {
      const color = coinColor((x % COIN_SIZE) - 7.5, y - 7.5, COIN_WIDTHS[Math.floor(x / COIN_SIZE)]);
      if (color) Object.assign(pen, { fillStyle: color }).fillRect(x, y, 1, 1);
    }
  }
  return canvas.toDataURL();
}

/** A PNG sprite sheet: one row of frames of a spinning coin. */
export const COINS = drawCoins();
