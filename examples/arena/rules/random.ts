const MODULUS = 2 ** 31 - 1;

/** Numbers from 0 to 1 that a seed repeats, by Park and Miller's generator. */
export function createRandom(seed: number): () => number {
  let state = (seed % (MODULUS - 1)) + 1;
  return () => (state = (state * 48271) % MODULUS) / MODULUS;
}
