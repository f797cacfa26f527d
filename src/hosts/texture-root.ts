import { untracked, type ReadonlySignal } from '@preact/signals-core';
import type { Application, Renderer, RenderTexture as PixiRenderTexture, Texture } from 'pixi.js';
import { parseArgument, positive } from '../core/parser.js';
import { unwrap, type Bindable } from '../core/signal.js';
import type { Point, Vec2 } from '../core/vec.js';
import { followTicker, onDestroy, rendererOf } from '../pixi/app.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import { RenderTexture } from '../pixi/library.js';
import { createOwnRenderer } from '../pixi/own-renderer.js';
import type { Root } from '../react/root.js';
import { Stage } from '../react/stage.js';
import { followOption } from '../tree/bindings.js';
import { atlasBudgetOf, viewportSize, type DrawnRootOptions } from './create-root.js';
import { eachFrame } from './frame-loop.js';
import { checkPageOptions, PageRoot } from './page-root.js';
import { PictureLink } from './picture-link.js';
import { createRemotePointer, type RemotePointer } from './remote-pointer.js';

/** The options of `createTextureRoot` and `createCanvasRoot`. */
export interface TextureRootOptions extends DrawnRootOptions {
  /** Its viewport. */
  size: Bindable<Vec2>;
  /** The picture's pixels for each of the viewport's. Default 1. */
  resolution?: number;
  /** Leaves it to the game to call `root.update(dt)`, which also draws. Default `false`. */
  manual?: boolean;
  /** Called after each new picture, and never while nothing changes. */
  onDraw?: () => void;
}

/** A HUD for a screen in a Pixi game's world. */
export interface TextureRoot extends Root {
  /** Show it on a sprite or a mesh. Unmounting destroys it. */
  readonly texture: Texture;
  readonly pointer: RemotePointer;
}

/** A HUD for a screen in the world of any other game. */
export interface CanvasRoot extends Root {
  /** It is not on the page. Make a texture of it, and upload that again in `onDraw`. */
  readonly picture: HTMLCanvasElement;
  readonly pointer: RemotePointer;
}

/** The options, checked before anything is made that would have to be given back. */
interface Plan {
  readonly options: TextureRootOptions;
  readonly stage: Stage;
  readonly size: ReadonlySignal<Point | null>;
  readonly resolution: number;
  readonly atlasBudget: number;
}

function planFor(options: TextureRootOptions, caller: string): Plan {
  parseArgument(
    viewportSize,
    untracked(() => unwrap(options?.size)),
    caller,
    'size',
  );
  const resolution = parseArgument(positive, options.resolution ?? 1, caller, 'resolution');
  const atlasBudget = atlasBudgetOf(options, caller);
  checkPageOptions(options, caller);
  // A screen in the world has no notch, whatever the device has.
  const stage = new Stage(canvasMeasurer, { ...options, safeArea: options.safeArea ?? {} }, caller);
  return {
    options,
    stage,
    size: followOption(stage.root, 'size', options.size, viewportSize, caller),
    resolution,
    atlasBudget,
  };
}

class TextureLink extends PictureLink {
  readonly pointer: RemotePointer;

  constructor(
    override readonly root: PageRoot,
    renderer: Renderer,
    private readonly plan: Plan,
    target?: PixiRenderTexture,
  ) {
    super(root, renderer, plan.atlasBudget, target);
    this.onDraw = plan.options.onDraw;
    this.pointer = createRemotePointer(root);
    this.followSize();
  }

  /** Behind every root on the screen, which so has the keys first. */
  override get rank(): number {
    return -1;
  }

  protected followSize(): void {
    const size = this.plan.size.peek();
    if (size) this.fit(size.x, size.y, this.plan.resolution);
  }

  protected setCursor(): void {}
}

/** No event of the page is ever aimed at the canvas that it is given, so the game's pointer is the only one. */
function detachedRoot({ stage, options }: Plan): PageRoot {
  return new PageRoot(stage, document.createElement('canvas'), options);
}

/** Mounts a HUD on a texture of a Pixi app's, for a screen in the world. The game tells it where the player points. */
export function createTextureRoot(app: Application, options: TextureRootOptions): TextureRoot {
  const renderer = rendererOf(app, 'createTextureRoot');
  const plan = planFor(options, 'createTextureRoot');
  const texture = RenderTexture.create({ label: 'hudframe root', width: 1, height: 1, dynamic: true });
  const { root, pointer } = new TextureLink(detachedRoot(plan), renderer, plan, texture);
  root.cleanUps.push(onDestroy(renderer, () => root.unmount()));
  if (!options.manual) root.cleanUps.push(followTicker(app, (dt) => root.update(dt)));
  root.lastCleanUp = () => texture.destroy(true);
  return Object.assign(root, { texture, pointer });
}

/** The same for three.js or any other engine: a HUD on a canvas that is not on the page. */
export async function createCanvasRoot(options: TextureRootOptions): Promise<CanvasRoot> {
  const plan = planFor(options, 'createCanvasRoot');
  const renderer = await createOwnRenderer('createCanvasRoot', () => plan.stage.destroy());
  const { root, pointer } = new TextureLink(detachedRoot(plan), renderer, plan);
  if (!options.manual) root.cleanUps.push(eachFrame((dt) => root.update(dt)));
  root.lastCleanUp = () => renderer.destroy();
  return Object.assign(root, { picture: renderer.canvas, pointer });
}
