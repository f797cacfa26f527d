import type { Point } from 'hudframe';
import type { Local } from './client/local.js';
import { STILL, towards, type Ground } from './rules/ground.js';

const DEAD_ZONE = 0.2;

function stickOf(axes: readonly number[], first: number): Point {
  const [x = 0, y = 0] = axes.slice(first);
  return Math.hypot(x, y) > DEAD_ZONE ? { x, y } : STILL;
}

/** Keys, mouse and gamepad. Nothing here knows of the HUD: what that takes never reaches these listeners. */
export function createControls(local: Local, canvas: HTMLCanvasElement, groundAt: (pixel: Point) => Ground | null) {
  const keys = new Set<string>();
  let pointer = STILL;
  let isFiring = false;
  let wasUsed = false;

  const listening = new AbortController();
  const options = { signal: listening.signal };
  const follow = (event: PointerEvent) => (pointer = { x: event.offsetX, y: event.offsetY });
  addEventListener('keydown', ({ code }) => keys.add(code), options);
  addEventListener('keyup', ({ code }) => keys.delete(code), options);
  addEventListener('blur', () => keys.clear(), options);
  canvas.addEventListener('pointermove', follow, options);
  canvas.addEventListener('lostpointercapture', () => (isFiring = false), options);
  canvas.addEventListener('pointerup', () => (isFiring = false), options);
  canvas.addEventListener('pointerdown', press, options);

  function press(event: PointerEvent): void {
    canvas.setPointerCapture(event.pointerId);
    follow(event);
    isFiring = true;
    // A quick click can be over before the next frame.
    local.client.toServer('shoot', towardsPointer());
  }

  function towardsPointer(): Point {
    const [from, to] = [local.hero?.object.position, groundAt(pointer)];
    return from && to ? towards(from, to) : STILL;
  }

  const held = (...codes: string[]): number => Number(codes.some((code) => keys.has(code)));

  return {
    update(): void {
      const axes = navigator.getGamepads?.().find(Boolean)?.axes ?? [];
      const x = held('KeyD', 'ArrowRight') - held('KeyA', 'ArrowLeft');
      const y = held('KeyS', 'ArrowDown') - held('KeyW', 'ArrowUp');
      const move = x || y ? { x, y } : stickOf(axes, 0);
      const aim = isFiring ? towardsPointer() : stickOf(axes, 2);
      // At rest, these leave the hero to the HUD's touch controls.
      const isUsed = move !== STILL || aim !== STILL;
      if (isUsed || wasUsed) Object.assign(local.intents.steering, { move, aim });
      wasUsed = isUsed;
    },
    destroy: (): void => listening.abort(),
  };
}
