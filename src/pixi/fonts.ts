import { HudError } from '../core/errors.js';
import { parseArgument, string } from '../core/parser.js';
import { quote } from '../core/quote.js';

/** Which text a font file is for, as in a CSS `@font-face` rule. */
export interface FontOptions {
  /** One weight, or a range such as `'100 900'` for a variable font. Default 400. */
  weight?: number | string;
  /** Default `'normal'`. */
  style?: 'normal' | 'italic';
  /** The characters that it has, such as `'U+0000-00FF'`. Default all. */
  unicodeRange?: string;
}

/** A promise that React's `use` can read at once when it has settled. */
type Load = Promise<void> & { status?: 'fulfilled' | 'rejected'; reason?: unknown };

const loads = new Map<string, Load>();

async function addFont(family: string, url: string, { weight = 400, style, unicodeRange }: FontOptions): Promise<void> {
  try {
    const face = new FontFace(family, `url(${JSON.stringify(url)})`, { weight: String(weight), style, unicodeRange });
    document.fonts.add(await face.load());
  } catch (cause) {
    throw new HudError('font-failed', 'loadFont', `could not load ${quote(family)} from ${quote(url)}`, { cause });
  }
}

/** The one load of a font file. With `retry`, one that has failed is started again. */
export function fontLoad(caller: string, family: string, url: string, options: FontOptions, retry: boolean): Load {
  parseArgument(string, family, caller, 'family');
  parseArgument(string, url, caller, 'url');
  const key = JSON.stringify([family, url, options.weight, options.style, options.unicodeRange]);
  const known = loads.get(key);
  if (known && !(retry && known.status === 'rejected')) return known;
  const hasFonts = typeof FontFace !== 'undefined';
  const load: Load = hasFonts
    ? addFont(family, url, options)
    : Object.assign(Promise.resolve(), { status: 'fulfilled' as const });
  load.then(
    () => (load.status = 'fulfilled'),
    (reason: unknown) => void Object.assign(load, { status: 'rejected', reason }),
  );
  loads.set(key, load);
  return load;
}

/**
 * Loads a font file and adds it to the page as `family`. Text that uses it is drawn again by itself. With no browser,
 * as in a test, it loads nothing.
 */
export function loadFont(family: string, url: string, options: FontOptions = {}): Promise<void> {
  return fontLoad('loadFont', family, url, options, true);
}

function loadedCount(): number {
  let count = 0;
  for (const { status } of document.fonts) if (status === 'loaded') count++;
  return count;
}

/** Notices when the page's fonts have changed. */
export class FontWatcher {
  private count = document.fonts.size;
  private hasLoaded = false;
  private loaded = loadedCount();
  private readonly onLoaded = (): void => void (this.hasLoaded = true);

  constructor() {
    document.fonts.addEventListener('loadingdone', this.onLoaded);
  }

  /**
   * Whether they have since the last call. The event alone would not do: a font that is added after it has loaded
   * fires none, and one slow file holds it back for all the others.
   */
  poll(): boolean {
    const { size, status } = document.fonts;
    if (!this.hasLoaded && size === this.count && status === 'loaded') return false;
    const loaded = loadedCount();
    const changed = this.hasLoaded || size !== this.count || loaded !== this.loaded;
    this.count = size;
    this.loaded = loaded;
    this.hasLoaded = false;
    return changed;
  }

  stop(): void {
    document.fonts.removeEventListener('loadingdone', this.onLoaded);
  }
}
