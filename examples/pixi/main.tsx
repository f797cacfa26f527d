import { createRoot, usePolled } from 'hudframe';
import { Button, HealthBar } from 'hudframe/widgets';
import { Application } from 'pixi.js';
import { startGame } from './game.js';

const app = new Application();
await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, antialias: true });
document.body.append(app.canvas);

const ship = startGame(app);

function Hud() {
  const health = usePolled(() => ship.health);
  return (
    <box style={{ padding: 24, layout: { type: 'list', direction: 'horizontal', gap: 12, itemAlign: 'center' } }}>
      <HealthBar label="Hull" value={health} max={100} />
      <Button onClick={() => (ship.health = 100)}>Repair</Button>
    </box>
  );
}

createRoot(app).render(<Hud />);
