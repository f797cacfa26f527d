import { Container, Graphics } from 'pixi.js';

/** A closed, uneven outline about the origin. */
function coast(radius: number): number[] {
  return Array.from({ length: 96 }, (_, i) => (i / 96) * 2 * Math.PI).flatMap((angle) => {
    const reach =
      radius * (1 + 0.14 * Math.sin(3 * angle) + 0.08 * Math.sin(5 * angle + 1) + 0.03 * Math.sin(11 * angle));
    return [reach * Math.cos(angle), reach * Math.sin(angle)];
  });
}

const ROAD = 90;

function drawLand(): Graphics {
  const land = new Graphics();
  land.poly(coast(150)).fill('#2f6cb3').poly(coast(132)).fill('#e3cf94').poly(coast(124)).fill('#4c9a5f');
  land.poly(coast(56)).fill('#3b8052').poly(coast(26)).fill('#4a93dd');
  land.circle(0, 0, ROAD).stroke({ color: '#c9ab72', width: 5 });
  for (let i = 0; i < 40; i++) {
    const reach = i % 3 === 0 ? 104 : 42 + ((i * 13) % 32);
    land
      .poly([0, -7, 5, 4, -5, 4].map((at, j) => at + reach * (j % 2 ? Math.sin(i * 2.4) : Math.cos(i * 2.4))))
      .fill('#235c3d');
  }
  return land;
}

/** The game's own Pixi scene, which knows nothing of the HUD: an island, seen from a player who walks its road. */
export class Island {
  readonly view = new Container({ label: 'Island' });
  private readonly land = this.view.addChild(drawLand());
  private readonly player = this.view.addChild(
    new Graphics()
      .poly([9, 0, -7, 7, -3, 0, -7, -7])
      .fill('#fff')
      .stroke({ color: '#11162b', width: 2, join: 'round' }),
  );
  private angle = -0.9;

  /** Walks on by `distance`, and keeps the player in the middle of a square of `size`. */
  walk(distance: number, size: number, zoom: number): void {
    this.angle += distance / ROAD;
    this.land.pivot.set(ROAD * Math.cos(this.angle), ROAD * Math.sin(this.angle));
    this.land.scale.set(zoom);
    this.land.position.set(size / 2);
    this.player.position.set(size / 2);
    this.player.rotation = this.angle + Math.PI / 2;
  }
}
