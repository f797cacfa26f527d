import type { Container as PixiContainer, InstructionSet, Matrix, Renderer } from 'pixi.js';
import { localTransform } from '../layout/transform.js';
import { drawOrderOf } from '../tree/draw-order.js';
import { hidesItself } from '../tree/semantics.js';
import { Container, PixiMatrix, Rectangle } from './library.js';
import { viewOf, type View } from './view.js';

/** The root of a HUD in Pixi's scene graph. Its descendants draw nothing: it draws for them all. */
export class HudContainer extends Container {
  private readonly instruction;

  constructor(draw: (renderer: Renderer) => void) {
    // As a render group, it is not rebuilt when the game's scene changes, nor the scene when it does.
    super({ label: 'hudframe', isRenderGroup: true, boundsArea: new Rectangle() });
    // Every renderer has this pipe, so a root also works in one that was made before hudframe was imported.
    this.instruction = { renderPipeId: 'customRender', canBundle: false, isRenderable: true, render: draw };
  }

  override collectRenderablesSimple(instructions: InstructionSet, renderer: Renderer): void {
    renderer.renderPipes.batch.break(instructions);
    instructions.add(this.instruction);
  }
}

/** An element in Pixi's scene graph. It draws nothing, so where it lies is worked out when asked, not in each frame. */
export class ElementContainer extends Container {
  override get worldTransform(): Matrix {
    return this.getGlobalTransform();
  }
}

const matrix = new PixiMatrix();

/** Gives an element's container the element's transform and visibility. */
export function mirrorTransform({ node, container }: View): void {
  // The root's container is the game's to move, so the root's own scale goes to the containers under it.
  const { a, b, c, d, tx, ty } = node.frame!.parent ? localTransform(node) : node.world;
  // Pixi takes this to mean that it is already queued for the transform pass, and so leaves it out.
  container.didChange = true;
  const plain = a === 1 && b === 0 && c === 0 && d === 1;
  if (plain && container.rotation === 0 && isUnscaled(container)) container.position.set(tx, ty);
  else container.setFromMatrix(matrix.set(a, b, c, d, tx, ty));
  container.visible = node.screenOrder === null ? !hidesItself(node) : node.shown;
  container.alpha = node.style.opacity;
}

/** Reads the fields, because the `scale` and `skew` getters allocate a point for each container. */
function isUnscaled({ _scale, _skew }: PixiContainer): boolean {
  return _scale.x === 1 && _scale.y === 1 && _skew.x === 0 && _skew.y === 0;
}

/** Puts the containers of an element's children in draw order. */
export function mirrorOrder({ node, container }: View): void {
  const order = drawOrderOf(node);
  for (let i = 0, index = 0; i < order.length; i++) {
    if (order[i].view) container.children[index++] = viewOf(order[i]).container;
  }
}
