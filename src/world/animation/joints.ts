import { BadValue } from '../../core/parser.js';
import { quote } from '../../core/quote.js';
import { suggest } from '../../core/suggest.js';
import type { Component, ComponentClass } from '../component.js';
import type { GameObject } from '../game-object.js';
import type { ParsedClip } from './clip.js';

/** Finds the objects that a clip's names stand for, under an animator's object. What it reads is reactive. */
export class Joints {
  constructor(
    private readonly animator: Component,
    private readonly type: ComponentClass,
  ) {}

  /** One for each of the clip's joints, or null where the rig has none. */
  of({ joints }: ParsedClip): (GameObject | null)[] {
    if (joints.length === 0) return [];
    const all = this.all();
    return joints.map(({ name }) => {
      const found = name.includes('/') ? this.animator.object.findByPath(name) : all.find((each) => each.name === name);
      return found && all.includes(found) ? found : null;
    });
  }

  /** Returns the clip if each of its names is a joint, and no two are the same one. */
  check(clip: ParsedClip): ParsedClip {
    this.of(clip).forEach((joint, index, found) => {
      const { name } = clip.joints[index];
      if (!joint)
        throw new BadValue(`names ${quote(name)}, which is not one of its joints; ${this.hint(name)}`, '.joints');
      const first = clip.joints[found.indexOf(joint)].name;
      if (first !== name) throw new BadValue(`names one joint twice, as ${quote(first)} and ${quote(name)}`, '.joints');
    });
    return clip;
  }

  /** Nearest first. What is inside another animator's object, such as a rider, is that animator's. */
  private all(): GameObject[] {
    const all = [...this.animator.object.children];
    for (const joint of all) if (!joint.getComponent(this.type)) all.push(...joint.children);
    return all;
  }

  private hint(name: string): string {
    const start = this.animator.object.path.length + 1;
    const known = this.all().map((joint) => (name.includes('/') ? joint.path.slice(start) : joint.name));
    return known.length > 0 ? suggest(name, known) : 'its object has no children';
  }
}
