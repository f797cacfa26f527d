import { screen } from '@testing-library/dom';
import axe from 'axe-core';
import { FocusScope, LocaleProvider, signal } from 'hudframe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { german } from '../locale/localizers.js';
import { sharedGame } from './real-input.js';

const { mount } = sharedGame();
const nothing = () => {};
const mirror = () => screen.getByRole('region', { name: 'HUD' });
const buttons = () => screen.queryAllByRole('button').map(({ textContent }) => textContent);

function watch() {
  const records: MutationRecord[] = [];
  const observer = new MutationObserver((found) => records.push(...found));
  observer.observe(mirror(), { subtree: true, childList: true, attributes: true, characterData: true });
  onTestFinished(() => observer.disconnect());
  return () => [...records.splice(0), ...observer.takeRecords()];
}

test('axe-core finds nothing in the mirror of a whole HUD', async () => {
  mount(
    <>
      <box role="meter" aria-label="Health" aria-valuenow={70} aria-valuemin={0} aria-valuemax={100} />
      <image aria-label="Portrait" />
      <text role="status">Saved</text>
      <box role="log" aria-label="Chat">
        <text>
          Ada found{' '}
          <text role="link" onClick={nothing}>
            a sword
          </text>
        </text>
      </box>
      <input placeholder="Say something" />
      <input name="Notes" multiline disabled />
      <input aria-label="Password" type="password" />
      <FocusScope role="dialog" aria-label="Bag" onClick={nothing}>
        <text role="heading" aria-level={1}>
          Bag
        </text>
        <box name="Close" onClick={nothing} />
        <text onClick={nothing} disabled>
          Sell
        </text>
        <box role="switch" aria-checked aria-label="Sort" onClick={nothing} />
        <box aria-label="Slot 1" onDrop={nothing}>
          <box aria-label="Potion" onDragDetected={() => ({})} />
        </box>
      </FocusScope>
    </>,
  );

  const { violations, passes } = await axe.run(mirror());

  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(passes.length).toBeGreaterThan(10);
  expect(screen.getByRole('link').textContent).toBe('a sword');
  expect(screen.getByRole('button', { name: 'Sell' }).ariaDisabled).toBe('true');
  expect(screen.getByRole('img', { name: 'Portrait' })).toBeDefined();
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Close' }));
});

test('a HUD with nothing to say adds nothing to the page', () => {
  const { render } = mount(<text>12</text>);
  expect(screen.queryByRole('region')).toBeNull();

  render(<text role="status">12</text>);
  expect(mirror().textContent).toBe('12');
  render(<text>12</text>);
  expect(screen.queryByRole('region')).toBeNull();
});

test('purely visual changes leave the mirror alone', () => {
  const x = signal(0);
  const hud = (n: number) => (
    <box role="group" aria-label="Menu" style={{ rotation: n, opacity: 1 / n, uiScale: n, padding: n }}>
      <text onClick={() => n} style={{ fontSize: 10 * n, textColor: n, zIndex: n, rotation: x }}>
        Play
      </text>
      <input placeholder="Name" defaultValue="Ada" style={{ position: [n, n], backgroundColor: n }} />
      {n > 1 && <box style={{ backgroundColor: 'red' }} />}
    </box>
  );
  const { root, render } = mount(hud(1));
  const changes = watch();

  render(hud(2));
  x.value = 45;
  root.update(1);

  expect(changes()).toEqual([]);
});

test('a blinking caret leaves the mirror alone', () => {
  const { root } = mount(<input autoFocus placeholder="Name" defaultValue="Ada" style={{ position: [0.3, 0.7] }} />);
  const changes = watch();

  for (let i = 0; i < 5; i++) root.update(0.3);

  expect(changes()).toEqual([]);
});

test('a log gains its new line and loses its oldest, and the others are not touched', () => {
  const log = (...lines: string[]) => (
    <box role="log" aria-label="Chat">
      {lines.map((line) => (
        <box key={line}>
          <text>{line}</text>
        </box>
      ))}
    </box>
  );
  const { render } = mount(log('one', 'two'));
  const changes = watch();

  render(log('two', 'three'));

  const texts = (nodes: NodeList, sign: string) => [...nodes].map(({ textContent }) => sign + textContent);
  const changed = changes().flatMap((change) => [...texts(change.removedNodes, '-'), ...texts(change.addedNodes, '+')]);
  expect(changed).toEqual(['-one', '+three']);
});

