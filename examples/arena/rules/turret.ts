import { Seat } from 'hudframe/physics';
import type { Properties } from 'hudframe/world';

export const MAGAZINE = 120;

/** A seat that shoots fast, until its bolts run out. Then it throws its gunner off, and must be reloaded. */
export class Turret extends Seat {
  static override properties: Properties = { bolts: { range: [0, MAGAZINE] } };

  bolts = MAGAZINE;

  spend(): void {
    this.disabled = --this.bolts === 0;
  }

  reload(): void {
    this.bolts = MAGAZINE;
    this.disabled = false;
  }
}
