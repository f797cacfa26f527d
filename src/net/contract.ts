import type { StandardSchemaV1 } from '@standard-schema/spec';
import { BadValue, isRecord, parseArgument, record, reject } from '../core/parser.js';
import { quote } from '../core/quote.js';

/** The schema of each event's payload, by the event's name. */
export type Schemas = { readonly [name: string]: StandardSchemaV1 };

/** The events that a game's server and clients share. `defineEvents` makes one. */
export interface Contract<
  ToServer extends Schemas = Schemas,
  ToClient extends Schemas = Schemas,
  Broadcast extends Schemas = Schemas,
> {
  /** From a client to its room. */
  readonly toServer: ToServer;
  /** From a room to its clients. */
  readonly toClient: ToClient;
  /** From a room to rooms, by `toScene` and `toGame`. */
  readonly broadcast: Broadcast;
}

/** The arguments that follow an event's name when it is sent. A payload that may be `undefined` can be left out. */
export type Sent<Schema extends StandardSchemaV1> =
  undefined extends StandardSchemaV1.InferInput<Schema>
    ? [payload?: StandardSchemaV1.InferInput<Schema>]
    : [payload: StandardSchemaV1.InferInput<Schema>];

export type Received<Schema extends StandardSchemaV1> = StandardSchemaV1.InferOutput<Schema>;

const ROOM_EVENTS = ['playerJoined', 'playerLeft', 'refused', 'closed'];

function schemas(raw: unknown): Schemas {
  if (!isRecord(raw)) return reject(raw, 'an object of schemas by name');
  for (const [name, schema] of Object.entries(raw)) {
    const validate = (schema as StandardSchemaV1 | null)?.['~standard']?.validate;
    if (typeof validate !== 'function')
      reject(schema, 'a Standard Schema, as Zod, Valibot and ArkType make', `.${name}`);
  }
  return Object.freeze({ ...raw }) as Schemas;
}

const groups = /* @__PURE__ */ record<unknown, Contract>({
  toServer: [schemas, {}],
  toClient: [schemas, {}],
  broadcast: [schemas, {}],
});

export function contract(raw: unknown): Contract {
  const parsed = groups(raw);
  // A room has one `on` for all of these, so a client could otherwise send what it takes for its own or a room's.
  const heard = [...ROOM_EVENTS, ...Object.keys(parsed.toServer), ...Object.keys(parsed.broadcast)];
  const twice = heard.find((name, i) => heard.indexOf(name) !== i);
  if (twice === undefined) return Object.freeze(parsed);
  const other = ROOM_EVENTS.includes(twice) ? "a room's own event" : 'in both toServer and broadcast';
  throw new BadValue(`cannot have ${quote(twice)}, which is ${other}`);
}

type None = Record<never, never>;

/** Makes the contract that types both ends, and checks each payload at run time. Put it in a file that both import. */
export function defineEvents<
  ToServer extends Schemas = None,
  ToClient extends Schemas = None,
  Broadcast extends Schemas = None,
>(events: Partial<Contract<ToServer, ToClient, Broadcast>>): Contract<ToServer, ToClient, Broadcast> {
  return parseArgument(contract, events, 'defineEvents', 'the events') as Contract<ToServer, ToClient, Broadcast>;
}
