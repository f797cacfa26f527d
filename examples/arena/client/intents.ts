import type { GameClient } from 'hudframe/net';
import type { Events } from '../events.js';
import { AT_REST, type Steering } from '../rules/ground.js';
import { Kit, type Layout } from '../rules/kit.js';

/** The least seconds between two steerings, which keeps a fast screen under the server's rate limit. */
const INTERVAL = 1 / 70;

const isAtRest = ({ move, aim }: Steering): boolean => !(move.x || move.y || aim.x || aim.y);
const bare = (stacks: Layout['bag']) => stacks.map((stack) => stack && { id: stack.id, count: stack.count });

/** Gathers what the player wants during a frame, and sends it once. */
export class Intents {
  readonly steering = { ...AT_REST };
  private layout: Partial<Layout> | null = null;
  private hasStopped = true;
  private wait = 0;

  constructor(private readonly client: GameClient<Events>) {}

  /** A drag from the bag to the hotbar changes both, and the server accepts neither change without the other. */
  arrange(change: Partial<Layout>): void {
    this.layout = { ...this.layout, ...change };
  }

  send(dt: number, canSteer: boolean): void {
    this.sendLayout();
    if ((this.wait -= dt) > 0) return;
    const steering = canSteer ? this.steering : AT_REST;
    if (!isAtRest(steering)) {
      this.client.toServerUnreliable('steer', steering);
      [this.hasStopped, this.wait] = [false, INTERVAL];
    } else if (!this.hasStopped) {
      // Nothing follows a stop to replace it, so it must arrive.
      this.hasStopped = this.client.toServer('steer', steering);
    }
  }

  private sendLayout(): void {
    const { layout, client } = this;
    const kit = layout && client.player?.character?.getComponent(Kit);
    this.layout = null;
    if (kit)
      client.toServer('arrange', { hotbar: bare(layout.hotbar ?? kit.hotbar), bag: bare(layout.bag ?? kit.bag) });
  }
}
