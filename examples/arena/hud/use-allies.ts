import { useCharacter, useObjects } from 'hudframe';
import { Hero, ROBES } from '../rules/hero.js';

/** The other players' heroes, each with its player's colour. */
export function useAllies() {
  const own = useCharacter();
  return useObjects(Hero)
    .filter((object) => object !== own)
    .map((object) => ({ object, color: ROBES[object.getComponent(Hero)!.robe].light }));
}
