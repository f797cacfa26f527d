import {
  createElement,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentType,
  type CSSProperties,
  type ReactElement,
} from 'react';
import type { AppRootOptions } from '../index.js';
import { ThemeProvider, themes } from '../widgets/index.js';
import { BACKDROP } from './backdrop.js';
import { closeCanvas, openCanvas, type HudCanvas, type StoryContext, type StoryPlace } from './hud-canvas.js';
import { StoryLocale } from './story-locale.js';

interface HudFrameProps extends StoryPlace {
  style: CSSProperties;
  story: ReactElement;
  options: AppRootOptions | undefined;
}

/** The DOM side of a story: an element that holds the canvas, and passes the story to its root. */
function HudFrame({ canvasElement, style, story, options }: HudFrameProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState<{ error: unknown }>();

  useLayoutEffect(() => () => closeCanvas(canvasElement), [canvasElement]);

  useLayoutEffect(() => {
    let isCurrent = true;
    const fail = (error: unknown): void => setFailure((first) => first ?? { error });
    const show = (canvas: HudCanvas): void => {
      if (!isCurrent) return;
      canvas.onError = fail;
      canvas.attach(frame.current!);
      canvas.root.flushSync(() => canvas.root.render(story));
    };
    // Even when it has to wait, this is queued before any play function's `getHud`.
    const opening = openCanvas(canvasElement, options);
    if (opening.canvas) show(opening.canvas);
    else opening.promise.then(show, fail);
    return () => {
      isCurrent = false;
    };
  }, [canvasElement, story, options]);

  // Thrown in Storybook's own tree, an error is shown in place of the story and fails its test.
  if (failure) throw failure.error;
  return createElement('div', { ref: frame, style });
}

/** A Storybook decorator that mounts the story's JSX in a HUD root filling the canvas. Use it with `startHud`. */
export function withHud(Story: ComponentType, context: StoryContext): ReactElement {
  const { canvasElement, viewMode, parameters, globals } = context;
  const { backdrop = BACKDROP, docsHeight = 320, root: options, localizer } = parameters?.hud ?? {};
  const place: CSSProperties = viewMode === 'docs' ? { height: docsHeight } : { position: 'fixed', inset: 0 };
  const style = { ...place, overflow: 'hidden', background: backdrop };
  // An element, not a call: the story's hooks must run inside the HUD.
  const story = createElement(
    StoryLocale,
    { localizer, locale: globals?.locale as string | undefined },
    createElement(ThemeProvider, { theme: themes[globals?.theme as 'night'] ?? themes.night }, createElement(Story)),
  );
  return createElement(HudFrame, { canvasElement, style, options, story });
}
