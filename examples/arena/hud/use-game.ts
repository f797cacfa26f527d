import { useComponent, useComputed, useObject } from 'hudframe';
import { Game } from '../rules/game.js';

/** One of the room's numbers, as a signal. It is looked up, since a server that restarts brings a new `Game`. */
export function useGame(property: 'wave' | 'score' | 'best') {
  const game = useComponent(useObject(Game), Game);
  return useComputed(() => game?.[property] ?? 0);
}
