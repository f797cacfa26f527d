/** Calls `update` in each animation frame, with the seconds since the last. Returns what stops that. */
export function eachFrame(update: (seconds: number) => void): () => void {
  let last: number | null = null;
  let request = requestAnimationFrame(function frame(now) {
    // First, so that an update which unmounts the root cancels it, and one that throws does not end the loop.
    request = requestAnimationFrame(frame);
    const seconds = Math.max(0, now - (last ?? now)) / 1000;
    last = now;
    update(seconds);
  });
  return () => cancelAnimationFrame(request);
}
