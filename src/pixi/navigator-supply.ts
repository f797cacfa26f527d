/** Whether there was no `navigator`, as on Node 20, where pixi.js throws on import without one. */
export const supplied = !('navigator' in globalThis);

if (supplied) Object.assign(globalThis, { navigator: { userAgent: '' } });
