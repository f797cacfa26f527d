/** @jsxImportSource hudframe */
import { createRoot, createSharedRoot, signal, UDim2, type Root } from 'hudframe';
import { Application } from 'pixi.js';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import type { Mounted } from '../../page/suite';

export interface SharedContextCase {
  moves: boolean;
}

const SIZE = { width: 200, height: 100 };

function play(root: Root, { moves }: SharedContextCase, draw: () => void): Mounted {
  const position = signal(UDim2.fromOffset(0, 0));
  root.flushSync(() =>
    root.render(
      <>
        <box style={{ position, size: [20, 20], backgroundColor: 'red' }} />
        <text>Hello</text>
      </>,
    ),
  );
  // No `gl`: the runner would switch rasterising off, which only a shared root would switch on again.
  return {
    step(frame): void {
      if (moves) position.value = UDim2.fromOffset(frame % 100, 0);
      root.update(1 / 60);
      draw();
    },
  };
}

export async function mountInApp(params: SharedContextCase, host: HTMLElement): Promise<Mounted> {
  const app = new Application();
  await app.init({ ...PIXI_OPTIONS, ...SIZE });
  takeOver(app);
  host.append(app.canvas);
  return play(createRoot(app, { manual: true }), params, () => app.render());
}

export const mountShared =
  (watchState: boolean) =>
  async (params: SharedContextCase, host: HTMLElement): Promise<Mounted> => {
    const canvas = host.appendChild(Object.assign(document.createElement('canvas'), SIZE));
    const root = await createSharedRoot(canvas.getContext('webgl2', { antialias: false })!, { watchState });
    return play(root, params, () => root.draw());
  };
