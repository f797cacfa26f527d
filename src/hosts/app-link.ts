import type { ReadonlySignal } from '@preact/signals-core';
import type { Application, Container, Renderer } from 'pixi.js';
import type { Point } from '../core/vec.js';
import { followTicker, onDestroy } from '../pixi/app.js';
import { forgetPresses, shield } from '../pixi/shield.js';
import { writeStyle } from '../tree/write-style.js';
import type { PageRoot } from './page-root.js';
import { SceneLink } from './scene-link.js';

/** Where in an app a root lies, and who updates it. */
export interface AppPlace {
  readonly manual?: boolean;
  readonly parent?: Container;
  /** With null, it is as large as the screen. */
  readonly size?: ReadonlySignal<Point | null>;
}

/** Text is drawn anew for a parent's scale in this many steps to each doubling, and not for each frame of a zoom. */
const SCALE_STEPS = 2;

/** Draws a root in a Pixi app, and follows that app's ticker, size and resolution. */
export class AppLink extends SceneLink {
  constructor(
    root: PageRoot,
    app: Application,
    private readonly renderer: Renderer,
    private readonly place: AppPlace,
    atlasBudget: number,
  ) {
    super(root, renderer, atlasBudget);
    const { stage } = root;
    const { container } = this;
    (place.parent ?? app.stage).addChild(container);
    shield(container, (event, x, y) => {
      if (event) return root.holdsPointer(event);
      const { pointerId } = renderer.events.pointer;
      return !document.pointerLockElement && stage.input.pointers.wouldTake({ pointerId, x, y });
    });
    this.followSize();

    const unmount = (): void => root.unmount();
    renderer.on('resize', this.followSize, this);
    place.parent?.on('destroyed', unmount);
    root.cleanUps.push(
      onDestroy(renderer, unmount),
      () => renderer.off('resize', this.followSize, this),
      () => place.parent?.off('destroyed', unmount),
    );
    if (place.manual) return;
    root.cleanUps.push(followTicker(app, (dt) => root.update(dt)));
    // The game may also render by itself, between ticks or with the ticker stopped.
    container.onRender = () => {
      this.followPage();
      stage.flush();
    };
  }

  /** Its way down from the stage, as a fraction that sorts as Pixi draws. */
  override get rank(): number {
    let rank = 0;
    for (let step = this.container; step.parent; step = step.parent) {
      const { parent } = step;
      // As Pixi will before it draws. It does nothing unless a `zIndex` has changed.
      if (parent.sortableChildren) parent.sortChildren();
      rank = (parent.children.indexOf(step) + rank) / parent.children.length;
    }
    return rank;
  }

  override get isActive(): boolean {
    for (let step: Container | null = this.container; step; step = step.parent) if (!step.visible) return false;
    return this.container.parent !== null;
  }

  override tookPress(pointerId: number): void {
    forgetPresses(this.renderer, pointerId);
  }

  /** Through Pixi, which would otherwise put back the cursor that it last set. */
  protected setCursor(cursor: string | null): void {
    this.container.cursor = cursor ?? undefined;
    this.renderer.events?.setCursor(cursor ?? 'default');
  }

  protected followSize(): void {
    const { screen, resolution } = this.renderer;
    const part = this.place.size?.peek() ?? null;
    const ratio = resolution * this.magnification;
    // The edge of the canvas no longer cuts off what reaches out of the viewport.
    if (this.setSize(screen.width, screen.height, ratio, part)) writeStyle(this.root.stage.root, part !== null, 'clip');
  }

  private get magnification(): number {
    let scale = 1;
    for (let step = this.place.parent ?? null; step; step = step.parent) {
      scale *= Math.max(Math.abs(step.scale.x), Math.abs(step.scale.y));
    }
    return Math.min(4, Math.max(0.25, 2 ** (Math.ceil(Math.log2(scale) * SCALE_STEPS - 1e-6) / SCALE_STEPS)));
  }
}
