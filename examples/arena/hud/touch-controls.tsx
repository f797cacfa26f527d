import { useInputDevice, useValue, useViewport } from 'hudframe';
import { Joystick } from 'hudframe/widgets';
import type { Local } from '../client/local.js';

export function TouchControls({ local }: { local: Local }) {
  const isTouch = useInputDevice() === 'touch';
  const menu = useValue(local.menu);
  // With no room beside the hotbar, the sticks go above it.
  const bottom = useViewport().width < 720 ? 68 : 0;
  if (!isTouch || menu) return null;
  return (
    <>
      <Joystick
        name="Move"
        aria-label="Move"
        onMove={(push) => (local.intents.steering.move = push)}
        style={{ align: { left: 0, bottom } }}
      />
      <Joystick
        name="Shoot"
        aria-label="Shoot"
        onMove={(push) => (local.intents.steering.aim = push)}
        style={{ align: { right: 0, bottom } }}
      />
    </>
  );
}
