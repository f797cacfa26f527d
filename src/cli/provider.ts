import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HudError, messageOf } from '../core/errors.js';
import { quote } from '../core/quote.js';

export interface TranslationRequest {
  readonly from: string;
  readonly to: string;
  readonly signal: AbortSignal;
}

/** Translates pieces of HTML. What it returns is checked by the caller. */
export type Provider = (texts: string[], request: TranslationRequest) => unknown;

/** A failure that says what to do next. Any other is retried. */
export class ProviderError extends Error {
  constructor(
    message: string,
    readonly remedy: 'retry' | 'send-less' | 'skip-locale' | 'stop',
    /** Seconds that the server asked us to wait. */
    readonly retryAfter = 0,
  ) {
    super(message);
  }
}

export async function loadProvider(name: string, cwd: string): Promise<Provider> {
  const module = await import(/* @vite-ignore */ pathToFileURL(resolve(cwd, name)).href).catch((cause: unknown) => {
    throw new HudError('translate-failed', name, `cannot load it: ${messageOf(cause)}`, { cause });
  });
  if (typeof module.default !== 'function') {
    throw new HudError('translate-failed', name, `its default export must be a function; got ${quote(module.default)}`);
  }
  return async (texts, request) => {
    try {
      return await module.default(texts, request);
    } catch (error) {
      const isFinal = (error as { retry?: unknown } | null)?.retry === false;
      throw new ProviderError(messageOf(error), isFinal ? 'stop' : 'retry');
    }
  };
}
