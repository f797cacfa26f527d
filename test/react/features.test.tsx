import { Box, createPortal, Image, Input, signal, Text, type HudElement } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import {
  Activity,
  Component,
  createContext,
  createRef,
  Fragment,
  lazy,
  memo,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
  ViewTransition,
  type ReactNode,
  type Ref,
} from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { watchedSignal } from '../watched.js';

afterEach(() => vi.restoreAllMocks());

const names = (element: HudElement) => element.children.map((child) => child.name);
const forever = new Promise<never>(() => {});
const Waits = ({ on }: { on: Promise<unknown> | null }) => (on && use(on), null);

class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render = () =>
    this.state.error ? <text name="Caught">{this.state.error.message}</text> : this.props.children;
}

test('context reaches through memo, which skips its own render', () => {
  const Theme = createContext('light');
  const renders = vi.fn();
  const Label = () => <text>{use(Theme)}</text>;
  const Toolbar = memo(() => (renders(), (<Label />)));
  const hud = renderHud(<Theme value="dark" children={<Toolbar />} />);
  hud.rerender(<Theme value="dusk" children={<Toolbar />} />);
  expect([hud.root.element.textContent, renders.mock.calls.length]).toEqual(['dusk', 1]);
});

test('a ref holds the element, and useImperativeHandle can wrap it', () => {
  function Field({ ref }: { ref: Ref<{ read(): string }> }) {
    const input = useRef<HudElement>(null);
    useImperativeHandle(ref, () => ({ read: () => input.current!.textContent }));
    return <input ref={input}>typed</input>;
  }
  const [field, box] = [createRef<{ read(): string }>(), createRef<HudElement>()];
  const hud = renderHud(<box name="Form" ref={box} children={<Field ref={field} />} />);
  expect([field.current!.read(), box.current]).toEqual(['typed', hud.getByName('Form')]);
  hud.unmount();
  expect(box.current).toBeNull();
});

test('state set in effects is committed by the time renderHud returns', () => {
  function Steps() {
    const [step, setStep] = useState(0);
    useEffect(() => void (step < 5 && setStep(step + 1)), [step]);
    return <text>{step}</text>;
  }
  expect(renderHud(<Steps />).root.element.textContent).toBe('5');
});

test('a rect read in a layout effect is current', () => {
  const seen: number[] = [];
  function Measured({ width }: { width: number }) {
    const ref = useRef<HudElement>(null);
    useLayoutEffect(() => void seen.push(ref.current!.rect.width));
    return <box style={{ size: [width, 10] }} children={<box ref={ref} style={{ size: ['50%', 10] }} />} />;
  }
  renderHud(<Measured width={100} />).rerender(<Measured width={60} />);
  expect(seen).toEqual([50, 30]);
});

test('a lazy component shows its fallback, then itself', async () => {
  const Late = lazy(async () => ({ default: () => <text>Ready</text> }));
  const hud = renderHud(<Suspense fallback={<text>Loading</text>} children={<Late />} />);
  expect(hud.root.element.textContent).toBe('Loading');
  await expect.poll(() => hud.root.element.textContent).toBe('Ready');
});

test('a suspended render leaves no element and no subscription', () => {
  const [hp, state] = watchedSignal(1);
  const hud = renderHud(
    <Suspense>
      <text style={{ opacity: hp }}>{hp}</text>
      <Waits on={forever} />
    </Suspense>,
  );
  expect([hud.root.stats.elements, state.watched]).toEqual([0, false]);
});

test('a render that an error discards leaves no subscription', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const [hp, state] = watchedSignal(1);
  const hud = renderHud(
    <Boundary>
      <text>{hp}</text>
      <box style={{ opacity: 'half' as never }} />
    </Boundary>,
  );
  expect([hud.getByName('Caught').textContent, state.watched]).toEqual([expect.stringContaining('[bad-style]'), false]);
});

test('a boundary also catches a bad value that comes in an update', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const show = (opacity: number) => <Boundary children={<box name="Bar" style={{ opacity }} />} />;
  const hud = renderHud(show(1));
  hud.rerender(show(NaN));
  expect(hud.getByName('Caught').textContent).toBe('[bad-style] Bar: opacity must be a finite number; got NaN');
});

