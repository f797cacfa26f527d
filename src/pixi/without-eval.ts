/**
 * Has Pixi upload uniforms with plain functions, in place of code that it compiles from strings. Await it before making
 * a renderer. It always applies, since trying `eval` to see if a policy forbids it is itself reported as a violation.
 * It is loaded on demand because it changes every renderer on the page, and a Pixi game makes that choice for itself.
 */
export async function avoidEval(): Promise<void> {
  // @ts-expect-error Pixi declares no types for this entry point.
  await import('pixi.js/unsafe-eval');
}
