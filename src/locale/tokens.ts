/** A stretch of a message. The `raw` of each, joined, give the message back. */
export interface Token {
  readonly kind: 'text' | 'placeholder' | 'tag';
  readonly raw: string;
  /** A placeholder's or a tag's name. That of a closing tag starts with `/`. */
  readonly name: string;
  /** What follows the colon in `{Count:int}`. */
  readonly format: string;
}

// No alternative can pass its own opening bracket, which keeps a search linear.
const BRACKETED = /\{\{[^{}]+\}\}|\{[^{}]+\}|<[^<>]+>|\[[^[\]]+\]/g;
const CLOSING = /<\/[a-z][\w-]*(?=>)|\[\/[a-z][\w-]*(?=\])/gi;
const TAG_NAME = /^\/?[a-z][\w-]*(?=$|[\s=/])/i;
const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u;

export function textToken(raw: string): Token {
  return { kind: 'text', raw, name: '', format: '' };
}

/** The tags that `text` closes, as `<b` or `[b`. */
export function closedTags(text: string): ReadonlySet<string> {
  return new Set(text.match(CLOSING)?.map((closing) => closing.replace('/', '').toLowerCase()));
}

function bracketedToken(raw: string, closed: ReadonlySet<string>): Token | null {
  if (raw[0] === '{') {
    // i18next writes `{{- name}}` and `{{name, format}}`.
    const inner = raw[1] === '{' ? raw.slice(2, -2).replace(/^\s*-/, '').replace(',', ':') : raw.slice(1, -1);
    const [name, ...format] = inner.split(':');
    return { kind: 'placeholder', raw, name: name.trim(), format: format.join(':').trim() };
  }
  const inner = raw.slice(1, -1);
  const tag = TAG_NAME.exec(inner)?.[0].toLowerCase();
  const isPaired = tag !== undefined && closed.has(raw[0] + tag.replace('/', ''));
  if (!isPaired && NAME.test(inner) && raw.toLowerCase() !== '<br>') {
    return { kind: 'placeholder', raw, name: inner, format: '' };
  }
  const isTag = isPaired || (raw[0] === '<' && (tag !== undefined || inner.startsWith('!--')));
  return isTag ? { kind: 'tag', raw, name: tag ?? '', format: '' } : null;
}

/**
 * Splits a message at its placeholders and tags. A bare `<name>` or `[name]` is a placeholder, unless the message
 * closes it. For a part of a message, `closed` is what the whole closes.
 */
export function tokenize(text: string, closed: ReadonlySet<string> = closedTags(text)): Token[] {
  const tokens: Token[] = [];
  let end = (BRACKETED.lastIndex = 0);
  for (let match; (match = BRACKETED.exec(text));) {
    const token = bracketedToken(match[0], closed);
    if (!token) {
      // Brackets that are only punctuation may still hold a placeholder: "[Level {0}]".
      BRACKETED.lastIndex = match.index + 1;
      continue;
    }
    if (match.index > end) tokens.push(textToken(text.slice(end, match.index)));
    tokens.push(token);
    end = BRACKETED.lastIndex;
  }
  if (end < text.length) tokens.push(textToken(text.slice(end)));
  return tokens;
}
