import { createTween } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import type { Mounted } from '../../page/suite';
import { FRAME, mountTweens, type TweenCase } from './scene';

export function mount(params: TweenCase): Mounted {
  return mountTweens(params, (moves) => {
    const { root } = renderHud(null);
    for (const { target, goal, seconds } of moves) {
      createTween(target, { time: seconds, style: 'quad', direction: 'out', clock: root }, goal).play();
    }
    return () => root.update(FRAME);
  });
}
