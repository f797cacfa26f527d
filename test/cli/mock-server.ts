import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

interface Request {
  q: string[];
  source: string;
  target: string;
  format: string;
  api_key?: string;
}

interface Behaviour {
  codes?: string[];
  apiKey?: string;
  batchLimit?: number;
  charLimit?: number;
  translate?: (html: string) => string;
  /** Sees each request for a translation first, and takes it over by returning something truthy. */
  intercept?: (number: number, response: ServerResponse) => unknown;
}

/** Changes every letter outside tags and entities, so that whatever was not protected shows. */
export const shout = (html: string) =>
  html.replace(/<[^>]*>|&\w+;|\p{L}/gu, (part) => (part[1] ? part : part.toUpperCase()));

/** A local stand-in for LibreTranslate's `/languages` and `/translate`. */
export async function mockServer(behaviour: Behaviour = {}) {
  const { codes = ['en', 'de', 'ja'], batchLimit = Infinity, charLimit = Infinity, translate = shout } = behaviour;
  const requests: Request[] = [];
  const server = createServer(async (request, response) => {
    const reply = (status: number, body: unknown) => response.writeHead(status).end(JSON.stringify(body));
    if (request.url === '/languages')
      return reply(
        200,
        codes.map((code) => ({ code, name: code, targets: codes })),
      );
    if (request.url !== '/translate' || request.method !== 'POST') return reply(404, { error: 'Not Found' });
    const body = (await json(request)) as Request;
    requests.push(body);
    if (behaviour.intercept?.(requests.length, response)) return;
    if (body.api_key !== behaviour.apiKey) return reply(403, { error: 'Invalid API key' });
    if (!codes.includes(body.target)) return reply(400, { error: `${body.target} is not supported` });
    if (body.q.length > batchLimit || body.q.join('').length > charLimit) {
      return reply(400, { error: 'Invalid request: request exceeds text limit' });
    }
    // The real one decodes entities, in HTML too.
    const decode = (html: string) => html.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
    reply(200, { translatedText: body.q.map((html) => decode(translate(html))) });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
