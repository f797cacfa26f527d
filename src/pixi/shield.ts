import type { Container, FederatedEvent, Renderer } from 'pixi.js';

// prettier-ignore
const BUBBLING_EVENTS = [
  'pointerdown', 'pointermove', 'pointerup', 'pointerupoutside', 'pointertap', 'pointerover', 'pointerout',
  'mousedown', 'mousemove', 'mouseup', 'mouseover', 'mouseout', 'click', 'rightdown', 'rightup', 'rightclick',
  'touchstart', 'touchmove', 'touchend', 'tap', 'wheel',
];

/**
 * Makes a HUD's container the answer to Pixi's own hit test wherever the HUD takes the pointer. Pixi listens for
 * releases on the window, where nothing can be kept from it.
 */
export function shield(
  container: Container,
  renderer: Renderer,
  takes: (pointerId: number, x: number, y: number) => boolean,
): void {
  container.eventMode = 'static';
  container.interactiveChildren = false;
  container.hitArea = { contains: (x, y) => takes(renderer.events.pointer.pointerId, x, y) };
  // The stage must not hear of them either.
  for (const type of BUBBLING_EVENTS) container.on(type, (event: FederatedEvent) => event.stopPropagation());
}
