import { BadValue, isRecord, parseArgument, parsePart, record, string } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { decode, NO_REFERENCES } from './codec.js';
import { tooLarge } from './messages.js';
import { placeName, type Admission, type HubSettings, type JoinRequest } from './options.js';
import { PROTOCOL } from './protocol.js';

/** Where someone goes, and as whom. */
export interface Pass extends Required<Admission> {
  readonly ticket: string | null;
}

export type Caller = Pick<JoinRequest, 'address' | 'headers'>;

const text = (raw: unknown): string => string(raw);
const admission = /* @__PURE__ */ record<Admission, { name: string; scene: string; room: string; data: unknown }>({
  name: [text, 'Player'],
  scene: [placeName, ''],
  room: [placeName, ''],
  data: [(raw) => raw, null],
});

function readGreeting(greeting: unknown): Pick<JoinRequest, 'scene' | 'room' | 'auth'> & Pick<Pass, 'ticket'> {
  if (typeof greeting !== 'string' || tooLarge(greeting, '')) throw new BadValue('must be text of at most 64 KB');
  const { protocol, scene, room, auth = null, ticket } = JSON.parse(greeting) as Record<string, unknown>;
  if (protocol !== PROTOCOL) throw new BadValue(`is of protocol ${quote(protocol)}, and the server's is ${PROTOCOL}`);
  return {
    scene: parsePart(placeName, scene, '.scene'),
    room: parsePart(placeName, room, '.room'),
    auth: decode(auth, NO_REFERENCES),
    ticket: typeof ticket === 'string' ? ticket : null,
  };
}

/** Gives a pass, or the reason to tell a caller who gets none. It rejects only for a fault of `authenticate`. */
export async function admit(
  greeting: unknown,
  caller: Caller,
  authenticate: HubSettings['authenticate'],
): Promise<Pass | string> {
  let asked;
  try {
    asked = readGreeting(greeting);
  } catch (thrown) {
    return `the greeting${thrown instanceof BadValue ? `${thrown.part} ${thrown.problem}` : ' is not JSON'}`;
  }
  const { ticket, ...request } = asked;
  const verdict = await authenticate({ ...request, ...caller });
  if (verdict !== true && !isRecord(verdict))
    return (typeof verdict === 'string' && verdict) || 'the server did not let it in';
  const given = parseArgument(admission, verdict === true ? {} : verdict, 'authenticate', 'what it returns');
  return { ...given, scene: given.scene || request.scene, room: given.room || request.room, ticket };
}
