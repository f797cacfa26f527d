import { onTestFinished, vi } from 'vitest';

export const RATE = 48_000;

/** Every sample is 1, so what is rendered of it is the gain itself. */
export function steady(seconds: number) {
  const buffer = new AudioBuffer({ length: seconds * RATE, sampleRate: RATE });
  buffer.getChannelData(0).fill(1);
  return buffer;
}

/** A URL that lasts until the test ends. */
export function urlOf(bytes: BlobPart) {
  const url = URL.createObjectURL(new Blob([bytes]));
  onTestFinished(() => URL.revokeObjectURL(url));
  return url;
}

/** A WAV file of silence: 8 bits, mono, 8 kHz. */
export function wavUrl(seconds: number) {
  const length = seconds * 8000;
  const word = (text: string) => new DataView(new TextEncoder().encode(text).buffer).getUint32(0, true);
  const format = [word('fmt '), 16, 0x10001, 8000, 8000, 0x80001];
  const header = new Uint32Array([word('RIFF'), 36 + length, word('WAVE'), ...format, word('data'), length]);
  return urlOf(new Blob([header, new Uint8Array(length).fill(128)]));
}

/** Gives the sources that have started, and the nodes that are still connected, until the test ends. */
export function watchNodes() {
  const spies = [
    vi.spyOn(AudioBufferSourceNode.prototype, 'start'),
    vi.spyOn(AudioNode.prototype, 'connect'),
    vi.spyOn(AudioNode.prototype, 'disconnect'),
  ] as const;
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  const [start, connect, disconnect] = spies.map(({ mock }) => mock);
  return {
    started: () =>
      start.calls.map(([, offset], i) => {
        const { buffer, context } = start.contexts[i] as AudioBufferSourceNode;
        return { duration: buffer!.duration, offset, context };
      }),
    connected: () => new Set(connect.contexts.filter((node) => !disconnect.contexts.includes(node))).size,
  };
}
