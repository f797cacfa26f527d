/** @jsxImportSource hudframe */
import { preloadImages, type HudElement } from 'hudframe';
import type { Loopback } from 'hudframe/net';
import { join } from '../../../examples/arena/client/local';
import type { Events } from '../../../examples/arena/events';
import '../../../examples/arena/fonts';
import { Hud } from '../../../examples/arena/hud/hud';
import * as icons from '../../../examples/arena/icons';
import { Game } from '../../../examples/arena/rules/game';
import { around, STILL } from '../../../examples/arena/rules/ground';
import { ITEMS } from '../../../examples/arena/rules/items';
import { SPECIES, type Monster } from '../../../examples/arena/rules/monster';
import { summon, Waves } from '../../../examples/arena/rules/waves';
import { createSolo } from '../../../examples/arena/solo';
import { FONT_FAMILY } from '../../page/font';
import type { Mounted } from '../../page/suite';
import { mountHudframe } from '../scene-kit/hudframe';
import { FRAME_SECONDS, range } from '../scene-kit/look';
import { MISMATCH, type ArenaCase } from './scene';

/** The hero must outlast the run. */
const HARMLESS = [SPECIES.slime, SPECIES.imp].map((species) => ({ ...species, damage: 0 }));
/** One monster in this many is hit in each frame. */
const HIT_STRIDE = 30;
const BLOW = 9;

function summonOne(game: Game, index: number): Monster {
  return summon(game, HARMLESS[index % HARMLESS.length]!, around(game.random() * 2 * Math.PI, 4 + game.random() * 8));
}

/** The server's side of a frame. */
function fight(game: Game, monsters: Monster[], frame: number): void {
  for (let index = frame % HIT_STRIDE; index < monsters.length; index += HIT_STRIDE) {
    monsters[index]!.hurt(BLOW, 4, index % 5 === 0);
    if (monsters[index]!.humanoid.isDead) monsters[index] = summonOne(game, index);
  }
  if (frame % 30 === 0)
    game.room.toAll('said', { name: 'Herald', text: `${game.score} points so far`, color: '#7cd4ff' });
  const [hero] = game.heroes;
  const waits = Object.fromEntries(Object.values(ITEMS).map(({ id, wait }) => [id, wait]));
  hero.kit.cooldowns = { ...waits, ...hero.kit.cooldowns };
  hero.steer({ move: { x: Math.cos(frame / 40), y: Math.sin(frame / 40) }, aim: STILL });
}

/** A loopback delivers within its own step. This holds a client's messages back, so that the two can be timed apart. */
function holdMail(server: Loopback<Events>) {
  const { dial } = server;
  const held: (() => void)[] = [];
  const mail = { isHeld: false, deliver: () => held.splice(0).forEach((arrive) => arrive()) };
  const holding: typeof dial = (greet, { received, lost }) =>
    dial(greet, { lost, received: (text) => (mail.isHeld ? held.push(() => received(text)) : received(text)) });
  Object.assign(server, { dial: holding });
  return mail;
}

function countPlates(element: HudElement): number {
  return element.children.reduce((sum, child) => sum + countPlates(child), Number(element.name === 'Nameplate'));
}

export async function mount(params: ArenaCase, host: HTMLElement): Promise<Mounted> {
  await Promise.all([600, 700].map((weight) => document.fonts.load(`${weight} 16px ${FONT_FAMILY}`)));
  await preloadImages(Object.values(icons));
  const server = createSolo(1);
  const mail = holdMail(server);
  const local = await join(server, 'Robin');
  const game = server.rooms[0]!.world.find(Game)!.getComponent(Game)!;
  game.round.getComponent(Waves)!.destroy();
  const monsters = range(params.monsters).map((index) => summonOne(game, index));
  server.step(0);
  local.step(0);
  const stage = await mountHudframe(<Hud local={local} camera={local.camera} />, host);
  mail.isHeld = true;

  let served = -1;
  function serveUntil(frame: number): void {
    while (served < frame) {
      local.step(FRAME_SECONDS);
      fight(game, monsters, ++served);
      server.step(FRAME_SECONDS);
    }
  }
  serveUntil(0);
  return {
    gl: stage.gl,
    step(frame: number): void {
      serveUntil(frame);
      stage.draw(mail.deliver);
      // This runs once the clock has stopped, and leaves the next step nothing to serve.
      queueMicrotask(() => serveUntil(frame + 1));
    },
    counts: () => ({
      Elements: stage.root.stats.elements,
      [MISMATCH]: Math.abs(params.monsters - countPlates(stage.root.element)),
    }),
  };
}
