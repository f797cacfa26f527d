import type { Mounted } from '../../page/suite';
import { range, type Size } from '../scene-kit/look';
import type { Stage } from '../scene-kit/stage';

export interface ChatCase {
  /** How many messages the log keeps. */
  history: number;
  /** How many arrive in each frame. As many of the oldest go. */
  arriving: number;
}

export interface Message {
  id: number;
  name: string;
  color: string;
  text: string;
}

export const LOG: Size = { width: 320, height: 480 };
export const NAME_WIDTH = 48;
export const TEXT_WIDTH = LOG.width - NAME_WIDTH;
export const GAP = 3;

const SPEAKERS = [
  { name: 'Ash', color: '#7cd4ff' },
  { name: 'Bram', color: '#ffc857' },
  { name: 'Cleo', color: '#6fdc5a' },
];

// Of one to three lines. None has a line that only just fits, where libraries would break it differently.
const SAYINGS = [
  'gold for a shield',
  'more and we can go',
  'skeletons are coming over the northern battlements, so bring arrows',
  'seconds on my heal',
  'potions are in the chest behind the abandoned watchtower, and whoever gets there should remember to share them',
];

function messageOf(id: number): Message {
  return { id, ...SPEAKERS[id % SPEAKERS.length]!, text: `${10 + ((id * 37) % 89)} ${SAYINGS[id % SAYINGS.length]}` };
}

export function play(params: ChatCase, { gl, draw }: Stage, show: (messages: Message[]) => void): Mounted {
  let messages = range(params.history).map(messageOf);
  draw(() => show(messages));
  return {
    gl,
    step(): void {
      const next = messages.at(-1)!.id + 1;
      messages = [...messages.slice(params.arriving), ...range(params.arriving).map((n) => messageOf(next + n))];
      draw(() => show(messages));
    },
  };
}
