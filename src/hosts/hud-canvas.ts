import { FiberProvider, useContextBridge } from 'its-fine';
import type { Application, ApplicationOptions } from 'pixi.js';
import {
  createElement,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Root } from '../react/root.js';
import { useLatest } from '../react/use-latest.js';
import type { DrawnRootOptions } from './create-root.js';
import { OwnCanvas } from './own-canvas.js';

/** The props of `<HudCanvas>`. The rest go to the `div` that holds the canvas. */
export interface HudCanvasProps extends HTMLAttributes<HTMLDivElement> {
  /** The HUD. */
  children?: ReactNode;
  /** The options of its root, read once. Pass a signal for one that changes. */
  options?: DrawnRootOptions;
  /** Passed to Pixi's `app.init`, once. */
  appOptions?: Partial<ApplicationOptions>;
  /** Called when Pixi has started and the HUD is being drawn. */
  onReady?: (root: Root, app: Application) => void;
}

function Frame({ children, options, appOptions, onReady, style, ...rest }: HudCanvasProps): ReactElement {
  const Bridge = useContextBridge();
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<OwnCanvas>(null);
  const latest = useLatest({ options, appOptions, onReady });
  const [failure, setFailure] = useState<{ error: unknown }>();

  useLayoutEffect(() => {
    if (canvas.current) return;
    const fail = (error: unknown): void => setFailure({ error });
    const { options = {}, appOptions = {} } = latest.current;
    const own = (canvas.current = new OwnCanvas(frame.current!, options, appOptions, fail));
    own.started.then((app) => app && latest.current.onReady?.(own.root, app)).catch(fail);
  }, [latest]);

  // Not in the layout effect, which React also cleans up while a Suspense boundary above shows its fallback.
  useEffect(
    () => () => {
      canvas.current?.close();
      canvas.current = null;
    },
    [],
  );

  useLayoutEffect(() => {
    const { root } = canvas.current!;
    root.flushSync(() => root.render(createElement(Bridge, null, children)));
  });

  // An error that no boundary in the HUD caught goes to the page's.
  if (failure) throw failure.error;
  return createElement('div', {
    ...rest,
    ref: frame,
    style: { position: 'relative', width: '100%', height: '100%', ...style },
  });
}

/** Shows a HUD in a React DOM page, on a transparent canvas that fills its parent. The page's contexts reach the HUD. */
export function HudCanvas(props: HudCanvasProps): ReactElement {
  return createElement(FiberProvider, null, createElement(Frame, props));
}
