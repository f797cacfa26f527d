import { hasWebAudio } from './audio-device.js';
import { HudError, messageOf } from './errors.js';
import { isRecord, parseArgument, parsePart, reject } from './parser.js';
import { quote } from './quote.js';

/** The URL of a sound, or its samples. */
export type SoundSource = string | AudioBuffer;

const url = (raw: unknown): string => (typeof raw === 'string' && raw !== '' ? raw : reject(raw, 'a URL'));

/** A buffer is known by its shape, since Node has no such class. */
export function soundSource(raw: unknown): SoundSource | null {
  const isBuffer = isRecord(raw) && typeof raw.getChannelData === 'function';
  const isSource = raw === null || isBuffer || (typeof raw === 'string' && raw !== '');
  return isSource ? (raw as SoundSource | null) : reject(raw, 'a URL, an AudioBuffer or null');
}

/** That of most devices, which then need not resample. */
const SAMPLE_RATE = 48_000;

async function decode(url: string): Promise<AudioBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // An offline context needs neither a device nor a gesture, and any context can play what it decodes.
  return new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(await response.arrayBuffer());
}

interface SoundFile {
  readonly loaded: Promise<AudioBuffer>;
  buffer: AudioBuffer | null;
  holders: number;
}

const files = new Map<string, SoundFile>();

function forget(url: string, file: SoundFile): void {
  if (files.get(url) === file) files.delete(url);
}

function open(url: string): SoundFile {
  const file: SoundFile = { loaded: decode(url), buffer: null, holders: 0 };
  files.set(url, file);
  file.loaded.then(
    (buffer) => (file.buffer = buffer),
    // Forgotten at once, so that the next to ask tries again.
    () => forget(url, file),
  );
  return file;
}

/**
 * Keeps a URL decoded, once for all who hold it, and returns the function that lets go, to be called once.
 * `onLoad` comes at once if it is there already, and neither callback comes after letting go.
 */
export function holdSound(
  url: string,
  onLoad?: (buffer: AudioBuffer) => void,
  onFail?: (cause: unknown) => void,
): () => void {
  const file = files.get(url) ?? open(url);
  let isHeld = true;
  file.holders++;
  if (file.buffer) onLoad?.(file.buffer);
  else {
    file.loaded.then(
      (buffer) => isHeld && onLoad?.(buffer),
      (cause: unknown) => isHeld && onFail?.(cause),
    );
  }
  return () => {
    isHeld = false;
    if (--file.holders === 0) forget(url, file);
  };
}

export function soundFailed(path: string, url: string, cause: unknown): HudError {
  return new HudError('sound-failed', path, `could not load ${quote(url)}: ${messageOf(cause)}`, { cause });
}

/**
 * Loads sounds ahead, so that they play at once. It keeps them until you call the function that it resolves to. If one
 * fails, it rejects and keeps none. With no Web Audio, it loads nothing.
 */
export async function preloadSounds(urls: readonly string[]): Promise<() => void> {
  const list = (raw: unknown): string[] =>
    Array.isArray(raw) ? raw.map((each, i) => parsePart(url, each, `[${i}]`)) : reject(raw, 'a list of URLs');
  const checked = parseArgument(list, urls, 'preloadSounds', 'urls');
  const holds: (() => void)[] = [];
  const release = (): void => holds.splice(0).forEach((letGo) => letGo());
  const load = (each: string): Promise<AudioBuffer> =>
    new Promise((resolve, fail) => {
      holds.push(holdSound(each, resolve, (cause) => fail(soundFailed('preloadSounds', each, cause))));
    });
  await Promise.all(hasWebAudio() ? checked.map(load) : []).catch((error: unknown) => {
    release();
    throw error;
  });
  return release;
}
