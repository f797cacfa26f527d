import { ProviderError, type TranslationRequest } from './provider.js';
import type { Translator } from './retry.js';

/** Translates passages a batch at a time. A batch that the server finds too large is halved, as are those after it. */
export async function* inBatches(
  passages: readonly string[],
  batchSize: number,
  translator: Translator,
  request: TranslationRequest,
): AsyncGenerator<[passage: string, result: string | Error][]> {
  let size = batchSize;
  for (let next = 0; next < passages.length;) {
    const batch = passages.slice(next, next + size);
    let results: (string | Error)[];
    try {
      results = await translator(batch, request);
    } catch (error) {
      if (!(error instanceof ProviderError && error.remedy === 'send-less')) throw error;
      if (batch.length > 1) {
        size = Math.ceil(batch.length / 2);
        continue;
      }
      // One passage was too long, which says nothing of how many the server takes.
      size = batchSize;
      results = [new Error(`is too long: ${error.message}`)];
    }
    next += batch.length;
    yield batch.map((passage, i) => [passage, results[i]]);
  }
}
