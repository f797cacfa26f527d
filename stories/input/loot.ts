// As a URL, the 6 MB collection stays out of every bundle, and only the story that shows it fetches it.
import collection from '@iconify-json/game-icons/icons.json?url';

export interface Item {
  name: string;
  /** The URL of its picture. */
  icon: string;
}

const LOOT = [
  ['Sword', 'broadsword', '#dfe8f7'],
  ['Shield', 'checked-shield', '#6cb2ff'],
  ['Potion', 'health-potion', '#f2546b'],
  ['Emerald', 'emerald', '#4fdca4'],
  ['Scroll', 'scroll-unfurled', '#f0dcae'],
  ['Key', 'skeleton-key', '#ffcf5c'],
  ['Helmet', 'crested-helmet', '#c3a2ff'],
];

export async function loadLoot(): Promise<Item[]> {
  const { icons }: { icons: Record<string, { body: string }> } = await (await fetch(collection)).json();
  return LOOT.map(([name, id, color]) => {
    const frame = 'xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 512 512"';
    const svg = `<svg ${frame} color="${color}">${icons[id].body}</svg>`;
    return { name, icon: `data:image/svg+xml,${encodeURIComponent(svg)}` };
  });
}
