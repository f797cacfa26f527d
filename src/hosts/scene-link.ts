import type { Container, Renderer } from 'pixi.js';
import type { Point } from '../core/vec.js';
import { FontWatcher } from '../pixi/fonts.js';
import { Scene } from '../pixi/scene.js';
import type { HudNode } from '../tree/node.js';
import type { PageRoot, Placement } from './page-root.js';

/** Gives a root a scene that a Pixi renderer can draw. Each host extends it with where that lies, and when it is drawn. */
export abstract class SceneLink implements Placement {
  protected readonly scene: Scene;
  private readonly fonts = new FontWatcher();
  private size = { width: -1, height: -1, ratio: -1, part: null as Point | null };
  private cursor: string | null = null;

  constructor(
    protected readonly root: PageRoot,
    renderer: Renderer,
    atlasBudget: number,
  ) {
    const { stage } = root;
    const scene = (stage.painter = this.scene = new Scene(stage.root, renderer, atlasBudget));
    const adopt = (node: HudNode): void => {
      scene.attached(node);
      node.nodes.forEach(adopt);
    };
    stage.root.nodes.forEach(adopt);
    root.placement = this;
    root.cleanUps.push(() => this.fonts.stop());
  }

  get container(): Container {
    return this.scene.container;
  }

  get rank(): number {
    return 0;
  }

  get isActive(): boolean {
    return this.container.visible;
  }

  toViewport(point: Point): Point {
    const { x, y } = this.container.toLocal(point);
    return { x, y };
  }

  fromViewport(point: Point): Point {
    return this.container.toGlobal(point);
  }

  showCursor(cursor: string | null): void {
    if (cursor !== this.cursor) this.setCursor((this.cursor = cursor));
  }

  tookPress(_pointerId: number): void {}

  beforeUpdate(): void {
    this.followPage();
    this.scene.beginFrame();
  }

  afterUpdate(): void {
    if (this.scene.embeds.draw()) this.scene.hasChanged = true;
  }

  /** Looks for the changes that fire no event: a new pixel ratio, and a loaded font being added. */
  protected followPage(): void {
    this.followSize();
    if (this.fonts.poll()) this.root.stage.remeasureText();
  }

  /**
   * Takes the canvas's logical size, and tells whether anything is a change. `ratio` is device pixels per viewport pixel,
   * and `part` the size of a viewport that is not the whole canvas.
   */
  protected setSize(width: number, height: number, ratio: number, part: Point | null = null): boolean {
    const { size } = this;
    if (width === size.width && height === size.height && ratio === size.ratio && part === size.part) return false;
    this.size = { width, height, ratio, part };
    this.root.resize(width, height, part);
    this.scene.resize(part?.x ?? width, part?.y ?? height, ratio);
    return true;
  }

  /** Calls `setSize` with how things stand now. */
  protected abstract followSize(): void;

  /** Null gives the game its own cursor back. */
  protected abstract setCursor(cursor: string | null): void;
}
