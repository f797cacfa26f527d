import type { StandardSchemaV1 } from '@standard-schema/spec';
import { HudError, messageOf } from '../core/errors.js';
import { BadValue } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { decode, encode, TooDeep, type References } from './codec.js';
import type { Schemas } from './contract.js';

// An event is the text of `[name, payload]`. All else that a server sends is that of an object: see `protocol.ts`.

const MAX_BYTES = 64 * 1024;

/** Why a message was refused. */
export type RefusalReason = 'unknown' | 'invalid' | 'too-large' | 'too-deep' | 'too-fast';

/** A message that was not sent, or not taken. Its `code` is `'refused'`. */
export class Refusal extends HudError {
  constructor(
    path: string,
    readonly reason: RefusalReason,
    /** @internal */
    readonly problem: string,
  ) {
    super('refused', path, problem);
  }
}

/** An event that has passed every check. */
export interface Message {
  readonly name: string;
  readonly payload: unknown;
}

/** What one side takes, and the place to blame for what it does not. */
export interface Channel {
  readonly schemas: Schemas;
  readonly references: References;
  readonly path: string;
}

const encoder = /* @__PURE__ */ new TextEncoder();

/** A UTF-16 code is at most three bytes, so most messages need no counting. */
export function tooLarge(text: string, path: string): Refusal | null {
  const bytes = text.length * 3 <= MAX_BYTES || text.length > MAX_BYTES ? text.length : encoder.encode(text).length;
  return bytes <= MAX_BYTES
    ? null
    : new Refusal(path, 'too-large', `a message may have ${MAX_BYTES} bytes; got ${bytes} or more`);
}

const unknownEvent = (name: unknown, path: string): Refusal =>
  new Refusal(path, 'unknown', `the contract has no event ${quote(name)} that goes this way`);

function refusalOf(thrown: unknown, name: string, path: string): Refusal {
  const problem = thrown instanceof BadValue ? `${thrown.part} ${thrown.problem}` : ` is invalid: ${messageOf(thrown)}`;
  return new Refusal(path, thrown instanceof TooDeep ? 'too-deep' : 'invalid', `${name}${problem}`);
}

function verdictOf(result: StandardSchemaV1.Result<unknown>, name: string, path: string): Message | Refusal {
  if (!result.issues) return { name, payload: result.value };
  const { message = 'its schema refused it', path: steps = [] } = result.issues[0] ?? {};
  const place = [name, ...steps.map((step) => String(typeof step === 'object' ? step.key : step))].join('.');
  // A schema may quote what it was given, however long that is.
  return new Refusal(path, 'invalid', `${place} is invalid: ${message}`.slice(0, 300));
}

/** The text of an event. A schema that is asynchronous is left to the receiver. */
export function pack(name: string, payload: unknown, { schemas, references, path }: Channel): string | Refusal {
  if (!Object.hasOwn(schemas, name)) return unknownEvent(name, path);
  try {
    const text = JSON.stringify(payload === undefined ? [name] : [name, encode(payload, references)]);
    const verdict = tooLarge(text, path) ?? check(schemas[name], { name, payload }, path);
    return verdict instanceof Refusal ? verdict : text;
  } catch (thrown) {
    return refusalOf(thrown, name, path);
  }
}

/** Checks the text of an event, which may be anything at all. It never throws or rejects. */
export function unpack(text: unknown, channel: Channel): Message | Refusal | Promise<Message | Refusal> {
  const { schemas, references, path } = channel;
  if (typeof text !== 'string') return new Refusal(path, 'invalid', `a message must be text; got ${quote(text)}`);
  const refusal = tooLarge(text, path);
  if (refusal) return refusal;
  let name = 'the message';
  try {
    const parsed: unknown = JSON.parse(text);
    if (!Array.isArray(parsed) || typeof parsed[0] !== 'string') throw new BadValue('must be [name, payload]');
    if (!Object.hasOwn(schemas, parsed[0])) return unknownEvent(parsed[0], path);
    name = parsed[0];
    return check(schemas[name], { name, payload: decode(parsed[1], references) }, path);
  } catch (thrown) {
    return refusalOf(thrown, name, path);
  }
}

function check(schema: StandardSchemaV1, { name, payload }: Message, path: string): ReturnType<typeof unpack> {
  const result = schema['~standard'].validate(payload);
  if (!(result instanceof Promise)) return verdictOf(result, name, path);
  return result.then((settled) => verdictOf(settled, name, path)).catch((thrown) => refusalOf(thrown, name, path));
}
