import { batch, untracked } from '@preact/signals-core';
import { NO_INSETS, type Viewport } from '../../layout/viewport.js';
import type { HudNode } from '../../tree/node.js';
import { reconciler } from '../reconciler.js';
import type { BillboardStep, Stage } from '../stage.js';
import { orderByDepth } from './depth-order.js';
import type { Follower, Surroundings } from './follower.js';
import { Lens, type BillboardCamera } from './lens.js';

/** The billboards of one root. The stage has it only while there are some. */
export class Followers implements BillboardStep, Surroundings {
  width = 0;
  height = 0;
  insets = NO_INSETS;
  private viewport: Viewport | null = null;
  /** By parent, each list from far to near. */
  private readonly families = new Map<HudNode, Follower[]>();
  private readonly lenses = new WeakMap<BillboardCamera, Lens>();
  private pass = 0;
  private hasChanged = false;

  private constructor(private readonly stage: Stage) {}

  /** Returns the function that takes it out again. */
  static add(stage: Stage, follower: Follower): () => void {
    const { families } = (stage.billboards ??= new Followers(stage)) as Followers;
    const parent = follower.pin.parent!;
    const siblings = families.get(parent) ?? [];
    families.set(parent, siblings);
    siblings.push(follower);
    return () => {
      siblings.splice(siblings.indexOf(follower), 1);
      if (siblings.length === 0) families.delete(parent);
      if (families.size === 0) stage.billboards = null;
    };
  }

  expire(): void {
    for (const siblings of this.families.values()) for (let i = 0; i < siblings.length; i++) siblings[i].isStale = true;
  }

  step(): boolean {
    this.pass++;
    this.hasChanged = false;
    this.followViewport();
    // An effect of the game's, on a billboard's signal, throws from the end of the batch.
    this.stage.guard('Billboard', () => batch(() => untracked(() => this.families.forEach(this.stepFamily))));
    // What renders because of those signals is committed before this frame is drawn.
    if (this.hasChanged) reconciler().flushSyncWork();
    return this.hasChanged;
  }

  lensOf(camera: BillboardCamera): Lens {
    let lens = this.lenses.get(camera);
    if (!lens) this.lenses.set(camera, (lens = new Lens()));
    if (lens.pass !== this.pass) lens.read(camera, this.width, this.height);
    lens.pass = this.pass;
    return lens;
  }

  private followViewport(): void {
    const { fit } = this.stage;
    if (fit.viewport.peek() === this.viewport) return;
    const { insets, topBar, scale } = (this.viewport = fit.viewport.peek());
    ({ width: this.width, height: this.height } = fit.screen.peek());
    const { left, right, top, bottom } = insets;
    this.insets = { left: left * scale, right: right * scale, top: (top + topBar) * scale, bottom: bottom * scale };
    this.expire();
  }

  private readonly stepFamily = (siblings: Follower[]): void => {
    for (let i = 0; i < siblings.length; i++) if (siblings[i].step(this)) this.hasChanged = true;
    orderByDepth(siblings);
  };
}
