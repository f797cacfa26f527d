import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { ProviderError, type Provider, type TranslationRequest } from './provider.js';

/** Times are in seconds. */
export interface RetryOptions {
  retries: number;
  retryDelay: number;
  timeout: number;
}

export type Translator = (texts: string[], request: TranslationRequest) => Promise<string[]>;

/** A server that asks for a longer wait has run out of quota for the hour or the day. */
const LONGEST_WAIT = 120;

/** Ends on time and on Ctrl-C even if the provider ignores its signal. */
async function attempt(
  provider: Provider,
  texts: string[],
  request: TranslationRequest,
  timeout: number,
): Promise<unknown> {
  const settled = new AbortController();
  const deadline = sleep(timeout * 1000, null, { signal: settled.signal }).then(() => {
    throw new ProviderError(`no answer came in ${timeout} s`, 'retry');
  });
  const interrupt = (): void => settled.abort();
  request.signal.addEventListener('abort', interrupt);
  try {
    return await Promise.race([deadline, provider([...texts], { ...request, signal: settled.signal })]);
  } finally {
    request.signal.removeEventListener('abort', interrupt);
    settled.abort();
  }
}

/** Makes a provider patient, and checks the form of its answers. */
export function withRetries(provider: Provider, options: RetryOptions, notify: (note: string) => void): Translator {
  return async (texts, request) => {
    for (let failures = 0; ; failures++) {
      request.signal.throwIfAborted();
      try {
        const answer = await attempt(provider, texts, request, options.timeout);
        const isList = Array.isArray(answer) && answer.every((text) => typeof text === 'string');
        if (isList && answer.length === texts.length) return answer;
        throw new ProviderError(`the answer must be a list of ${texts.length} strings; got ${quote(answer)}`, 'stop');
      } catch (error) {
        request.signal.throwIfAborted();
        const { remedy, retryAfter } = error instanceof ProviderError ? error : { remedy: 'retry', retryAfter: 0 };
        if (remedy !== 'retry' || failures >= options.retries || retryAfter > LONGEST_WAIT) throw error;
        const wait = Math.max(retryAfter, Math.min(options.retryDelay * 2 ** failures, LONGEST_WAIT));
        notify(`Trying again in ${Number(wait.toFixed(2))} s: ${messageOf(error)}`);
        await sleep(wait * 1000, null, { signal: request.signal });
      }
    }
  };
}
