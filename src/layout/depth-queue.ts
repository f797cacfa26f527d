import type { HudNode } from '../tree/node.js';

/** Elements that wait for work, handed out ancestors first so that nothing is done twice. */
export class DepthQueue {
  /** Never shortened, so that a steady frame allocates nothing; `counts` says how much of each is in use. */
  private readonly levels: (HudNode | null)[][] = [];
  private readonly counts: number[] = [];
  isEmpty = true;

  add(node: HudNode): void {
    while (this.levels.length <= node.depth) {
      this.levels.push([]);
      this.counts.push(0);
    }
    this.levels[node.depth][this.counts[node.depth]++] = node;
    this.isEmpty = false;
  }

  /** Visits those that are still mounted. `visit` may add elements that are no shallower than its own. */
  drain(visit: (node: HudNode) => void): void {
    for (let depth = 0; depth < this.levels.length; depth++) {
      const level = this.levels[depth];
      for (let i = 0; i < this.counts[depth]; i++) {
        const node = level[i]!;
        level[i] = null;
        if (node.host) visit(node);
      }
      this.counts[depth] = 0;
    }
    this.isEmpty = true;
  }
}
