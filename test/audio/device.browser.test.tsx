import { LocaleProvider, useSound, type HudError, type Sound } from 'hudframe';
import { preloadSounds } from 'hudframe/audio';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import { StrictMode } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keyboard, mouse } from '../hosts/real-input.js';
import { createScene } from './scene.js';
import { RATE, steady, urlOf, watchNodes, wavUrl } from './signals.js';

/** Earlier tests have clicked in this page, so the browser itself would no longer hold a context back. */
async function sleepingContext() {
  const context = new AudioContext();
  onTestFinished(() => context.close());
  await context.suspend();
  return context;
}

const createOfflineScene = () => createScene(new OfflineAudioContext(2, RATE, RATE));
const localizerOf = (en: string, de: string) =>
  createLocalizer(parseTable(`Source,de\n${en},${de}\n`), { locale: 'en', onWarning() {} });

test('the first gesture starts the sound: music joins where it has got to, and earlier shots do not burst out', async () => {
  const { started } = watchNodes();
  const { world, soundAt } = createScene(await sleepingContext());
  soundAt([1, 0, 0], { src: steady(4), volume: 0, autoplay: true });
  const gun = soundAt([1, 0, 0], { src: steady(3), volume: 0 }).player;
  const bell = soundAt([1, 0, 0], { src: steady(2), volume: 0 }).player;
  bell.playOneShot();
  world.step(1);
  for (let i = 0; i < 10; i++) gun.playOneShot();
  expect(started()).toEqual([]);
  await mouse.click([5, 5]);
  await expect.poll(started).toMatchObject([
    { duration: 4, offset: 1 },
    { duration: 3, offset: 0 },
  ]);
});

test('a destroyed output no longer listens for a gesture', async () => {
  const context = await sleepingContext();
  const resume = vi.spyOn(context, 'resume');
  createScene(context).world.destroy();
  await keyboard.press('a');
  expect(resume).not.toHaveBeenCalled();
});

test('play waits for its file, and goes on in another after a switch of locale', async () => {
  const { started } = watchNodes();
  const [en, de] = [wavUrl(2), wavUrl(3)];
  const localizer = localizerOf(en, de);
  const { world, listener, soundAt } = createOfflineScene();
  const { player } = soundAt([1, 0, 0], { src: en, autoplay: true });
  world.step(5);
  expect([player.isLoading, player.time, listener.heard.length]).toEqual([true, 0, 0]);
  await expect.poll(() => player.duration).toBe(2);
  world.step(1);
  localizer.setLocale('de');
  await expect.poll(started).toMatchObject([
    { duration: 2, offset: 0 },
    { duration: 3, offset: 1 },
  ]);
  expect(player.src).toBe(en);
});

test('a file that will not decode is reported, and the earlier sound goes on', async () => {
  const { world, errors, soundAt } = createOfflineScene();
  const [good, bad] = [wavUrl(2), urlOf('not a sound')];
  onTestFinished(await preloadSounds([good]));
  const { player } = soundAt([1, 0, 0], { src: good, autoplay: true });
  world.step(0.5);
  player.src = bad;
  await expect.poll(() => errors.length).toBe(1);
  expect(errors[0].message).toContain(`[sound-failed] Gun:AudioPlayer: could not load "${bad}"`);
  expect([player.src, player.duration, player.time, player.isPlaying, player.isLoading]).toEqual([
    good,
    2,
    0.5,
    true,
    false,
  ]);
});

test('a first file that will not load leaves a silent player, whose caption and end still come', async () => {
  const { world, errors, listener, soundAt } = createOfflineScene();
  const gone = wavUrl(1);
  URL.revokeObjectURL(gone);
  const { player } = soundAt([1, 0, 0], { src: gone, autoplay: true });
  await expect.poll(() => errors.map(({ code }) => code)).toEqual(['sound-failed']);
  expect(listener.heard).toHaveLength(1);
  world.step(1);
  expect(player.isPlaying).toBe(false);
  await expect(preloadSounds([gone])).rejects.toThrow('[sound-failed] preloadSounds');
});

function mountSound(src: string, localizer = localizerOf('a', 'b')) {
  const errors: HudError[] = [];
  let sound!: Sound;
  const Clicker = () => ((sound = useSound(src)), null);
  const jsx = <StrictMode children={<LocaleProvider localizer={localizer} children={<Clicker />} />} />;
  const hud = renderHud(jsx, { onError: (error) => errors.push(error as HudError) });
  onTestFinished(() => hud.unmount());
  return { hud, sound, errors };
}

test('useSound plays once for all calls that wait, follows the locale, and lets the device sleep after it', async () => {
  const { started, connected } = watchNodes();
  const [en, de] = [wavUrl(0.125), wavUrl(0.25)];
  const localizer = localizerOf(en, de);
  const { hud, sound } = mountSound(en, localizer);
  await mouse.click([5, 5]);
  // How long a device takes to wake is up to the machine.
  await expect.poll(() => started().length > 0 || sound.play()).toBe(true);
  const before = started().length;
  localizer.setLocale('de');
  for (let i = 0; i < 5; i++) sound.play();
  await expect.poll(() => started().slice(before)).toMatchObject([{ duration: 0.25 }]);
  expect(started()[0].duration).toBe(0.125);
  hud.unmount();
  await expect.poll(() => [connected(), started()[0].context.state]).toEqual([0, 'suspended']);
});

test('useSound reports a file that will not decode, once', async () => {
  const { errors } = mountSound(urlOf('not a sound'));
  await expect.poll(() => errors.map(({ code, path }) => `${code} ${path}`)).toEqual(['sound-failed useSound']);
});
