import {
  Animator,
  Quat,
  World,
  type AnimationTrack,
  type Clip,
  type ComponentProps,
  type GameObject,
} from 'hudframe/world';
import { expect, onTestFinished } from 'vitest';

/** A plain rig with an animator, in a world of its own. Whatever is left in `errors` fails the test. */
export function figure(props: ComponentProps<Animator> = {}) {
  const errors: unknown[] = [];
  const world = new World({ onError: (error) => errors.push(error) });
  onTestFinished(() => expect(errors).toEqual([]));
  const object = world.spawn('Knight');
  const torso = world.spawn('Torso', { parent: object });
  const head = world.spawn('Head', { parent: torso, position: [0, 2, 0] });
  const [leftArm, rightArm, leftLeg, rightLeg] = ['LeftArm', 'RightArm', 'LeftLeg', 'RightLeg'].map((name) =>
    world.spawn(name, { parent: torso }),
  );
  const animator = object.addComponent(Animator, props);
  return { world, errors, object, animator, torso, head, leftArm, rightArm, leftLeg, rightLeg };
}

/** Keeps the head `x` to the side. */
export const shift = (x: number, more: Clip = {}): Clip => ({
  duration: 1,
  loop: true,
  fade: 0,
  joints: { Head: [{ time: 0, position: [x, 0, 0] }] },
  ...more,
});

/** Moves the head 10 to the side in a second. */
export const slide = (more: Clip = {}): Clip => ({
  fade: 0,
  joints: {
    Head: [
      { time: 0, position: [0, 0, 0] },
      { time: 1, position: [10, 0, 0] },
    ],
  },
  ...more,
});

export function eventsOf(track: AnimationTrack, log: string[] = []): string[] {
  track.on('marker', (name) => log.push(name));
  track.on('looped', () => log.push('looped'));
  track.on('stopped', (finished) => log.push(finished ? 'finished' : 'stopped'));
  track.on('ended', () => log.push('ended'));
  return log;
}

export const anglesOf = (joint: GameObject) => Quat.toEuler(joint.orientation);
