import { Component, World, type GameObject } from 'hudframe/world';
import type { Mounted } from '../../page/suite';

export interface WorldCase {
  components: number;
}

let calls = 0;

class Cooldown extends Component {
  left = 1;

  override update(dt: number): void {
    this.left = this.left > dt ? this.left - dt : 1;
    calls++;
  }
}

class Spring extends Component {
  height = 1;
  speed = 0;

  override physicsUpdate(dt: number): void {
    this.speed -= this.height * dt;
    calls++;
  }

  override lateUpdate(dt: number): void {
    this.height += this.speed * dt;
    calls++;
  }
}

function mount({ components }: WorldCase, churn: number): Mounted {
  const world = new World();
  function spawn(index: number): GameObject {
    const object = world.spawn('Thing');
    object.addComponent(Cooldown, { weight: index % 5 });
    object.addComponent(Spring);
    return object;
  }
  const objects = Array.from({ length: components / 2 }, (_, index) => spawn(index));
  let oldest = 0;
  return {
    step(): void {
      for (let i = 0; i < objects.length * churn; i++, oldest = (oldest + 1) % objects.length) {
        objects[oldest].destroy();
        objects[oldest] = spawn(oldest);
      }
      calls = 0;
      world.step(1 / 60);
      if (calls !== objects.length * 3) throw new Error(`${objects.length} objects got ${calls} calls.`);
    },
  };
}

export const mountSteady = (params: WorldCase): Mounted => mount(params, 0);
export const mountChurn = (params: WorldCase): Mounted => mount(params, 0.01);
