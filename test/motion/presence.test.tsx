import { createTween, Presence, sequence, signal, useExit, useValue } from 'hudframe';
import type { HudElement, PresenceProps } from 'hudframe';
import { Fragment, StrictMode, useRef, type ReactNode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { LINEAR, mount, styleOf } from './scene.js';

const boxes = (names: string) =>
  [...names].map((name) => <box key={name} name={name} style={{ backgroundColor: 'red' }} />);

describe.each([
  ['plainly', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, Mode) => {
  function present(first: ReactNode, props: PresenceProps = {}) {
    const tree = (children: ReactNode) => (
      <Mode>
        <Presence from={{ opacity: 0 }} info={LINEAR} initial={false} {...props} children={children} />
      </Mode>
    );
    const { hud, errors } = mount(tree(first));
    /** Each element's name and opacity. */
    const after = (dt: number) => {
      hud.advance(dt);
      return hud.root.element.children.map((box) => `${box.name}${styleOf(box).opacity}`).join(' ');
    };
    return { hud, errors, after, show: (children: ReactNode) => hud.rerender(tree(children)) };
  }

  test('a child animates in to its own style, and out before it unmounts', () => {
    const { hud, after, show } = present(<box name="A" style={{ opacity: 0.5 }} />, { initial: true });
    expect([after(0), after(0.5), after(0.5)]).toEqual(['A0', 'A0.25', 'A0.5']);
    show(false);
    expect([after(0.5), after(0.5), hud.root.stats.animations]).toEqual(['A0.25', '', 0]);
  });

  test('several leave and come by key, each in its own time and place', () => {
    const { after, show } = present(boxes('ABC'));
    expect(after(0)).toBe('A1 B1 C1');
    show(boxes('ACD'));
    expect(after(0.5)).toBe('A1 B0.5 C1 D0.5');
    show(boxes('CD'));
    expect([after(0.25), after(0.25), after(0.5)]).toEqual(['A0.75 B0.25 C1 D0.75', 'A0.5 C1 D1', 'C1 D1']);
    show(boxes('ACD'));
    expect(after(0.5)).toBe('A0.5 C1 D1');
  });

  test('a leaving child takes no click, and one that comes back turns round', () => {
    const { hud, after, show } = present(boxes('A'));
    const box = hud.getByName('A');
    show(null);
    expect([after(0.5), hud.root.hitTest(5, 5)]).toEqual(['A0.5', null]);
    show(boxes('A'));
    expect([after(0.5), after(9)]).toEqual(['A0.75', 'A1']);
    expect(hud.root.hitTest(5, 5)).toBe(box);
    show(null);
    expect([after(0.5), after(0.5)]).toEqual(['A0.5', '']);
  });

  test('a leaving child takes no key, until it comes back', () => {
    const onClick = vi.fn();
    const panel = <box name="A" children={<box role="button" autoFocus onClick={onClick} />} />;
    const { hud, after, show } = present(panel);
    hud.key('Enter');
    expect(onClick).toHaveBeenCalledTimes(1);
    show(null);
    after(0.5);
    for (const key of ['Enter', 'Tab', 'Enter']) hud.key(key);
    expect(onClick).toHaveBeenCalledTimes(1);
    show(panel);
    hud.getByRole('button').focus();
    hud.key('Enter');
    expect(onClick).toHaveBeenCalledTimes(2);
  });

  test('exit can differ from the entrance', () => {
    const { hud, after, show } = present(boxes('A'), { exit: { position: [100, 0] } });
    const box = hud.getByName('A');
    show(null);
    expect([after(0.5), box.rect.x]).toEqual(['A1', 50]);
  });

  test('with nothing to animate, a child goes at once', () => {
    const { hud, show } = present(boxes('A'), { from: {} });
    show(null);
    expect(hud.root.element.children).toEqual([]);
  });

  test('the outermost elements that a component has at the time animate', () => {
    const names = signal('A');
    const Parts = () => <>{boxes(useValue(names))}</>;
    const { hud, after, show } = present(<Parts />);
    hud.root.flushSync(() => (names.value = 'BC'));
    expect(after(0)).toBe('B1 C1');
    show(null);
    expect([after(0.5), after(0.5)]).toEqual(['B0.5 C0.5', '']);
  });

  function Fading() {
    const ref = useRef<HudElement>(null);
    useExit(() => sequence([1, createTween(ref.current!, LINEAR, { opacity: 0 })]));
    return <box ref={ref} name="A" />;
  }

  test('it plays and waits for the animation that useExit returns', () => {
    const { after, show } = present(<Fading />, { from: {} });
    show(null);
    expect([after(1.5), after(0.5)]).toEqual(['A0.5', '']);
  });

  test('that animation is undone if the child comes back', () => {
    const { after, show } = present(<Fading />, { from: {} });
    show(null);
    after(1.5);
    show(<Fading />);
    expect([after(0), after(9)]).toEqual(['A1', 'A1']);
  });

  function Leaving({ onExit }: { onExit: () => Promise<void> }) {
    useExit(onExit);
    return <box name="A" />;
  }

  test('it waits for a promise, even one that rejects', async () => {
    let fail = () => {};
    const onExit = vi.fn(() => new Promise<void>((_, reject) => (fail = reject)));
    const { after, show } = present(<Leaving onExit={onExit} />);
    show(null);
    expect(after(9)).toBe('A0');
    fail();
    await Promise.resolve();
    expect([after(0), onExit.mock.calls.length]).toEqual(['', 1]);
  });

  test('a useExit that throws is reported, and the child still goes', () => {
    const { after, show, errors } = present(<Leaving onExit={() => JSON.parse('')} />);
    show(null);
    expect([after(1), errors]).toEqual(['', [expect.stringContaining('[callback-failed] useExit')]]);
  });

  test('unmounting Presence takes a leaving child with it', () => {
    const { hud, after, show, errors } = present(boxes('A'));
    show(null);
    hud.rerender(null);
    expect([after(0), hud.root.stats.animations, errors]).toEqual(['', 0, []]);
  });
});
