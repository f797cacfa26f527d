import { Seat } from 'hudframe/physics';
import { registerComponent, type Humanoid, type Properties } from 'hudframe/world';
import { distance } from './ground.js';

export const MAGAZINE = 120;
export const RELOAD_RANGE = 4.5;
/** A client sees its hero where it was a moment ago. */
const SLACK = 1.5;

/** A seat that shoots fast, until its bolts run out. Then it throws its gunner off, and must be reloaded. */
export class Turret extends Seat {
  static override properties: Properties = { bolts: { range: [0, MAGAZINE], replicated: true } };

  bolts = MAGAZINE;

  spend(): void {
    this.disabled = --this.bolts === 0;
  }

  reloadBy({ object, isDead }: Humanoid): void {
    if (!this.disabled || isDead || distance(object.position, this.object.position) > RELOAD_RANGE + SLACK) return;
    this.bolts = MAGAZINE;
    this.disabled = false;
  }
}
registerComponent('Turret', Turret);