test('leaving Suspense does not show an element whose own visible is false', () => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const show = (promise: Promise<unknown> | null) => (
    <Suspense>
      <box name="Shown" />
      <box name="Off" style={{ visible: false }} />
      <Waits on={promise} />
    </Suspense>
  );
  const hud = renderHud(show(null));
  const hidden = () => hud.debug().match(/\w+(?=".*\(hidden\))/g);
  hud.rerender(show(forever));
  expect(hidden()).toEqual(['Shown', 'Off']);
  hud.rerender(show(null));
  expect(hidden()).toEqual(['Off']);
});

test('Activity hides its content and keeps its state', () => {
  let made = 0;
  const Panel = () => <text>{useState(() => ++made)[0]}</text>;
  const hud = renderHud(<Activity mode="visible" children={<Panel />} />);
  hud.rerender(<Activity mode="hidden" children={<Panel />} />);
  expect(hud.root.element.textContent).toBe('');
  hud.rerender(<Activity mode="visible" children={<Panel />} />);
  expect(hud.root.element.textContent).toBe('1');
});

test('a transition keeps the old screen until the new one is ready, inside ViewTransition too', async () => {
  let finish = () => {};
  let go = () => {};
  const data = new Promise<void>((resolve) => (finish = resolve));
  function Tabs() {
    const [tab, setTab] = useState('old');
    const [pending, start] = useTransition();
    go = () => start(() => setTab('new'));
    return (
      <Suspense fallback={<text>fallback</text>}>
        <ViewTransition key={tab}>
          <text>{pending ? `${tab}…` : tab}</text>
        </ViewTransition>
        <Waits on={tab === 'new' ? data : null} />
      </Suspense>
    );
  }
  const hud = renderHud(<Tabs />);
  go();
  await expect.poll(() => hud.root.element.textContent).toBe('old…');
  finish();
  await expect.poll(() => hud.root.element.textContent).toBe('new');
  expect(hud.root.element.children).toHaveLength(1);
});

test('a portal lays its children out in the target, with the context of the source', () => {
  const Theme = createContext('none');
  const Label = () => <text name="Tip">{use(Theme)}</text>;
  function App({ open }: { open: boolean }) {
    const [layer, setLayer] = useState<HudElement | null>(null);
    return (
      <>
        <Theme value="dark">{open && layer && createPortal(<Label />, layer)}</Theme>
        <box name="Layer" ref={setLayer} style={{ position: [30, 40] }} />
      </>
    );
  }
  const hud = renderHud(<App open />);
  expect(hud.getByText('dark')).toMatchObject({ parent: { name: 'Layer' }, rect: { x: 30, y: 40 } });
  hud.rerender(<App open={false} />);
  expect(hud.getByName('Layer').children).toEqual([]);
  expect(() => createPortal(null, {} as never)).toThrow('[bad-argument] createPortal');
});

test('StrictMode mounts one element with one live subscription', () => {
  const [hp, state] = watchedSignal(1);
  const Label = () => <text>{hp}</text>;
  const hud = renderHud(<StrictMode children={<Label />} />);
  hp.value = 2;
  expect([hud.root.stats.elements, hud.root.element.textContent]).toEqual([1, '2']);
  hud.unmount();
  expect(state.watched).toBe(false);
});

test('a keyed reorder moves the same elements, inside a Fragment with a ref too', () => {
  const show = (ids: string) => (
    <Fragment
      ref={() => {}}
      children={[...ids].map((id) => (
        <box key={id} name={id} />
      ))}
    />
  );
  const hud = renderHud(show('abcd'));
  const c = hud.getByName('c');
  hud.rerender(show('cxad'));
  expect(names(hud.root.element)).toEqual([...'cxad']);
  expect(hud.getByName('c')).toBe(c);
});

test('Box, Text, Input and Image make the same elements as the tags, with no warning', () => {
  const error = vi.spyOn(console, 'error');
  const hp = signal(5);
  const hud = renderHud(
    <Box>
      <Text>
        HP {hp} <Text>left</Text>
      </Text>
      <Input />
      <Image />
    </Box>,
  );
  hp.value = 6;
  const [box] = hud.root.element.children;
  expect([box, ...box.children].map(({ type }) => type)).toEqual(['box', 'text', 'input', 'image']);
  expect([box.textContent, error.mock.calls]).toEqual(['HP 6 left', []]);
});
