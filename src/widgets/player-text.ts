/** Control characters and line breaks, some of which would end an isolate. */
const BREAKS = /[\p{Cc}\u2028\u2029]+/gu;
/** Embeddings, overrides and isolates. */
const REORDERING = /[\u202a-\u202e\u2066-\u2069]/g;

/** What a player wrote, on one line and in a Unicode isolate: it reads in its own direction and moves nothing beside it. */
export function isolated(text: string): string {
  return `\u2068${String(text).replace(BREAKS, ' ').replace(REORDERING, '')}\u2069`;
}
