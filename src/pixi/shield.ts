import type { Container, FederatedEvent, Renderer, TrackingData } from 'pixi.js';

// prettier-ignore
const BUBBLING_EVENTS = [
  'pointerdown', 'pointermove', 'pointerup', 'pointerupoutside', 'pointertap', 'pointerover', 'pointerout',
  'mousedown', 'mousemove', 'mouseup', 'mouseover', 'mouseout', 'click', 'rightdown', 'rightup', 'rightclick',
  'touchstart', 'touchmove', 'touchend', 'tap', 'wheel',
];

/** The DOM event that Pixi is handling. The moves that its ticker sends to the document are no one's. */
function currentEvent(): MouseEvent | null {
  const { event } = window;
  return event instanceof MouseEvent && event.target !== document ? event : null;
}

/**
 * Makes a HUD's container the answer to Pixi's own hit test wherever the HUD takes the pointer. Pixi listens for
 * releases on the window, where nothing can be kept from it. `takes` is given the DOM event that Pixi is handling or,
 * when the game or Pixi's ticker is asking, only the point.
 */
export function shield(container: Container, takes: (event: MouseEvent | null, x: number, y: number) => boolean): void {
  container.eventMode = 'static';
  container.interactiveChildren = false;
  container.hitArea = { contains: (x, y) => takes(currentEvent(), x, y) };
  // The stage must not hear of them either.
  for (const type of BUBBLING_EVENTS) container.on(type, (event: FederatedEvent) => event.stopPropagation());
}

/**
 * Pixi remembers what a pointer last pressed even after the click, until the next press. It never hears of one that the
 * HUD takes, and would answer its release with `pointerupoutside` on that old object and a click on the stage.
 */
export function forgetPresses({ events }: Renderer, pointerId: number): void {
  const boundary = events?.rootBoundary as unknown as { mappingState: { trackingData: TrackingData[] } } | undefined;
  const tracked = boundary?.mappingState.trackingData[pointerId];
  if (tracked) tracked.pressTargetsByButton = {};
}
