// Node refuses a named import that an older React lacks, before the check of its version can explain.
import * as React from 'react';
import {
  createContext,
  createElement,
  memo,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { HudError } from '../core/errors.js';
import type { OpenScreen, ScreenComponents, ScreenService } from './screen-service.js';
import { useValue } from './signal-hooks.js';
import { useStage } from './stage-context.js';

/** The moments of a screen's life, in the order they come. */
export interface ScreenMoments {
  /** Once, when it has been made. */
  onAwake?: () => void;
  /** Once, when its elements are in the HUD and every `onAwake` in it has run. */
  onAdded?: () => void;
  /** For each `show`, even of a screen that is shown already. Its props are then those of that call. */
  onShow?: () => void;
  /** When it is hidden, or destroyed while it is shown. */
  onHide?: () => void;
  /** Once, when it is destroyed or its outlet unmounts. */
  onRemoved?: () => void;
}

/** What `useScreen` returns: the means for a screen to close itself. */
export interface ScreenHandle {
  hide(): void;
  destroy(): void;
}

/** One use of `useScreen`. It tells each moment only when that is due, whatever React runs twice or in between. */
class Watcher {
  private moments: ScreenMoments = {};
  private phase: 'new' | 'awake' | 'hidden' | 'shown' | 'removed' = 'new';

  constructor(private readonly guard: (caller: string, callback: () => void) => void) {}

  follow(moments: ScreenMoments): void {
    this.moments = moments;
  }

  awake(): void {
    this.pass('new', 'awake', 'onAwake');
  }

  show(): void {
    this.pass('awake', 'hidden', 'onAdded');
    this.pass(this.phase, 'shown', 'onShow');
  }

  hide(): void {
    this.pass('shown', 'hidden', 'onHide');
  }

  remove(): void {
    this.hide();
    this.pass('hidden', 'removed', 'onRemoved');
  }

  private pass(from: Watcher['phase'], to: Watcher['phase'], moment: keyof ScreenMoments): void {
    if (this.phase !== from) return;
    this.phase = to;
    this.guard(moment, () => this.moments[moment]?.());
  }
}

/**
 * A hidden screen has no effects left that could tell it of its removal, so its frame does. Insertion effects are the
 * only ones that neither hiding nor StrictMode cleans up, so those tell a real unmount from the rest.
 */
class Watchers {
  private readonly all = new Set<Watcher>();
  private isUnmounting = false;

  add(watcher: Watcher): () => void {
    this.all.add(watcher);
    return () => void (this.isUnmounting || this.all.delete(watcher));
  }

  unmounting(): void {
    this.isUnmounting = true;
  }

  removeIfUnmounted(): void {
    if (this.isUnmounting) for (const watcher of this.all) watcher.remove();
  }
}

const FrameContext = createContext<{ watchers: Watchers; params: object; handle: ScreenHandle } | null>(null);

interface FrameProps {
  service: Pick<ScreenService, 'hide' | 'destroy'>;
  screen: OpenScreen;
}

const Frame = /* @__PURE__ */ memo(function Frame({ service, screen }: FrameProps): ReactElement {
  const { name, component, params, isShown } = screen;
  const [watchers] = useState(() => new Watchers());
  useInsertionEffect(() => () => watchers.unmounting(), [watchers]);
  useEffect(() => () => watchers.removeIfUnmounted(), [watchers]);
  const handle = useMemo(
    () => ({ hide: () => service.hide(name), destroy: () => service.destroy(name) }),
    [service, name],
  );
  const content = useMemo(
    () => createElement(FrameContext, { value: { watchers, params, handle } }, createElement(component, params)),
    [watchers, params, handle, component],
  );
  return createElement(React.Activity, { mode: isShown ? 'visible' : 'hidden', children: content });
});

/** Renders the screens of a service, the one shown last in front. */
export function ScreenOutlet<Screens extends ScreenComponents>({
  screens,
}: {
  screens: ScreenService<Screens>;
}): ReactNode {
  return useValue(screens.open).map((screen) => createElement(Frame, { key: screen.key, service: screens, screen }));
}

/** In a screen of a service: hears of the moments of its life, and gives the means to close it. */
export function useScreen(moments: ScreenMoments = {}): ScreenHandle {
  const frame = useContext(FrameContext);
  const stage = useStage('useScreen');
  const [watcher] = useState(() => new Watcher((caller, callback) => stage.guard(caller, callback)));
  if (!frame) throw new HudError('no-provider', 'useScreen', 'must be used in a screen that a <ScreenOutlet> renders');
  const { watchers, params, handle } = frame;
  useInsertionEffect(() => watcher.follow(moments));
  useInsertionEffect(() => watchers.add(watcher), [watchers, watcher]);
  useLayoutEffect(() => watcher.awake(), [watcher]);
  useEffect(() => watcher.show(), [watcher, params]);
  useEffect(() => () => watcher.hide(), [watcher]);
  return handle;
}
