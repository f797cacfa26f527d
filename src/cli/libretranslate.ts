import { messageOf } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { canonicalLocale, localesFor } from '../locale/codes.js';
import { ProviderError, type Provider } from './provider.js';

interface Language {
  readonly code: string;
  readonly targets?: readonly string[];
}

/** Older servers give their models' own codes, which are not those of BCP 47. */
const MODEL_CODES = new Map([
  ['zt', 'zh-Hant'],
  ['pb', 'pt-BR'],
]);

const scriptOf = (locale: string): string | undefined => new Intl.Locale(locale).maximize().script;

/** The server's code for the nearest language that it has. Simplified Chinese does not stand in for Traditional. */
function codeFor(locale: string, codes: readonly string[]): string | undefined {
  const offered = new Map(codes.map((code) => [MODEL_CODES.get(code) ?? canonicalLocale(code), code]));
  const tags = [...offered.keys()].filter((tag) => tag !== null);
  const nearest = localesFor(locale, tags).find((tag) => scriptOf(tag) === scriptOf(locale));
  return nearest && offered.get(nearest);
}

function failureOf(response: Response, body: unknown): ProviderError {
  const { status, statusText, headers } = response;
  const { error = headers.get('location') ?? statusText } = Object(body) as { error?: unknown };
  const message = `the server answered ${status}: ${String(error)}`;
  if (status === 429 || status === 408 || status >= 500) {
    const after = headers.get('retry-after') ?? '0';
    const seconds = /^\d+$/.test(after) ? Number(after) : (Date.parse(after) - Date.now()) / 1000;
    return new ProviderError(message, 'retry', seconds > 0 ? seconds : 0);
  }
  // The limits on texts and on characters share a status with every other bad request.
  return new ProviderError(
    message,
    status === 413 || (status === 400 && /limit/i.test(message)) ? 'send-less' : 'stop',
  );
}

export function libreTranslate(server: URL, apiKey: string | undefined): Provider {
  const base = server.origin + server.pathname.replace(/\/(translate\/?)?$/, '');
  let languages: Language[] | undefined;

  async function ask(path: string, signal: AbortSignal, payload?: object): Promise<unknown> {
    const response = await fetch(base + path, {
      signal,
      // A redirect would hand the texts and the key to a server that the user never named.
      redirect: 'manual',
      headers: { 'accept-language': 'en', ...(payload && { 'content-type': 'application/json' }) },
      ...(payload && { method: 'POST', body: JSON.stringify(payload) }),
    }).catch((error: Error) => {
      const reason = messageOf(error.cause ?? error) || (error.cause as NodeJS.ErrnoException).code;
      // A server that has never answered is more likely a wrong address than a passing fault.
      throw new ProviderError(`cannot reach the server: ${reason}`, languages ? 'retry' : 'stop');
    });
    const text = await response.text();
    const body = await new Response(text).json().catch(() => undefined);
    if (!response.ok) throw failureOf(response, body);
    return body;
  }

  async function listLanguages(signal: AbortSignal): Promise<Language[]> {
    const list = await ask('/languages', signal);
    if (Array.isArray(list) && list.every((language) => typeof language?.code === 'string')) return list;
    throw new ProviderError('this is no LibreTranslate server: /languages is not a list of languages', 'stop');
  }

  return async (texts, { from, to, signal }) => {
    languages ??= await listLanguages(signal);
    const codes = languages.map(({ code }) => code);
    const source = codeFor(from, codes);
    if (!source) throw new ProviderError(`the server cannot translate from ${from}; it has ${quote(codes)}`, 'stop');
    const target = codeFor(to, languages.find(({ code }) => code === source)!.targets ?? codes);
    if (!target) throw new ProviderError(`the server cannot translate from ${from} to ${to}`, 'skip-locale');
    const answer = await ask('/translate', signal, { q: texts, source, target, format: 'html', api_key: apiKey });
    return (answer as { translatedText?: unknown } | undefined)?.translatedText;
  };
}
