import { Billboard, type Style } from 'hudframe';
import { Camera, Component, Humanoid, World, type GameObject } from 'hudframe/world';
import { svg } from '../paint/art.js';

const STARTS = ['Al', 'Bry', 'Cor', 'Dag', 'El', 'Fen', 'Gis', 'Hal', 'Is', 'Jor', 'Kes', 'Lu', 'Mor'];
const ENDS = ['da', 'ric', 'wyn', 'na', 'vin', 'ra', 'mund', 'sa', 'ko', 'eth', 'ia'];
const CLOAKS = ['#5b8def', '#e0685a', '#b98ae8', '#e8b04a', '#4fc1b0'];

/** Walks round the spot where it began, and is hurt now and then. */
class Stroll extends Component {
  turn = 0;
  private readonly home = this.object.position;

  override update(dt: number) {
    const before = this.turn;
    this.turn += dt * 0.6;
    const { x, z } = this.home;
    this.object.position = [x + 0.7 * Math.cos(this.turn), 0, z + 0.7 * Math.sin(this.turn)];
    if (Math.floor(before / 2) === Math.floor(this.turn / 2)) return;
    const humanoid = this.object.getComponent(Humanoid)!;
    humanoid.health = humanoid.health > 30 ? humanoid.health - 22 : 100;
  }
}

/** A world with someone at each spot, and a camera that looks from one point to another. */
export function createField(spots: [number, number][], from: [number, number, number], to: [number, number, number]) {
  const world = new World();
  const eye = world.spawn('Eye', { position: from });
  eye.lookAt(to);
  eye.addComponent(Camera, { fieldOfView: 45 });
  const people = spots.map(([x, z], i) => {
    const object = world.spawn(STARTS[i % STARTS.length] + ENDS[i % ENDS.length], { position: [x, 0, z] });
    object.addComponent(Stroll, { turn: i * 2.4 });
    return object.addComponent(Humanoid, {
      health: 100 - ((i * 29) % 85),
      nameDisplayDistance: 400,
      healthDisplayDistance: 400,
    });
  });
  world.step(0);
  return { world, eye, people };
}

const FIGURES = CLOAKS.map((cloak) =>
  svg(
    40,
    76,
    `<ellipse cx="20" cy="70" rx="18" ry="5" fill="#0006"/>
    <path d="M20 22Q33 24 34 68Q20 74 6 68Q7 24 20 22Z" fill="${cloak}"/>
    <path d="M20 22Q33 24 34 68Q28 71 22 71Q27 40 20 22Z" fill="#0003"/>
    <circle cx="20" cy="14" r="11" fill="#f2d3b1"/>
    <path d="M9 14A11 11 0 0 1 31 14Q20 6 9 14Z" fill="#4a3426"/>`,
  ),
);

/** Stands in for the game's own 3D model: a billboard with a size in the world. */
export function Figure({ object }: { object: GameObject }) {
  return (
    <Billboard target={object} pixelsPerUnit={40} style={{ anchor: [0.5, 0.92], zIndex: -1 }}>
      <image src={FIGURES[object.id % FIGURES.length]} style={{ size: [40, 76] }} />
    </Billboard>
  );
}

export const GRASS = 'radial-gradient(ellipse at 50% 75%, #41664a, #24403a 65%, #182a30)';
export const GOLD: Style = { textColor: '#ffd76a', fontSize: 11, fontWeight: 600, textStroke: { color: '#0b0e14' } };
