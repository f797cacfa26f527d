import { gsap } from 'gsap';
import type { Mounted } from '../../page/suite';
import { mountTweens, type TweenCase } from './scene';

/** The global timeline is what GSAP's own ticker steps. A timeline of our own inside it would add a layer. */
export function mount(params: TweenCase): Mounted {
  return mountTweens(params, (moves) => {
    gsap.ticker.remove(gsap.updateRoot);
    const start = gsap.globalTimeline.time();
    for (const { target, goal, seconds } of moves) {
      gsap.to(target, { ...goal, duration: seconds, ease: 'power1.out', lazy: false });
    }
    gsap.ticker.sleep();
    return (seconds) => gsap.updateRoot(start + seconds);
  });
}
