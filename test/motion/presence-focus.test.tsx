import { FocusScope, Presence, useHotkey } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test, vi } from 'vitest';

function Dialog({ onBack, onKey }: { onBack: () => void; onKey: () => void }) {
  useHotkey('q', onKey, { whileTrapped: true });
  return <FocusScope onBack={onBack} children={<box name="Ok" onClick={() => {}} />} />;
}

function openAndClose() {
  const heard = vi.fn();
  const show = (open: boolean) => (
    <>
      <box name="Menu" autoFocus onClick={() => {}} />
      <Presence from={{ opacity: 0 }}>{open && <Dialog onBack={heard} onKey={heard} />}</Presence>
    </>
  );
  const hud = renderHud(show(false));
  hud.rerender(show(true));
  hud.advance(1);
  hud.rerender(show(false));
  hud.advance(0.05);
  return { hud, heard, reopen: () => hud.rerender(show(true)) };
}

test('a dialog that is animating out has given back the focus, Escape and its hotkeys', () => {
  const { hud, heard } = openAndClose();
  expect([hud.queryByName('Ok') !== null, hud.root.focused?.name]).toEqual([true, 'Menu']);
  hud.key('q');
  hud.key('Escape');
  expect(heard).not.toHaveBeenCalled();
});

test('a dialog that is opened again while it animates out takes them again', () => {
  const { hud, heard, reopen } = openAndClose();
  reopen();
  expect(hud.root.focused?.name).toBe('Ok');
  hud.key('q');
  hud.key('Escape');
  expect(heard).toHaveBeenCalledTimes(2);
});
