import { renderHud } from 'hudframe/testing';
import { Dialogue } from 'hudframe/widgets';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';
import { renderCounted } from './counted.js';

const CHOICES = [{ label: 'Bribe', disabled: true }, { label: 'Fight' }, { label: 'Flee' }];

test('a line is typed at its speed, without its tags, and with no render', () => {
  const hud = renderCounted(<Dialogue speed={10} richText children="<b>Halt</b>, stranger" />);
  hud.advance(0.3);
  hud.advance(0.3);
  expect((hud.getByRole('status') as HudNode).style.maxVisibleGraphemes).toBe(6);
  expect(hud.commits()).toBe(0);
});

test.each(['click', 'Enter', 'gamepad'])('the first %s shows the rest, and the second goes on', (means) => {
  const onContinue = vi.fn();
  const hud = renderHud(<Dialogue title="Guard" onContinue={onContinue} children="Halt, stranger" />);
  const press = () =>
    means === 'click'
      ? hud.click(hud.getByRole('dialog', { name: 'Guard' }))
      : means === 'Enter'
        ? hud.key('Enter')
        : hud.gamepad.press('A');
  press();
  expect(onContinue).not.toHaveBeenCalled();
  press();
  expect(onContinue).toHaveBeenCalledOnce();
});

test('choices appear once the line is typed, move nothing, and the first that is enabled has the focus', () => {
  const [onSelect, onContinue] = [vi.fn(), vi.fn()];
  const hud = renderHud(<Dialogue choices={CHOICES} {...{ onSelect, onContinue }} children="Halt" />);
  const { rect } = hud.getByRole('dialog');
  expect(hud.queryAllByRole('button')).toEqual([]);
  hud.advance(1);
  expect(hud.getByRole('dialog').rect).toEqual(rect);
  expect(hud.getByRole('button', { name: 'Fight' }).isFocused).toBe(true);
  hud.key('ArrowDown');
  hud.key('Enter');
  hud.click(hud.getByText('Bribe'));
  hud.click(hud.getByRole('status'));
  expect(onSelect.mock.calls).toEqual([[CHOICES[2], 2]]);
  expect(onContinue).not.toHaveBeenCalled();
});

test('a whole conversation is played by one key, which the game gets back at its end', () => {
  const steps: number[] = [];
  function Talk() {
    const [step, setStep] = useState(0);
    const next = () => (steps.push(step), setStep(step + 1));
    if (step === 4) return null;
    const choices = step === 1 || step === 2 ? CHOICES : [];
    return <Dialogue choices={choices} onSelect={next} onContinue={next} children={`Line ${step}`} />;
  }
  const hud = renderHud(<Talk />);
  for (let press = 1; press <= 8; press++) {
    expect(hud.key('Space')).toBe(true);
    expect(steps).toHaveLength(Math.floor(press / 2));
  }
  expect(steps).toEqual([0, 1, 2, 3]);
  expect(hud.key('Space')).toBe(false);
});

test('a long line and a long choice wrap inside a phone', () => {
  const long = 'word '.repeat(30);
  const hud = renderHud(<Dialogue choices={[{ label: `${long}?` }]} children={long} />, { width: 360 });
  for (const { rect } of [hud.getByRole('status'), hud.getByText(/\?/)]) {
    expect(rect.x + rect.width).toBeLessThan(360);
    expect(rect.height).toBeGreaterThan(40);
  }
});

test('an empty line is done at once, and bad props are refused', () => {
  const onContinue = vi.fn();
  const hud = renderHud(<Dialogue onContinue={onContinue} children="" />);
  hud.advance(0.01);
  hud.key('Enter');
  expect(onContinue).toHaveBeenCalledOnce();
  expect(() => renderHud(<Dialogue speed={0} children="a" />)).toThrow('speed must be a finite number above 0; got 0');
  expect(() => renderHud(<Dialogue children={['a', 1] as never} />)).toThrow('children must be one string');
});
