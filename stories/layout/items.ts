function icon(shapes: string) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 24 24">${shapes}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

const path = (fill: string, outline: string) => `<path fill="${fill}" d="${outline}"/>`;

const ITEMS = [
  {
    name: 'Sword',
    icon: icon(path('#dfe8f7', 'M22 2v4L11 17l-4-4L18 2z') + path('#e0a23c', 'm5 11 8 8-2 2-3-3-4 4-2-2 4-4-3-3z')),
  },
  {
    name: 'Shield',
    icon: icon(path('#6cb2ff', 'm12 2 9 3c0 9-3 14-9 17C6 19 3 14 3 5z') + path('#3b7fd9', 'm12 2 9 3c0 9-3 14-9 17z')),
  },
  {
    name: 'Potion',
    icon: icon(
      path('#cfe0f5', 'M9 4h6v4a7.5 7.5 0 1 1-6 0z') +
        path('#f2546b', 'M6 14h12a6.05 6.05 0 1 1-12 0z') +
        path('#b97b45', 'M8 1h8v3H8z'),
    ),
  },
  { name: 'Emerald', icon: icon(path('#2bb684', 'M7 4h10l5 6-10 12L2 10z') + path('#7ff0c2', 'M7 4h10l5 6H2z')) },
  { name: 'Spark', icon: icon(path('#ffd75e', 'M15 1 4 14h6l-1 9L20 9h-7z')) },
  {
    name: 'Ember',
    icon: icon(
      path('#ff8242', 'M12 1c1 6 8 8 8 14a8 7.5 0 0 1-16 0c0-3 2-5 3-7l2 3c2-3 3-6 3-10z') +
        path('#ffd75e', 'M12 13c5 5 4 8 0 8s-5-3 0-8z'),
    ),
  },
  { name: 'Moonstone', icon: icon(path('#c3a2ff', 'M11 2a10 10 0 1 0 11 12A8.2 8.2 0 0 1 11 2z')) },
];

/** An endless supply of loot. */
export const itemAt = (index: number) => ITEMS[index % ITEMS.length];
