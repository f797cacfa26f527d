import type { HudElement, Root } from 'hudframe';
import { Humanoid } from 'hudframe/world';
import type { Local } from '../../examples/arena/client/local';
import { AT_REST, distance, STILL, towards, type Ground } from '../../examples/arena/rules/ground';
import { Kit } from '../../examples/arena/rules/kit';
import { Loot } from '../../examples/arena/rules/loot';
import { Monster } from '../../examples/arena/rules/monster';
import { createRandom } from '../../examples/arena/rules/random';
import { Turret } from '../../examples/arena/rules/turret';
import { click, drag, FRAME_SECONDS, hover, press, type, wait, type Frames } from './hands';

/** Each language's name in the menu, and its word for a wave. */
const WAVE_IN = { English: 'Wave', Deutsch: 'Welle', 日本語: 'ウェーブ', العربية: 'الموجة' };
const FOREIGN = ['Deutsch', '日本語', 'العربية'] as const;
const PHRASES = ['Watch the golem', 'Hinter dir!', '助けて', 'انتبه', 'gg 🎉', 'Who has a potion to spare for me?'];

const inside = (element: HudElement): HudElement[] => element.children.flatMap((child) => [child, ...inside(child)]);

/** Plays the arena, one life after another. It reads the client's side alone, as a player does. */
export class Bot {
  /** Each is counted when its effect is seen, so a bot that misses its buttons does not pass for one that plays. */
  readonly deeds = {
    'monsters slain': 0,
    'items looted': 0,
    'lines of chat': 0,
    'drags in the bag': 0,
    'changes of language': 0,
    'rides in the turret': 0,
    'reloads of the turret': 0,
    'deaths and retries': 0,
  };
  private readonly random = createRandom(2);

  constructor(
    private readonly local: Local,
    private readonly root: Root,
  ) {
    local.client.on('slain', () => this.deeds['monsters slain']++);
    local.client.on('looted', () => this.deeds['items looted']++);
    local.client.on('said', () => this.deeds['lines of chat']++);
  }

  /** It always ends on the same screen: a new game, in English, with nothing left of the fight but the chat. */
  *live(): Frames {
    yield* wait(0.5);
    yield* this.speak(FOREIGN[this.deeds['deaths and retries'] % FOREIGN.length]);
    for (const frame of this.struggle()) {
      if (this.humanoid.isDead) break;
      yield frame;
    }
    this.steer(AT_REST);
    // Until the last toast and caption have gone.
    yield* wait(6);
    yield* click(this.find('Retry'));
    if (!this.humanoid.isDead) this.deeds['deaths and retries']++;
    yield* this.speak('English');
  }

  private *struggle(): Frames {
    yield* this.chat(20);
    for (let bout = 0; bout < 4; bout++) {
      yield* this.fight(7);
      yield* this.sortBag();
      if (bout === 1) yield* this.manTurret();
    }
    for (;;) yield* this.chat(1, 2);
  }

  private *fight(seconds: number): Frames {
    for (let left = seconds; left > 0; left -= 0.5) {
      const prize = this.nearest(Loot) ?? { x: 8 + 6 * Math.cos(left), z: 6 * Math.sin(left) };
      this.steer({ move: towards(this.place, prize), aim: this.aim });
      yield* press(String(1 + Math.floor(this.random() * 6)), 0.5 - FRAME_SECONDS);
    }
    this.steer(AT_REST);
  }

  private *chat(lines: number, pause = 0): Frames {
    for (let line = 0; line < lines; line++) {
      yield* press('Enter');
      // No two lines are the same, so a cache of texts that has no bound shows.
      yield* type(`${PHRASES[Math.floor(this.random() * PHRASES.length)]} ${this.deeds['lines of chat']}`);
      yield* press('Enter');
      yield* wait(pause);
    }
  }

  private *sortBag(): Frames {
    yield* press('b');
    const [held, stowed] = [this.all('Slot', this.find('Hotbar'))[2], this.all('Slot', this.find('Bag'))[9]];
    const kit = this.local.hero!.object.getComponent(Kit)!;
    // Long enough for its tooltip.
    yield* hover(held, 0.8);
    yield* drag(held, stowed);
    if (kit.bag[9]) this.deeds['drags in the bag']++;
    yield* drag(stowed, held);
    yield* press('b');
  }

  private *manTurret(): Frames {
    const turret = this.local.world.find(Turret)!.getComponent(Turret)!;
    for (let left = 6; left > 0 && !this.humanoid.seat; left -= FRAME_SECONDS) {
      yield this.steer({ move: towards(this.place, turret.object.position), aim: this.aim });
    }
    if (this.all('Turret').length === 0) return;
    this.deeds['rides in the turret']++;
    while (!turret.disabled && this.humanoid.seat) yield this.steer({ move: STILL, aim: this.aim });
    yield* wait(0.3);
    yield* press('e', 1.2);
    if (!turret.disabled) this.deeds['reloads of the turret']++;
    yield* press(' ');
  }

  private *speak(language: keyof typeof WAVE_IN): Frames {
    yield* press('Escape', 0.4);
    yield* click(this.find('Language'));
    yield* click(inside(this.root.element).findLast(({ textContent }) => textContent === language)!);
    if (this.find('Status').textContent.includes(WAVE_IN[language])) this.deeds['changes of language']++;
    yield* press('Escape', 0.4);
  }

  private steer(steering: typeof AT_REST): void {
    Object.assign(this.local.intents.steering, steering);
  }

  private nearest(kind: typeof Loot | typeof Monster): Ground | undefined {
    const places = this.local.world.findAll(kind).map(({ position }) => position);
    return places.sort((a, b) => distance(a, this.place) - distance(b, this.place))[0];
  }

  private get aim() {
    return towards(this.place, this.nearest(Monster) ?? { x: 0, z: -100 });
  }

  private get place(): Ground {
    return this.local.hero!.object.position;
  }

  private get humanoid(): Humanoid {
    return this.local.hero!.object.getComponent(Humanoid)!;
  }

  private all(name: string, within = this.root.element): HudElement[] {
    return inside(within).filter((element) => element.name === name);
  }

  private find(name: string): HudElement {
    const [element] = this.all(name);
    if (!element) throw new Error(`The bot expected "${name}" on the screen.`);
    return element;
  }
}
