/** @jsxImportSource hudframe */
import { preloadImages, type HudElement } from 'hudframe';
import '../../../examples/arena/fonts';
import { Hud } from '../../../examples/arena/hud/hud';
import * as icons from '../../../examples/arena/icons';
import { createGame, type Game } from '../../../examples/arena/rules/game';
import { around } from '../../../examples/arena/rules/ground';
import { SPECIES, type Monster } from '../../../examples/arena/rules/monster';
import { summon, Waves } from '../../../examples/arena/rules/waves';
import { FONT_FAMILY } from '../../page/font';
import type { Mounted } from '../../page/suite';
import { mountHudframe } from '../scene-kit/hudframe';
import { FRAME_SECONDS, range } from '../scene-kit/look';
import { MISMATCH, type ArenaCase } from './scene';

/** Their bites would reach the HUD outside the timed step. */
const HARMLESS = [SPECIES.slime, SPECIES.imp].map((species) => ({ ...species, damage: 0 }));
/** One monster in this many is hit in each frame. */
const HIT_STRIDE = 30;
const BLOW = 9;

function summonOne(game: Game, index: number): Monster {
  return summon(game, HARMLESS[index % HARMLESS.length]!, around(game.random() * 2 * Math.PI, 4 + game.random() * 8));
}

/** All that the HUD hears of. It is timed, since listeners and bindings run inside these calls. */
function fight(game: Game, monsters: Monster[], frame: number): void {
  for (let index = frame % HIT_STRIDE; index < monsters.length; index += HIT_STRIDE) {
    monsters[index]!.hurt(BLOW, 4, index % 5 === 0);
    if (monsters[index]!.humanoid.isDead) monsters[index] = summonOne(game, index);
  }
  if (frame % 30 === 0) game.say('Herald', `${game.score.value} points so far`);
  for (const { cooldown } of Object.values(game.items)) cooldown.remaining.value ||= cooldown.duration;
  game.update(FRAME_SECONDS);
}

function countPlates(element: HudElement): number {
  return element.children.reduce((sum, child) => sum + countPlates(child), Number(element.name === 'Nameplate'));
}

export async function mount(params: ArenaCase, host: HTMLElement): Promise<Mounted> {
  await Promise.all([600, 700].map((weight) => document.fonts.load(`${weight} 16px ${FONT_FAMILY}`)));
  await preloadImages(Object.values(icons));
  const game = await createGame(1);
  const { world } = game;
  game.round.getComponent(Waves)!.destroy();
  game.enabled = false;
  const monsters = range(params.monsters).map((index) => summonOne(game, index));
  const stage = await mountHudframe(<Hud game={game} camera={world.camera!} />, host);

  let walked = 0;
  function walkUntil(frame: number): void {
    for (; walked < frame; walked++) {
      game.steering.move = { x: Math.cos(walked / 40), y: Math.sin(walked / 40) };
      world.step(FRAME_SECONDS);
    }
  }
  return {
    gl: stage.gl,
    step(frame: number): void {
      walkUntil(frame);
      stage.draw(() => fight(game, monsters, frame));
      // This runs once the clock has stopped, and leaves the next step nothing to walk.
      queueMicrotask(() => walkUntil(frame + 1));
    },
    counts: () => ({
      Elements: stage.root.stats.elements,
      [MISMATCH]: Math.abs(params.monsters - countPlates(stage.root.element)),
    }),
  };
}
