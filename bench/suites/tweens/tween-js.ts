import { Easing, Group, Tween } from '@tweenjs/tween.js';
import type { Mounted } from '../../page/suite';
import { mountTweens, type Move, type Numbers, type TweenCase } from './scene';

function start({ target, goal, seconds }: Move): Tween<Numbers> {
  return new Tween(target)
    .to(goal, seconds * 1000)
    .easing(Easing.Quadratic.Out)
    .start(0);
}

export function mountGroup(params: TweenCase): Mounted {
  return mountTweens(params, (moves) => {
    const group = new Group();
    for (const move of moves) group.add(start(move));
    return (seconds) => group.update(seconds * 1000);
  });
}

/** A group lists its tweens' ids anew in each update, which a plain array is spared. */
export function mountArray(params: TweenCase): Mounted {
  return mountTweens(params, (moves) => {
    const tweens = moves.map(start);
    return (seconds) => {
      for (let i = 0; i < tweens.length; i++) tweens[i].update(seconds * 1000);
    };
  });
}
