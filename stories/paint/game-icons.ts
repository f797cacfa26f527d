// As a URL, the 6 MB collection stays out of every bundle, and only the story that shows it fetches it.
import collection from '@iconify-json/game-icons/icons.json?url';
import { svg } from './art.js';

/** What the licence of the icons asks to be shown with them. */
export const CREDIT = 'Icons by the artists of game-icons.net, CC BY 3.0, recoloured';

/** White icons from all over the collection, each an SVG file of its own. */
export async function loadGameIcons(count: number): Promise<string[]> {
  const { icons }: { icons: Record<string, { body: string }> } = await (await fetch(collection)).json();
  const all = Object.values(icons);
  const step = Math.floor(all.length / count);
  return Array.from({ length: count }, (_, i) => svg(512, 512, `<g color="#fff">${all[i * step].body}</g>`));
}
