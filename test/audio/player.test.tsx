import { useSound } from 'hudframe';
import { AudioFader, AudioPlayer, preloadSounds } from 'hudframe/audio';
import { renderHud } from 'hudframe/testing';
import { Quat } from 'hudframe/world';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createScene } from './scene.js';

function createPlayer(props = {}) {
  const scene = createScene();
  const sound = scene.soundAt([8, 0, 0], { src: 'shot.ogg', caption: 'Gunfire', fallbackDuration: 2, ...props });
  const ended = vi.fn();
  sound.player.on('ended', ended);
  return { ...scene, ...sound, ended };
}

test('with no Web Audio, a sound runs on the world’s clock and ends once', () => {
  const { world, errors, player, ended } = createPlayer({ speed: 2 });
  player.play();
  world.step(0.5);
  expect([player.isPlaying, player.time, player.isLoading]).toEqual([true, 1, false]);
  for (let i = 0; i < 40; i++) world.step(1 / 60);
  expect([player.isPlaying, player.time, ended.mock.calls.length, errors]).toEqual([false, 0, 1, []]);
});

test('pause keeps the time, stop rewinds, a loop wraps, and none of them is an end', () => {
  const { world, player, ended } = createPlayer({ loop: true, autoplay: true });
  world.step(2.5);
  player.pause();
  world.step(1);
  expect([player.isPlaying, player.time]).toEqual([false, 0.5]);
  player.play();
  player.time = 1;
  world.step(0.25);
  expect(player.time).toBe(1.25);
  player.stop();
  expect([player.isPlaying, player.time, ended.mock.calls.length]).toEqual([false, 0, 0]);
});

test('another src starts from 0', () => {
  const { world, player } = createPlayer({ autoplay: true });
  world.step(1);
  player.src = 'other.ogg';
  expect([player.isPlaying, player.time]).toEqual([true, 0]);
});

test('a sound that is started during a step begins at 0, however long the step', () => {
  const { world, player, listener } = createPlayer({ fallbackDuration: 0.1 });
  world.after(0, () => player.play());
  world.step(1);
  expect([player.time, listener.heard.length]).toEqual([0, 1]);
});

test('one-shots overlap, and are heard until the last is over', () => {
  const { world, player, listener, ended } = createPlayer();
  player.playOneShot();
  world.step(1.5);
  player.playOneShot({ volume: 0.5 });
  expect(listener.heard[0].level).toBeCloseTo(0.25);
  world.step(1);
  expect(listener.heard[0].level).toBeCloseTo(0.125);
  world.step(1);
  expect([listener.heard.length, player.isPlaying, ended.mock.calls.length]).toEqual([0, false, 0]);
});

test('a paused world holds its sounds, and drops one-shots that are fired meanwhile', () => {
  const { world, player, listener, soundAt } = createPlayer({ autoplay: true });
  world.step(1);
  world.paused = true;
  soundAt([1, 0, 0], { caption: 'Dropped' }).player.playOneShot();
  world.step(5);
  expect(listener.heard).toHaveLength(0);
  world.paused = false;
  expect([player.time, listener.heard.map(({ caption }) => caption)]).toEqual([1, ['Gunfire']]);
});

test('a listener tells what it hears, loudest first, with bearings that follow it as it turns', () => {
  const { listener, object, player, emitter, soundAt } = createPlayer({ autoplay: true, volume: 0.8 });
  player.targets = [object.addComponent(AudioFader, { volume: 0.5, targets: [emitter] })];
  soundAt([0, 2, 0], { caption: 'Rain', autoplay: true });
  const [rain, gun] = listener.heard;
  expect([rain.caption, rain.bearing, gun.level, gun.bearing]).toEqual(['Rain', null, expect.closeTo(0.1), 90]);
  object.destroy();
  listener.object.orientation = Quat.fromEuler([0, -120, 0]);
  expect(gun.bearing).toBeCloseTo(-30);
  expect(listener.heard).toHaveLength(1);
});

test('a clone has the settings, and plays only by autoplay', () => {
  const { object, player } = createPlayer({ volume: 0.3 });
  player.play();
  const copy = object.clone().getComponent(AudioPlayer)!;
  expect([copy.src, copy.volume, copy.isPlaying]).toEqual(['shot.ogg', 0.3, false]);
  player.autoplay = true;
  expect(object.clone().getComponent(AudioPlayer)!.isPlaying).toBe(true);
});

test('a bad value is refused by name', async () => {
  const { player } = createPlayer();
  expect(() => (player.src = 7 as never)).toThrow('Gun:AudioPlayer: src must be a URL, an AudioBuffer or null; got 7');
  expect(() => (player.time = -1)).toThrow('time must be a number of seconds');
  expect(() => player.playOneShot({ speed: 0 })).toThrow('options.speed must be a number above 0; got 0');
  await expect(preloadSounds(['a.ogg', ''])).rejects.toThrow('urls[1] must be a URL; got ""');
  expect(player.src).toBe('shot.ogg');
});

test('with no Web Audio, useSound and preloadSounds fetch nothing', async () => {
  const fetched = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('offline'));
  onTestFinished(() => fetched.mockRestore());
  const onError = vi.fn();
  const Clicker = ({ speed = 1 }) => <box name="Buy" onClick={useSound('click.ogg', { speed }).play} />;
  const hud = renderHud(<Clicker />, { onError });
  hud.click(hud.getByName('Buy'));
  await preloadSounds(['click.ogg']);
  expect([fetched.mock.calls, onError.mock.calls]).toEqual([[], []]);
  expect(() => hud.rerender(<Clicker speed={-1} />)).toThrow('useSound: options.speed must be a number above 0');
});
