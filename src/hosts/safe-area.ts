import { NO_INSETS } from '../layout/viewport.js';
import type { Sides } from '../tree/box-values.js';

/** CSS gives `env()` to style sheets only, so an element must wear it for a moment. */
function windowInsets(): Sides<number> {
  const probe = document.createElement('div');
  const sides = ['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side}, 0px)`);
  Object.assign(probe.style, { display: 'none', padding: sides.join(' ') });
  document.documentElement.append(probe);
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map(
    (side) => parseFloat(getComputedStyle(probe).getPropertyValue(`padding-${side}`)) || 0,
  );
  probe.remove();
  return { left, right, top, bottom };
}

/** How far the device's unsafe margins reach into a canvas that shows `width` by `height` viewport pixels. */
export function safeAreaOf(canvas: HTMLElement, width: number, height: number): Sides<number> {
  const insets = windowInsets();
  if (Object.values(insets).every((inset) => inset === 0)) return NO_INSETS;
  // A canvas that is not on the page yet is taken to fill it.
  const box = canvas.isConnected ? canvas.getBoundingClientRect() : null;
  if (!box?.width || !box.height) return insets;
  const reach = (inset: number, distance: number, scale: number): number =>
    Math.max(0, inset - Math.max(0, distance)) * scale;
  return {
    left: reach(insets.left, box.left, width / box.width),
    right: reach(insets.right, innerWidth - box.right, width / box.width),
    top: reach(insets.top, box.top, height / box.height),
    bottom: reach(insets.bottom, innerHeight - box.bottom, height / box.height),
  };
}

/** Calls `listener` whenever the safe area may have moved. Returns what stops that. */
export function onSafeAreaChange(listener: () => void): () => void {
  // Turning a phone from one side to the other moves its notch and resizes nothing.
  screen.orientation?.addEventListener('change', listener);
  addEventListener('resize', listener);
  return () => {
    screen.orientation?.removeEventListener('change', listener);
    removeEventListener('resize', listener);
  };
}
