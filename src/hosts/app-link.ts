import type { Application, Container, Renderer } from 'pixi.js';
import type { Point } from '../core/vec.js';
import { followTicker, onDestroy } from '../pixi/app.js';
import { FontWatcher } from '../pixi/fonts.js';
import { Scene } from '../pixi/scene.js';
import { forgetPresses, shield } from '../pixi/shield.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import type { PageRoot, Placement } from './page-root.js';

/** Draws a root in a Pixi app, and follows that app's ticker, size and resolution. */
export class AppLink implements Placement {
  private readonly scene: Scene;
  private readonly fonts = new FontWatcher();
  private size = { width: -1, height: -1, ratio: -1 };
  private cursor: string | null = null;

  constructor(
    private readonly root: PageRoot,
    app: Application,
    private readonly renderer: Renderer,
    manual: boolean,
    atlasBudget: number,
  ) {
    const { stage } = root;
    const scene = (stage.painter = this.scene = new Scene(stage.root, renderer, atlasBudget));
    const adopt = (node: HudNode): void => {
      scene.attached(node);
      node.invalidate(Dirty.Transform);
      node.nodes.forEach(adopt);
    };
    stage.root.nodes.forEach(adopt);
    root.placement = this;
    app.stage.addChild(scene.container);
    shield(scene.container, (event, x, y) => {
      if (event) return root.holdsPointer(event);
      const { pointerId } = renderer.events.pointer;
      return !document.pointerLockElement && stage.input.pointers.wouldTake({ pointerId, x, y });
    });
    this.followSize();

    renderer.on('resize', this.followSize, this);
    root.cleanUps.push(
      onDestroy(renderer, () => root.unmount()),
      () => renderer.off('resize', this.followSize, this),
      () => this.fonts.stop(),
    );
    if (manual) return;
    root.cleanUps.push(followTicker(app, (dt) => root.update(dt)));
    // The game may also render by itself, between ticks or with the ticker stopped.
    scene.container.onRender = () => {
      this.followPage();
      stage.flush();
    };
  }

  get container(): Container {
    return this.scene.container;
  }

  get rank(): number {
    const { parent, zIndex } = this.container;
    return zIndex + (parent ? parent.children.indexOf(this.container) / parent.children.length : 0);
  }

  get isActive(): boolean {
    for (let step: Container | null = this.container; step; step = step.parent) if (!step.visible) return false;
    return this.container.parent !== null;
  }

  toViewport(point: Point): Point {
    const { x, y } = this.container.toLocal(point);
    return { x, y };
  }

  fromViewport(point: Point): Point {
    return this.container.toGlobal(point);
  }

  /** Through Pixi, which would otherwise put back the cursor that it last set. */
  showCursor(cursor: string | null): void {
    if (cursor === this.cursor) return;
    this.cursor = cursor;
    this.container.cursor = cursor ?? undefined;
    this.renderer.events?.setCursor(cursor ?? 'default');
  }

  tookPress(pointerId: number): void {
    forgetPresses(this.renderer, pointerId);
  }

  beforeUpdate(): void {
    this.followPage();
    this.scene.beginFrame();
  }

  afterUpdate(): void {
    this.scene.embeds.draw();
  }

  /** Looks for the changes that fire no event: `renderer.resolution` being set, and a loaded font being added. */
  private followPage(): void {
    this.followSize();
    if (this.fonts.poll()) this.root.stage.remeasureText();
  }

  private followSize(): void {
    const { screen, resolution: ratio } = this.renderer;
    const { width, height } = screen;
    if (width === this.size.width && height === this.size.height && ratio === this.size.ratio) return;
    this.size = { width, height, ratio };
    this.root.resize(width, height);
    this.scene.resize(width, height, ratio);
  }
}
