/** @jsxImportSource react */
import { act, cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Box, Input, signal, Text } from 'hudframe';
import { HudCanvas } from 'hudframe/dom';
import { Component, createContext, StrictMode, Suspense, use, useState, type ReactNode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const Player = createContext('nobody');
const Greeting = () => <Text role="status">Hello, {use(Player)}</Text>;

function Counter() {
  const [count, setCount] = useState(0);
  return <Text onClick={() => setCount(count + 1)}>Clicks: {count}</Text>;
}

export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render = () => (this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children);
}

/** What `<HudCanvas>` does alike in a browser and in jsdom. */
export function testHudCanvas() {
  beforeEach(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => {
    cleanup();
    const errors = [...vi.mocked(console.error).mock.calls];
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    expect(errors).toEqual([]);
  });

  test('the page’s context reaches the HUD, and a new value keeps the HUD’s state, in StrictMode', async () => {
    const page = (name: string) => (
      <StrictMode>
        <Player value={name}>
          <HudCanvas>
            <Greeting />
            <Counter />
          </HudCanvas>
        </Player>
      </StrictMode>
    );
    const { rerender, container } = render(page('Ada'));
    expect(screen.getByRole('status').textContent).toBe('Hello, Ada');

    await userEvent.click(screen.getByRole('button'));
    rerender(page('Grace'));

    expect(screen.getByRole('status').textContent).toBe('Hello, Grace');
    expect(screen.getByRole('button').textContent).toBe('Clicks: 1');
    expect(container.querySelectorAll('canvas')).toHaveLength(1);
  });

  test('user-event types, tabs and confirms, and the HUD sets the page’s state', async () => {
    function Page() {
      const [name, setName] = useState('');
      const [sent, setSent] = useState<string[]>([]);
      return (
        <>
          <HudCanvas>
            <Input
              aria-label="Name"
              value={name}
              onChange={({ value }) => setName(value)}
              onSubmit={({ value }) => setSent([...sent, value])}
            />
            <Box aria-label="Shout" onClick={() => setSent([...sent, name.toUpperCase()])} />
          </HudCanvas>
          <button>{sent.join()}</button>
        </>
      );
    }
    const user = userEvent.setup();
    render(<Page />);

    await user.type(screen.getByRole('textbox', { name: 'Name' }), 'Aa{ArrowLeft}d{Enter}');
    await user.tab();
    await user.keyboard('{Enter}');
    await user.tab();
    expect(document.activeElement!.textContent).toBe('Ada,ADA');

    await user.clear(screen.getByRole('textbox'));
    expect(screen.getByRole<HTMLInputElement>('textbox').value).toBe('');
  });

  test('findByText waits for a signal', async () => {
    const gold = signal(1);
    render(
      <HudCanvas>
        <Text role="status">Gold: {gold}</Text>
      </HudCanvas>,
    );

    gold.value = 2;

    expect(await screen.findByText('Gold: 2')).toBeDefined();
  });

  test('the HUD keeps its state while the page suspends', async () => {
    const never = new Promise(() => {});
    const Loads = ({ waits }: { waits: boolean }) => (waits && use(never), null);
    const page = (waits: boolean) => (
      <Suspense>
        <HudCanvas>
          <Counter />
        </HudCanvas>
        <Loads waits={waits} />
      </Suspense>
    );
    const { rerender } = render(page(false));
    await userEvent.click(screen.getByRole('button'));

    await act(async () => rerender(page(true)));
    await act(async () => rerender(page(false)));

    expect(screen.getByRole('button').textContent).toBe('Clicks: 1');
  });

  test('an error in the HUD goes to the page’s boundary', async () => {
    function Fragile() {
      const [isBroken, setBroken] = useState(false);
      if (isBroken) throw new Error('no such item');
      return <Text onClick={() => setBroken(true)}>Use</Text>;
    }
    render(
      <Boundary>
        <HudCanvas>
          <Fragile />
        </HudCanvas>
      </Boundary>,
    );
    // Inside `act`, React throws an uncaught error at the test instead.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);

    screen.getByRole('button').click();

    expect((await screen.findByRole('alert')).textContent).toBe('no such item');
    vi.mocked(console.error).mockClear();
  });
}
