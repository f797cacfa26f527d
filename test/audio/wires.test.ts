import { AudioEmitter, AudioFader, AudioListener, AudioPlayer, type AudioPart } from 'hudframe/audio';
import { expect, test } from 'vitest';
import { createScene } from './scene.js';

function createFaders() {
  const scene = createScene();
  return { ...scene, faders: ['A', 'B', 'C'].map((name) => scene.world.spawn(name).addComponent(AudioFader)) };
}
const pathsOf = (parts: readonly AudioPart[]) => parts.map(({ path }) => path);

test('both ends hear once of a wire that joins, and of one that leaves with a destroyed part', () => {
  const [a, b] = createFaders().faders;
  const log: string[] = [];
  for (const part of [a, b]) {
    part.on('wiringChanged', (connected, pin, wire, other) => {
      log.push(`${part.object.name} ${connected} ${pin} ${wire.isConnected} ${other.object.name}`);
    });
  }
  const wire = a.connect(b);
  expect(a.connect(b)).toBe(wire);
  expect([a.getConnectedWires('output'), a.getConnectedWires('input')]).toEqual([[wire], []]);
  expect(b.getConnectedWires('input')[0]).toBe(wire);
  b.object.destroy();
  wire.disconnect();
  expect(log).toEqual([
    'A true output true B',
    'B true input true A',
    'A false output false B',
    'B false input false A',
  ]);
  expect(a.getConnectedWires()).toEqual([]);
});

test('a cycle of wires is refused and named, and the wiring stays', () => {
  const [a, b, c] = createFaders().faders;
  a.connect(b);
  b.connect(c);
  expect(() => c.connect(a)).toThrow(
    '[bad-wire] C:AudioFader: it cannot be wired to A:AudioFader, since that makes a cycle: C:AudioFader -> A:AudioFader -> B:AudioFader -> C:AudioFader',
  );
  expect(() => a.connect(a)).toThrow('A:AudioFader -> A:AudioFader');
  expect(() => (b.targets = [a])).toThrow('cycle');
  expect([a, b, c].map(({ targets }) => pathsOf(targets))).toEqual([[b.path], [c.path], []]);
});

test('a wire needs an output, an input, one world and living ends', () => {
  const { faders, listener, soundAt } = createFaders();
  const [a, b] = faders;
  b.destroy();
  expect(() => soundAt([0, 0, 0]).emitter.connect(a)).toThrow('it has no output pin');
  expect(() => a.connect(listener)).toThrow('Ear:AudioListener, which has no input pin');
  expect(() => a.connect(createFaders().faders[0])).toThrow('in another world');
  expect(() => a.connect(b)).toThrow('[destroyed]');
  expect(() => a.connect(null as never)).toThrow('got null');
});

test('a part whose props are refused leaves no wire behind', () => {
  const [a] = createFaders().faders;
  expect(() => a.object.addComponent(AudioPlayer, { targets: [a], volume: NaN })).toThrow('volume');
  expect(a.getConnectedWires()).toEqual([]);
});

test('a clone is wired to its own parts, and to the same ones outside it', () => {
  const { faders, soundAt } = createFaders();
  const { object, player } = soundAt([0, 0, 0]);
  player.connect(faders[0]);
  const copy = object.clone();
  copy.name = 'Copy';
  expect(pathsOf(copy.getComponent(AudioPlayer)!.targets)).toEqual(['Copy:AudioEmitter', 'A:AudioFader']);
});

test('a microphone is deaf to its own loudspeaker, which others hear', () => {
  const { world, faders, listener, soundAt } = createFaders();
  const microphone = world.spawn('Microphone', { position: [100, 0, 0] }).addComponent(AudioListener);
  const speaker = world.spawn('Speaker').addComponent(AudioEmitter);
  faders[0].volume = 0.5;
  microphone.connect(faders[0]);
  const wire = faders[0].connect(speaker);
  soundAt([108, 0, 0], { autoplay: true });
  expect(microphone.getAudibilityFor(speaker)).toBe(0);
  expect(listener.heard[0].emitter).toBe(speaker);
  expect(listener.heard[0].level).toBeCloseTo(0.125, 12);
  wire.disconnect();
  expect(microphone.getAudibilityFor(speaker)).toBeGreaterThan(0);
});

test('a cycle that a change of group closes, over two gaps of air, is harmless too', () => {
  const { world, listener, soundAt } = createScene();
  const relay = (from: string, to: string) => {
    const object = world.spawn('Relay');
    const emitter = object.addComponent(AudioEmitter, { interactionGroup: to });
    object.addComponent(AudioListener, { interactionGroup: from, targets: [emitter] });
    return emitter;
  };
  relay('', 'radio');
  const back = relay('radio', 'elsewhere');
  soundAt([1, 0, 0], { autoplay: true });
  back.interactionGroup = '';
  expect(listener.heard.map(({ level }) => level)).toEqual([expect.closeTo(1, 12)]);
});
