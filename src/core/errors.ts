/** What went wrong. `docs/errors.md` explains each code. */
export type HudErrorCode =
  | 'app-not-ready'
  | 'bad-argument'
  | 'bad-markup'
  | 'bad-message'
  | 'bad-peer'
  | 'bad-prop'
  | 'bad-signal'
  | 'bad-style'
  | 'bad-table'
  | 'bad-tag'
  | 'bad-wire'
  | 'bare-text'
  | 'callback-failed'
  | 'connect-failed'
  | 'destroyed'
  | 'file-failed'
  | 'font-failed'
  | 'image-failed'
  | 'layout-loop'
  | 'missing-peer'
  | 'missing-text'
  | 'no-provider'
  | 'no-root'
  | 'query-failed'
  | 'redis-failed'
  | 'refused'
  | 'sound-failed'
  | 'text-overflow'
  | 'text-too-long'
  | 'too-deep'
  | 'translate-failed'
  | 'unmounted'
  | 'unsupported-renderer';

/** Every error that hudframe throws or reports. */
export class HudError extends Error {
  override readonly name = 'HudError';
  /** What went wrong, for code to match on. */
  readonly code: HudErrorCode;
  /** Where it went wrong: an element's path, such as `Hud/MeterBar`, or the function that was called. */
  readonly path: string;

  constructor(code: HudErrorCode, path: string, problem: string, options?: ErrorOptions) {
    super(`[${code}] ${path}: ${problem}`, options);
    this.code = code;
    this.path = path;
  }

  override toString(): string {
    return `${this.name} ${this.message}`;
  }
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