test('signals reach a live region and aria props with no frame', async () => {
  const [gold, health] = [signal(1), signal(70)];
  mount(
    <>
      <text aria-live="polite">Gold: {gold}</text>
      <box role="meter" aria-label="Health" aria-valuenow={health} />
    </>,
  );
  const region = document.querySelector('[aria-live=polite]')!;

  gold.value = 2;
  health.value = 30;
  await Promise.resolve();

  expect([region.isConnected, region.textContent]).toEqual([true, 'Gold: 2']);
  expect(screen.getByRole('meter').ariaValueNow).toBe('30');
});

test('the mirror follows what is shown, enabled, reordered and removed', () => {
  const [visible, disabled] = [signal(true), signal(false)];
  const menu = (...names: string[]) => (
    <box style={{ visible }} disabled={disabled}>
      {names.map((name) => (
        <box key={name}>
          <text onClick={nothing} autoFocus={name === 'A'}>
            {name}
          </text>
        </box>
      ))}
    </box>
  );
  const { root, render } = mount(menu('A', 'B', 'C'));

  render(menu('C', 'A'));
  expect([buttons(), document.activeElement!.textContent]).toEqual([['C', 'A'], 'A']);
  disabled.value = true;
  root.update(0);
  expect(screen.getAllByRole('button').map(({ ariaDisabled }) => ariaDisabled)).toEqual(['true', 'true']);
  visible.value = false;
  root.update(0);
  expect(buttons()).toEqual([]);
  visible.value = true;
  root.update(0);
  expect(buttons()).toEqual(['C', 'A']);
});

test('a screen reader focuses and clicks through the mirror, but not what is disabled or behind a dialog', () => {
  const clicked = vi.fn();
  const button = (name: string, disabled = false) => (
    <box name={name} disabled={disabled} onClick={() => clicked(name)} />
  );
  const { root } = mount(
    <>
      {button('Behind')}
      <FocusScope>
        {button('Cancel')}
        {button('Buy')}
        {button('Sell', true)}
      </FocusScope>
    </>,
  );

  screen.getByRole('button', { name: 'Buy' }).focus();
  expect(root.focused?.name).toBe('Buy');
  for (const name of ['Buy', 'Sell', 'Behind']) screen.getByRole('button', { name }).click();

  expect(clicked.mock.calls).toEqual([['Buy']]);
});

test('labels, placeholders and their language follow a switch of locale', async () => {
  const localizer = german({ Close: 'Schließen', Search: 'Suchen', Sell: 'Verkaufen' }, { locale: 'en' });
  mount(
    <LocaleProvider localizer={localizer}>
      <box aria-label="Close" onClick={nothing} />
      <text onClick={nothing}>Sell</text>
      <input placeholder="Search" />
    </LocaleProvider>,
  );
  await screen.findByRole('button', { name: 'Close' });
  localizer.setLocale('de');
  expect((await screen.findByRole('button', { name: 'Schließen' })).lang).toBe('de');
  expect(buttons()).toContain('Verkaufen');
  expect(screen.queryByPlaceholderText('Suchen')).not.toBeNull();
});

test('text that no reader gets is not mirrored, and costs nothing when it changes', async () => {
  const [hidden, figure] = [signal(true), signal(1)];
  mount(
    <>
      <box aria-hidden={hidden}>
        <text>Hit {figure}</text>
      </box>
      <box role="meter" aria-label="Health" aria-valuenow={1}>
        <text>{figure}</text>
      </box>
    </>,
  );
  const changes = watch();
  figure.value = 2;
  await Promise.resolve();
  expect([mirror().textContent, changes()]).toEqual(['', []]);
  hidden.value = false;
  await Promise.resolve();
  expect(mirror().textContent).toBe('Hit 2');
});
