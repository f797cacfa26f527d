import type { Application, Container } from 'pixi.js';
import { drawRock, drawShip, drawSky, drawStar } from './art.js';

const SHIP_RADIUS = 24;
const DAMAGE_PER_SECOND = 70;
const REPAIR_PER_SECOND = 4;
/** How far past the edge things fly before they come round again, in pixels. */
const MARGIN = 80;

const between = (min: number, max: number) => min + Math.random() * (max - min);

/** A ship that weaves through rocks, which hurt it. The game knows nothing of its HUD. */
export function startGame({ stage, screen, ticker }: Application) {
  const state = { health: 100 };

  const scatter = (view: Container) => {
    view.position.set(between(0, screen.width), between(0, screen.height));
    return stage.addChild(view);
  };
  const sky = stage.addChild(drawSky());
  const stars = Array.from({ length: 140 }, () => {
    const nearness = Math.random() ** 2;
    return { view: scatter(drawStar(nearness)), speed: 15 + 90 * nearness };
  });
  const rocks = Array.from({ length: 12 }, () => {
    const radius = between(18, 54);
    return { view: scatter(drawRock(radius)), speed: between(140, 280), spin: between(-1, 1), radius };
  });
  const ship = stage.addChild(drawShip());
  const drifters = [...stars, ...rocks];

  let time = 0;
  ticker.add(({ deltaMS }) => {
    const dt = deltaMS / 1000;
    time += dt;
    sky.scale.set(screen.width, screen.height);

    for (const { view, speed } of drifters) {
      view.x -= speed * dt;
      if (view.x < -MARGIN) view.position.set(screen.width + MARGIN, between(0, screen.height));
    }
    for (const { view, spin } of rocks) view.rotation += spin * dt;

    ship.position.set(screen.width * 0.25, screen.height * (0.55 + 0.28 * Math.sin(time * 0.8)));
    ship.rotation = 0.3 * Math.cos(time * 0.8);

    const isHit = rocks.some(({ view, radius }) => Math.hypot(view.x - ship.x, view.y - ship.y) < radius + SHIP_RADIUS);
    ship.tint = isHit ? '#ff7070' : '#ffffff';
    const next = state.health + (isHit ? -DAMAGE_PER_SECOND : REPAIR_PER_SECOND) * dt;
    // A wrecked ship starts again at full health.
    state.health = next <= 0 ? 100 : Math.min(next, 100);
  });

  return state;
}
