import { useInputDevice, useValue, useViewport } from 'hudframe';
import { Joystick } from 'hudframe/widgets';
import type { Game } from '../rules/game.js';

export function TouchControls({ game }: { game: Game }) {
  const isTouch = useInputDevice() === 'touch';
  const menu = useValue(game.menu);
  // With no room beside the hotbar, the sticks go above it.
  const bottom = useViewport().width < 720 ? 68 : 0;
  if (!isTouch || menu) return null;
  return (
    <>
      <Joystick
        name="Move"
        aria-label="Move"
        onMove={(push) => (game.steering.move = push)}
        style={{ align: { left: 0, bottom } }}
      />
      <Joystick
        name="Shoot"
        aria-label="Shoot"
        onMove={(push) => (game.steering.aim = push)}
        style={{ align: { right: 0, bottom } }}
      />
    </>
  );
}
