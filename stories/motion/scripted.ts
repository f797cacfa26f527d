import type { StoryContext } from '@storybook/react-vite';
import type { HudElement } from 'hudframe';
import { getHud, type StoryHud } from 'hudframe/storybook';
import { middleOf } from '../middle-of.js';

type Context = Pick<StoryContext, 'canvasElement' | 'userEvent'>;

export interface ScriptedHud extends Omit<StoryHud, 'click'> {
  click(element: HudElement): Promise<void>;
  /** What is drawn at a point of an element, by default its middle: `'#rrggbb'` or `'transparent'`. */
  colorOf(element: HudElement, x?: number, y?: number): string;
}

/** How far it is drawn turned, in degrees, and how much larger. */
export function poseOf(element: HudElement) {
  const [from, to] = [element.toScreen(0, 0), element.toScreen(1, 0)];
  const [x, y] = [to.x - from.x, to.y - from.y];
  return { angle: (Math.atan2(y, x) * 180) / Math.PI, scale: Math.hypot(x, y) };
}

function readPixel({ app }: StoryHud, { x, y }: { x: number; y: number }) {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  const { resolution } = app.renderer;
  app.render();
  context.drawImage(app.canvas, -Math.floor(x * resolution), -Math.floor(y * resolution));
  const [r, g, b, a] = context.getImageData(0, 0, 1, 1).data;
  return a === 0 ? 'transparent' : `#${((r << 16) | (g << 8) | b).toString(16).padStart(6, '0')}`;
}

/** A play function during which the ticker is stopped, so that time passes only by `root.update`. */
export function scripted(script: (hud: ScriptedHud) => Promise<void>) {
  return async ({ canvasElement, userEvent }: Context) => {
    const hud = await getHud(canvasElement);
    const { app, root } = hud;
    app.stop();
    try {
      root.update(0);
      await script({
        ...hud,
        async click(element) {
          const [{ x, y }, { left, top }] = [middleOf(element), app.canvas.getBoundingClientRect()];
          const coords = { clientX: left + x, clientY: top + y };
          await userEvent.pointer({ keys: '[MouseLeft]', target: app.canvas, coords });
        },
        colorOf: (element, x = element.rect.width / 2, y = element.rect.height / 2) =>
          readPixel(hud, element.toScreen(x, y)),
      });
    } finally {
      // Leaving the story in the middle of its play function destroys the app.
      app.ticker?.start();
    }
  };
}
