import type { PlaceholderValue, Put, Values } from '../core/placeholders.js';
import type { Capture } from './catalog.js';
import { changesDigits, type Formats } from './formats.js';
import { accent, bracket } from './pseudo.js';
import { tokenize, type Token } from './tokens.js';

/** What one text has to put into a message: the `values` that came with it, and what its pattern captured. */
export class Filling {
  constructor(
    private readonly values: Values | null,
    private readonly captures: readonly Capture[],
    private readonly put: Put | undefined,
  ) {}

  get hasValues(): boolean {
    return this.values !== null;
  }

  /** The value for a name, as a plural or a select needs it. */
  readonly valueFor = (name: string): PlaceholderValue => {
    const captured = this.captured(name)?.text;
    if (captured === undefined) return this.given(name);
    const [only, more] = tokenize(captured);
    return only.kind === 'placeholder' && !more ? (this.given(only.name) ?? captured) : captured;
  };

  /**
   * Whether a translation has a place for all that was captured by `[name]` or `<name>`. If not, those brackets held a
   * word, and the row for "[Locked] Door" is not the one for "Red Door".
   */
  suits(message: string): boolean {
    return this.captures.every(
      ({ token }) =>
        token.kind === 'tag' ||
        token.raw[0] === '{' ||
        message.includes(token.raw) ||
        message.includes(`{${token.name}`),
    );
  }

  write(tokens: readonly Token[], formats: Formats): string {
    let text = '';
    for (const token of tokens) text += this.writeToken(token, formats);
    return text;
  }

  writePseudo(tokens: readonly Token[], formats: Formats): string {
    const plain = tokens.reduce((text, { kind, raw }) => (kind === 'text' ? text + raw : text), '');
    if (!/\p{L}/u.test(plain)) return this.write(tokens, formats);
    const accented = tokens.map((token) => (token.kind === 'text' ? { ...token, raw: accent(token.raw) } : token));
    return bracket(this.write(accented, formats), plain.length, accent(plain).length);
  }

  private writeToken(token: Token, formats: Formats): string {
    if (token.kind === 'text') return token.raw;
    if (token.kind === 'tag')
      return this.captures.find((capture) => capture.token.raw === token.raw)?.text ?? token.raw;
    const captured = this.captured(token.name);
    if (captured === undefined) return this.writeValue(token, token.format, formats);
    if (!this.values || !/[{<[]/.test(captured.text))
      return changesDigits(captured.token.format) ? captured.text : formats.write(captured.text, token.format);
    // The text had placeholders of its own, by other names than the row's.
    return tokenize(captured.text)
      .map((inner) => this.writeValue(inner, token.format || inner.format, formats))
      .join('');
  }

  private writeValue({ kind, raw, name }: Token, format: string, formats: Formats): string {
    if (kind !== 'placeholder' || !this.values || !Object.hasOwn(this.values, name)) return raw;
    const shown = formats.write(this.values[name], format);
    return this.put ? this.put(shown) : shown;
  }

  private given(name: string): PlaceholderValue {
    return this.values && Object.hasOwn(this.values, name) ? this.values[name] : undefined;
  }

  private captured(name: string): Capture | undefined {
    return this.captures.find(({ token }) => token.kind === 'placeholder' && token.name === name);
  }
}
