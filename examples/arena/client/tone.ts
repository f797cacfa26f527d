const RATE = 22_050;

const bytesOf = (value: number, count: number): string =>
  String.fromCharCode(...Array.from({ length: count }, (_, i) => (value >> (8 * i)) & 255));

/** The URL of a WAV file with one note, which slides between two pitches and dies away. It stands in for real sounds. */
export function tone(fromHertz: number, toHertz: number, seconds: number): string {
  const length = Math.round(seconds * RATE);
  let samples = '';
  for (let i = 0, phase = 0; i < length; i++) {
    phase += (2 * Math.PI * (fromHertz + ((toHertz - fromHertz) * i) / length)) / RATE;
    const level = Math.min(1, i / 64) * (1 - i / length) ** 2;
    samples += bytesOf(Math.round(Math.tanh(2 * Math.sin(phase)) * level * 32_000), 2);
  }
  // Uncompressed, in one channel of 16 bits.
  const format =
    bytesOf(1, 2) + bytesOf(1, 2) + bytesOf(RATE, 4) + bytesOf(RATE * 2, 4) + bytesOf(2, 2) + bytesOf(16, 2);
  const chunk = (name: string, content: string): string => name + bytesOf(content.length, 4) + content;
  return `data:audio/wav;base64,${btoa(chunk('RIFF', `WAVE${chunk('fmt ', format)}${chunk('data', samples)}`))}`;
}
