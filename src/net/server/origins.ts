import { reject } from '../../core/parser.js';

export type Origins = readonly string[] | 'any';

const LOCAL_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

const isOrigin = (raw: unknown): boolean =>
  typeof raw === 'string' && URL.canParse(raw) && !/[/*]$/.test(raw) && new URL(raw).pathname.length <= 1;

export const origins = (raw: unknown): Origins =>
  raw === 'any' || (Array.isArray(raw) && raw.every(isOrigin))
    ? (raw as Origins)
    : reject(raw, '"any", or a list of origins such as "https://example.com", with no path');

/**
 * A browser lets any page open a WebSocket to any server, with the user's cookies, and only says which page. What
 * names no origin is no page. The `Host` header proves nothing, since a foreign name can be pointed at this machine.
 */
export function allowsOrigin(allowed: Origins, origin: string | undefined): boolean {
  if (origin === undefined || allowed === 'any' || allowed.includes(origin)) return true;
  return URL.canParse(origin) && LOCAL_HOSTS.includes(new URL(origin).hostname);
}
