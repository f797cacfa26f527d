import { canvasBoxOf } from './canvas-box.js';

/** All that a page's style sheets, or a browser's for popovers, might otherwise give a canvas. */
const STYLE = 'all:initial;position:absolute;left:0;top:0;width:100px;height:100px;pointer-events:none';

/** Lengths are laid out in 64ths of a pixel, which must not pass for a move or a transform. */
const SLACK = 0.02;

const isCanvas = (element: Element): element is HTMLCanvasElement => element instanceof HTMLCanvasElement;

/** Keeps a canvas over the game's picture: after the game's canvas, or last in the element that holds that. */
export class OverlayCanvas {
  /** In CSS pixels, before any transform around the game. */
  width = 100;
  height = 100;
  /** Those transforms' scale. */
  zoom = 1;
  private left = 0;
  private top = 0;
  private readonly written: Record<string, string> = {};

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly host: HTMLElement,
  ) {
    canvas.style.cssText = STYLE;
    canvas.setAttribute('aria-hidden', 'true');
  }

  /** Call it each frame: no event tells that an element has moved. While the host is not shown, the size stays. */
  follow(): void {
    const { host } = this;
    this.attach();
    const rect = host.getBoundingClientRect();
    const isShown = host.isConnected && rect.width > 0 && rect.height > 0;
    this.setStyle({ display: isShown ? 'block' : 'none' });
    if (isShown) this.cover();
  }

  private attach(): void {
    const { canvas, host } = this;
    if (!isCanvas(host)) {
      if (canvas.parentNode !== host) host.append(canvas);
      return;
    }
    if (canvas.parentNode !== host.parentNode) {
      if (host.parentNode) host.after(canvas);
      else canvas.remove();
    }
    // Only the top layer shows over a canvas that is itself full screen.
    const isFull = (host.getRootNode() as Document).fullscreenElement === host;
    if (isFull === canvas.hasAttribute('popover') || !canvas.showPopover) return;
    canvas.popover = isFull ? 'manual' : null;
    if (isFull) canvas.showPopover();
  }

  /** Moves by the distance that it is off, so it need not know what it is positioned against. */
  private cover(): void {
    const { canvas, host } = this;
    const shape = isCanvas(host) && host.width > 0 && host.height > 0 ? host : { width: 1, height: 1 };
    const { left, top, scaleX, scaleY } = canvasBoxOf(host, shape);
    const own = canvas.getBoundingClientRect();
    const zoomOf = (shown: number, set: number): number =>
      shown > 0 && Math.abs(shown - set) > SLACK ? shown / set : 1;
    const [zoomX, zoomY] = [zoomOf(own.width, this.width), zoomOf(own.height, this.height)];
    const rounded = (length: number): number => Math.round(length * 100) / 100;
    this.width = Math.max(1, rounded((shape.width * scaleX) / zoomX));
    this.height = Math.max(1, rounded((shape.height * scaleY) / zoomY));
    this.zoom = rounded(Math.max(zoomX, zoomY));
    if (Math.abs(left - own.left) > SLACK) this.left += (left - own.left) / zoomX;
    if (Math.abs(top - own.top) > SLACK) this.top += (top - own.top) / zoomY;
    const game = isCanvas(host) ? host : host.querySelector('canvas');
    this.setStyle({
      width: `${this.width}px`,
      height: `${this.height}px`,
      left: `${this.left}px`,
      top: `${this.top}px`,
      zIndex: game ? getComputedStyle(game).zIndex : '',
    });
  }

  /** Only what differs, so that a still frame leaves the page's styles alone. */
  private setStyle(styles: Record<string, string>): void {
    for (const name in styles) {
      if (styles[name] !== this.written[name])
        Reflect.set(this.canvas.style, name, (this.written[name] = styles[name]));
    }
  }
}
