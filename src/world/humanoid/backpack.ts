import { computed, signal } from '@preact/signals-core';
import { reject } from '../../core/parser.js';
import { IDENTITY } from '../../core/quat.js';
import { ZERO } from '../../core/vec3-math.js';
import { change } from '../change.js';
import { PASS_TO } from '../member-keys.js';
import { parseProperty } from '../properties.js';
import type { Humanoid } from './humanoid.js';
import { Tool } from './tool.js';

/** The tools that a humanoid carries: those on its object's children. */
export class Backpack {
  readonly #humanoid: Humanoid;
  readonly #equipped = signal<Tool | null>(null);
  readonly #tools = computed(() =>
    Object.freeze(this.#humanoid.object.children.flatMap((child) => child.getComponents(Tool))),
  );

  /** @internal */
  constructor(humanoid: Humanoid) {
    this.#humanoid = humanoid;
  }

  /** In the order they came. The equipped one keeps its place, so a hotbar's slots stay put. */
  get tools(): readonly Tool[] {
    return this.#tools.value;
  }

  /** Takes a tool from wherever it is, another's hand included, and puts it at the character's origin. */
  add(tool: Tool): void {
    change(() => {
      const { object } = this.#checked('the tool', tool);
      if (object.parent === this.#humanoid.object) return;
      Object.assign(object, { parent: this.#humanoid.object, position: ZERO, orientation: IDENTITY });
    });
  }

  /** Leaves one of its tools at the top of the world, where it is now. */
  drop(tool: Tool): void {
    change(() => {
      const { object } = this.#checked('the tool', tool);
      if (object.parent !== this.#humanoid.object) return;
      const { worldPosition, worldOrientation } = object;
      Object.assign(object, { position: worldPosition, orientation: worldOrientation, parent: null });
    });
  }

  /** @internal */
  get equipped(): Tool | null {
    return this.#equipped.value;
  }

  /** @internal */
  equip(tool: Tool | null): void {
    change(() => {
      const humanoid = this.#humanoid;
      const canHold = (): boolean => !humanoid.isDead && !humanoid.isDestroyed;
      if (tool === this.equipped) return;
      if (tool !== null) {
        this.#checked('equippedTool', tool);
        if (!canHold()) return;
        this.add(tool);
      }
      const previous = this.equipped;
      this.#equipped.value = null;
      previous?.[PASS_TO](null);
      // The listeners so far may have equipped another, taken this one, or killed the humanoid.
      if (!tool || this.equipped || tool.isDestroyed || tool.object.parent !== humanoid.object || !canHold()) return;
      this.#equipped.value = tool;
      tool[PASS_TO](humanoid);
    });
  }

  #checked(name: string, tool: unknown): Tool {
    const usable = (raw: unknown): Tool =>
      raw instanceof Tool && raw.world === this.#humanoid.world && !raw.isDestroyed
        ? raw
        : reject(raw, 'a Tool component of its world that is not destroyed');
    return parseProperty(this.#humanoid, name, usable, tool);
  }
}
