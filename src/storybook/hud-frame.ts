import {
  createElement,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
  type RefObject,
} from 'react';
import { tools } from '../hosts/input-target.js';
import type { AppRootOptions } from '../index.js';
import type { Device } from './devices.js';
import { closeCanvas, openCanvas, type StoryCanvas } from './story-canvas.js';
import { Overlays } from './overlays.js';
import type { Choices } from './toolbar.js';

interface HudFrameProps {
  canvasElement: HTMLElement;
  /** Where the frame lies on the page. */
  place: CSSProperties;
  story: ReactElement;
  options: AppRootOptions | undefined;
  choices: Choices;
  opensInView: boolean;
}

const STEP_SECONDS = 1 / 60;
const FRAME: CSSProperties = {
  display: 'grid',
  placeItems: 'center',
  containerType: 'size',
  overflow: 'hidden',
  background: '#2b2d31',
};
const STEP_BUTTON: CSSProperties = {
  position: 'absolute',
  top: 8,
  left: '50%',
  translate: '-50%',
  padding: '5px 12px',
  border: '1px solid #fff6',
  borderRadius: 14,
  background: '#000c',
  color: '#fff',
  font: '12px system-ui, sans-serif',
  cursor: 'pointer',
};

/** A device is shown at its own size if there is room, and smaller if not. */
function screenOf(device: Device | undefined): CSSProperties {
  if (!device) return { width: '100cqw', height: '100cqh' };
  const { width, height, cornerRadius = 0 } = device;
  return {
    width: `min(${width}px, 100cqw - 28px, (100cqh - 28px) * ${width / height})`,
    aspectRatio: `${width} / ${height}`,
    borderRadius: `${(100 * cornerRadius) / width}% / ${(100 * cornerRadius) / height}%`,
    boxShadow: '0 0 0 6px #000, 0 0 0 7px #5a5e66',
  };
}

function useIsInView(target: RefObject<Element | null>, isWatched: boolean): boolean {
  const [isInView, setInView] = useState(false);
  useLayoutEffect(() => {
    if (!isWatched) return;
    // In an iframe, the margin counts only if the root is named.
    const options = { root: document, rootMargin: '200px' };
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)!.isIntersecting), options);
    observer.observe(target.current!);
    return () => observer.disconnect();
  }, [target, isWatched]);
  return isInView;
}

/** The DOM side of a story: a screen that holds the canvas, and passes the story to its root. */
export function HudFrame({ canvasElement, place, story, options, choices, opensInView }: HudFrameProps): ReactElement {
  const { device, speed, backdrop } = choices;
  const screen = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState<{ error: unknown }>();
  const [shown, setShown] = useState<StoryCanvas>();
  const isOpen = useIsInView(screen, opensInView) || !opensInView;

  useLayoutEffect(() => {
    if (!isOpen) return;
    return () => {
      setShown(undefined);
      closeCanvas(canvasElement);
    };
  }, [canvasElement, isOpen]);

  useLayoutEffect(() => {
    if (!isOpen) return;
    let isCurrent = true;
    const fail = (error: unknown): void => setFailure((first) => first ?? { error });
    const show = (canvas: StoryCanvas): void => {
      if (!isCurrent) return;
      canvas.onError = fail;
      canvas.root.speed = speed;
      canvas.attach(screen.current!, device);
      canvas.root.flushSync(() => canvas.root.render(story));
      setShown(canvas);
    };
    // Even when it has to wait, this is queued before any play function's `getHud`.
    const opening = openCanvas(canvasElement, options);
    if (opening.canvas) show(opening.canvas);
    else opening.promise.then(show, fail);
    return () => {
      isCurrent = false;
    };
  }, [canvasElement, isOpen, story, options, device, speed]);

  // Thrown in Storybook's own tree, an error is shown in place of the story and fails its test.
  if (failure) throw failure.error;
  const stepButton = {
    style: STEP_BUTTON,
    onClick: () => shown?.player.advance(STEP_SECONDS),
    // A step must not take the focus from the HUD, or close its menus.
    ref: (button: HTMLElement | null) => void (button && tools.add(button)),
    onMouseDown: (event: { preventDefault(): void }) => event.preventDefault(),
  };
  return createElement(
    'div',
    { style: { ...FRAME, ...place } },
    createElement(
      'div',
      { style: { ...screenOf(device), position: 'relative', overflow: 'hidden', background: backdrop } },
      createElement('div', { ref: screen, style: { position: 'absolute', inset: 0 } }),
      shown && createElement(Overlays, { root: shown.root, choices }),
    ),
    speed === 0 && createElement('button', stepButton, 'Step one frame'),
  );
}
