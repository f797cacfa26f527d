import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';

/** Rapier has 16 bits for groups. The first stands for every group that no rule names. */
const MOST_NAMED = 15;
const ALL = 0xffff;

/** Which collision groups pass through each other. */
export class Groups {
  private readonly known = new Map<string, { readonly bit: number; collidesWith: number }>();

  set(first: string, second: string, collide: boolean): void {
    const unknown = [...new Set([first, second])].filter((name) => !this.known.has(name));
    if (collide && unknown.length > 0) return;
    if (this.known.size + unknown.length > MOST_NAMED) {
      const problem = `rules can name at most ${MOST_NAMED} groups; ${quote(unknown.at(-1))} is one too many`;
      throw new HudError('bad-argument', 'physics.setGroupsCollide', problem);
    }
    for (const name of unknown) this.known.set(name, { bit: 2 << this.known.size, collidesWith: ALL });
    const [a, b] = [this.known.get(first)!, this.known.get(second)!];
    a.collidesWith = collide ? a.collidesWith | b.bit : a.collidesWith & ~b.bit;
    b.collidesWith = collide ? b.collidesWith | a.bit : b.collidesWith & ~a.bit;
  }

  collide(first: string, second: string): boolean {
    return ((this.known.get(first)?.collidesWith ?? ALL) & (this.known.get(second)?.bit ?? 1)) !== 0;
  }

  /** As Rapier takes it: what it is in the upper half, and what it meets in the lower. */
  maskOf(name: string): number {
    const { bit = 1, collidesWith = ALL } = this.known.get(name) ?? {};
    return ((bit << 16) | collidesWith) >>> 0;
  }
}
