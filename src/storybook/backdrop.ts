const RIDGES = [
  'M0 17 12 10 21 15 36 3 50 14 58 11 75 21 93 9 101 13 116 2 133 15 143 10 160 18V40H0Z',
  'M0 23 17 18 33 25 52 19 70 27 88 22 106 26 127 18 146 25 160 22V40H0Z',
  'M0 31Q22 26 48 32T104 32 160 29V40H0Z',
];

/** Three ridges, from far to near, under a sky. They are uneven enough to show what is translucent. */
function hills(sky: string, ...colors: string[]): string {
  const paths = RIDGES.map((ridge, i) => `<path fill="${colors[i]}" d="${ridge}"/>`).join('');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 40" preserveAspectRatio="none">${paths}</svg>`;
  return `url("data:image/svg+xml,${encodeURIComponent(svg)}") bottom / 100% 40% no-repeat, linear-gradient(${sky})`;
}

/** What can lie behind a story, as CSS backgrounds. */
export const BACKDROPS = {
  dusk: hills('#222d52, #34406b 45%, #5c5078 80%', '#2b3358', '#1e2544', '#13182e'),
  day: hills('#5aa9ec, #a9d8f7 50%, #f1f4dc 80%', '#8fb6c4', '#6fae62', '#4c9140'),
  snow: hills('#d5e2ee, #f6f9fc 70%', '#c9d7e6', '#e6eef6', '#ffffff'),
  black: '#000',
  checkers: 'repeating-conic-gradient(#777 0 25%, #aaa 0 50%) 0 0 / 32px 32px',
};
