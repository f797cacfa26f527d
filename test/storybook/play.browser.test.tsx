import { getHud } from 'hudframe/storybook';
import { useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { passFrames, runStory } from './page.js';

test('a play function types into the native field, and a person can carry on from its caret', async () => {
  function Name() {
    const [name, setName] = useState('');
    return <input name="Name" value={name} onChange={({ value }) => setName(value)} style={{ size: [200, 40] }} />;
  }
  const hud = await getHud(await runStory({ render: () => <Name /> }));

  hud.click(hud.getByName('Name'));
  hud.type('abd');
  hud.key('ArrowLeft');
  expect(document.activeElement).toHaveValue('abd');
  await userEvent.keyboard('c');

  expect(document.activeElement).toHaveValue('abcd');
});

test('what a play function leaves held is let go when a person takes over', async () => {
  const heard: string[] = [];
  const hud = await getHud(
    await runStory({
      render: () => (
        <box
          autoFocus
          tabIndex={0}
          onPointerDown={() => {}}
          onPointerCancel={() => heard.push('cancel')}
          onKeyUp={({ code }) => void heard.push(code)}
        />
      ),
    }),
  );
  hud.pointer.down(5, 5, { pointerId: 7, pointerType: 'touch' });
  hud.gamepad.down('X');
  await passFrames(2);
  expect(heard).toEqual([]);

  await userEvent.keyboard('q');

  expect(heard).toEqual(['cancel', 'GamepadX', 'KeyQ']);
});

test('a real gamepad works beside the simulated one', async () => {
  const onClick = vi.fn();
  const hud = await getHud(await runStory({ render: () => <box autoFocus tabIndex={0} onClick={onClick} /> }));
  const pads = vi.spyOn(navigator, 'getGamepads');
  onTestFinished(() => pads.mockRestore());

  hud.gamepad.press('A');
  for (const pressed of [true, false]) {
    pads.mockReturnValue([{ buttons: [{ pressed }], axes: [] } as unknown as Gamepad]);
    hud.advance(0);
  }

  expect(onClick).toHaveBeenCalledTimes(2);
});
