import { createOverlayRoot, usePolled } from 'hudframe';
import { HealthBar, Panel, Toggle } from 'hudframe/widgets';
import { startGame } from './game.js';

const { game, state } = startGame();

function Hud() {
  const [score, lives] = [usePolled(() => state.score), usePolled(() => state.lives)];
  return (
    <Panel title={['Score ', score]} style={{ position: [16, 16] }}>
      <HealthBar label="Lives" value={lives} max={10} segments={10} />
      <Toggle label="Pause" onChange={(isOn) => (isOn ? game.pause() : game.resume())} />
    </Panel>
  );
}

game.events.once('ready', async () => {
  const root = await createOverlayRoot(game.canvas);
  root.render(<Hud />);
});
