import { createRoot } from 'hudframe';
import { Application } from 'pixi.js';
import { startGame } from './game.js';
import { HealthMeter } from './health-meter.js';

const app = new Application();
await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, antialias: true });
document.body.append(app.canvas);

const { health } = startGame(app);

createRoot(app).render(<HealthMeter health={health} />);
