import { AudioFader, AudioOutput, AudioPlayer } from 'hudframe/audio';
import { Quat } from 'hudframe/world';
import { expect, test } from 'vitest';
import { createScene } from './scene.js';
import { RATE, steady, watchNodes } from './signals.js';

function createStudio() {
  const context = new OfflineAudioContext(2, RATE / 2, RATE);
  const scene = createScene(context);
  const output = scene.listener.object.getComponent(AudioOutput)!;
  /** Half a second, with each change made at its time. */
  async function render(changes: Record<number, () => unknown> = {}) {
    for (const [time, change] of Object.entries(changes)) {
      void context.suspend(Number(time)).then(() => (change(), context.resume()));
    }
    const rendered = await context.startRendering();
    const [left, right] = [0, 1].map((channel) => rendered.getChannelData(channel));
    const steps = (side: Float32Array) =>
      side.reduce((most, x, i) => Math.max(most, Math.abs(x - (side[i - 1] ?? x))), 0);
    const levelAt = (time: number) => Math.hypot(left[time * RATE], right[time * RATE]);
    return { left, right, levelAt, greatestStep: Math.max(steps(left), steps(right)) };
  }
  return { ...scene, output, render };
}

const rms = (samples: Float32Array) => Math.sqrt(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);

test.each([
  { position: [7, 0, -2], yaw: 0, side: 1 },
  { position: [-12, 3, 9], yaw: 0, side: -1 },
  { position: [7, 0, -2], yaw: 170, side: -1 },
  { position: [0, 0, -20], yaw: 0, side: 0 },
  { position: [0, 0, 0], yaw: 0, side: 0 },
] as const)(
  'a tone at $position has the predicted level and side, with a yaw of $yaw',
  async ({ position, yaw, side }) => {
    const { listener, soundAt, render } = createStudio();
    const tone = steady(0.5);
    tone.copyToChannel(
      tone.getChannelData(0).map((_, i) => Math.sin((2 * Math.PI * 440 * i) / RATE)),
      0,
    );
    const { emitter, player } = soundAt(position, { src: tone });
    listener.object.orientation = Quat.fromEuler([0, yaw, 0]);
    listener.setDistanceAttenuation({ 0: 0.9, 50: 0.3 });
    listener.setAngleAttenuation({ 0: 1, 180: 0.4 });
    emitter.setAngleAttenuation({ 20: 1, 150: 0.5 });
    player.play();
    const predicted = emitter.getAudibilityFor(listener) * rms(tone.getChannelData(0));
    const { left, right } = await render();
    expect(Math.abs(Math.hypot(rms(left), rms(right)) / predicted - 1)).toBeLessThan(0.01);
    expect(Math.sign(Math.round(20 * Math.log10(rms(right) / rms(left)))) || 0).toBe(side);
  },
);

test('a jump of place, a fader and a stop each glide, with no step', async () => {
  const { listener, output, soundAt, render } = createStudio();
  const fader = listener.object.addComponent(AudioFader, { targets: [output] });
  listener.targets = [fader];
  const { object, player } = soundAt([4, 0, 0], { src: steady(1), autoplay: true });
  const { levelAt, greatestStep } = await render({
    0.1: () => (object.position = [-8, 0, 0]),
    0.2: () => (fader.volume = 3),
    0.3: () => player.stop(),
  });
  expect([0, 0.1875, 0.28125, 0.4375].map(levelAt)).toEqual(
    [1, 0.25, 0.75, 0].map((level) => expect.closeTo(level, 2)),
  );
  expect(greatestStep).toBeLessThan(0.005);
});

test('a pause of the world fades out, and its end fades in where the sound was', async () => {
  const { world, soundAt, render } = createStudio();
  const { started } = watchNodes();
  soundAt([0, 0, -1], { src: steady(1), autoplay: true });
  const { levelAt, greatestStep } = await render({
    0.1: () => (world.step(0.1), (world.paused = true)),
    0.3: () => (world.paused = false),
  });
  expect([0.25, 0.4375].map(levelAt)).toEqual([0, expect.closeTo(1, 2)]);
  expect(started().map(({ offset }) => offset)).toEqual([0, 0.1]);
  expect(greatestStep).toBeLessThan(0.005);
});

test('one-shots add up to 16, and play out though the world’s clock is ahead', async () => {
  const { world, soundAt, render } = createStudio();
  const { player } = soundAt([0, 0, -1], { src: steady(0.25) });
  for (let i = 0; i < 20; i++) player.playOneShot({ volume: 0.05 });
  world.step(1);
  expect([0.125, 0.375].map((await render()).levelAt)).toEqual([expect.closeTo(0.8, 3), 0]);
});

test('speed and the world’s time scale shorten a sound, and a loop goes on', async () => {
  const { world, soundAt, render } = createStudio();
  world.timeScale = 2;
  soundAt([0, 0, -1], { src: steady(1), speed: 2, autoplay: true });
  soundAt([0, 0, -8], { src: steady(0.125), loop: true, autoplay: true });
  expect([0.1875, 0.375].map((await render()).levelAt)).toEqual([expect.closeTo(1.25, 3), expect.closeTo(0.25, 3)]);
});

test('music that is wired straight to the output keeps its channels', async () => {
  const { output, render } = createStudio();
  const src = new AudioBuffer({ length: RATE, sampleRate: RATE, numberOfChannels: 2 });
  src.getChannelData(1).fill(1);
  output.object.addComponent(AudioPlayer, { src, volume: 0.5, autoplay: true, targets: [output] });
  const { left, right } = await render();
  expect([rms(left), rms(right)]).toEqual([0, 0.5]);
});

test('a destroyed world fades out, and disconnects every node', async () => {
  const { connected } = watchNodes();
  const { world, soundAt, render } = createStudio();
  soundAt([1, 0, 0], { src: steady(1), loop: true, autoplay: true }).player.playOneShot({ volume: 0.1 });
  expect(connected()).toBe(10);
  const { levelAt, greatestStep } = await render({ 0.1: () => world.destroy() });
  expect(levelAt(0.25)).toBe(0);
  expect(greatestStep).toBeLessThan(0.005);
  await expect.poll(connected).toBe(0);
});
