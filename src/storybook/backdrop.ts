const HILLS = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 40" preserveAspectRatio="none">
<path fill="#2b3358" d="M0 17 12 10 21 15 36 3 50 14 58 11 75 21 93 9 101 13 116 2 133 15 143 10 160 18V40H0Z"/>
<path fill="#1e2544" d="M0 23 17 18 33 25 52 19 70 27 88 22 106 26 127 18 146 25 160 22V40H0Z"/>
<path fill="#13182e" d="M0 31Q22 26 48 32T104 32 160 29V40H0Z"/>
</svg>`;

/** Hills at dusk, as a CSS background: dark and quiet, but uneven enough to show what is translucent. */
export const BACKDROP = [
  `url("data:image/svg+xml,${encodeURIComponent(HILLS)}") bottom / 100% 40% no-repeat`,
  'linear-gradient(#222d52, #34406b 45%, #5c5078 80%)',
].join(', ');
