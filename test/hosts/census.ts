import { onTestFinished } from 'vitest';

const GL_KINDS = ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'VertexArray', 'Program', 'Sampler'];

type Method = (this: never, ...args: never[]) => unknown;

/** Until the test ends, calls `after` with the receiver, the arguments and the result of each call of a method. */
function watch(owner: object, name: string, after: (self: unknown, args: unknown[], result: unknown) => void) {
  const methods = owner as Record<string, Method>;
  const original = methods[name];
  methods[name] = function (...args) {
    const result = original.apply(this, args);
    after(this ?? window, args, result);
    return result;
  };
  onTestFinished(() => void (methods[name] = original));
}

/** Counts, from now on, what a root could leak. What belongs to a lost context or a detached node is gone. */
export function takeCensus() {
  const objects = new Map<unknown, { kind: string; gl: WebGL2RenderingContext }>();
  for (const kind of GL_KINDS) {
    const { prototype } = WebGL2RenderingContext;
    watch(prototype, `create${kind}`, (gl, _, made) => objects.set(made, { kind, gl: gl as WebGL2RenderingContext }));
    watch(prototype, `delete${kind}`, (_, [object]) => objects.delete(object));
  }

  const listeners = new Map<unknown, Map<string, Set<unknown>>>();
  function listenersOf(target: unknown, [type, , options]: unknown[]) {
    const key = `${type} ${options === true || (options as EventListenerOptions | undefined)?.capture === true}`;
    const byKey = listeners.get(target) ?? new Map<string, Set<unknown>>();
    listeners.set(target, byKey.set(key, byKey.get(key) ?? new Set()));
    return byKey.get(key)!;
  }
  watch(EventTarget.prototype, 'addEventListener', (target, args) => listenersOf(target, args).add(args[1]));
  watch(EventTarget.prototype, 'removeEventListener', (target, args) => listenersOf(target, args).delete(args[1]));

  const observers = new Set<unknown>();
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    watch(prototype, 'observe', (observer) => observers.add(observer));
    watch(prototype, 'disconnect', (observer) => observers.delete(observer));
  }

  const frames = new Set<unknown>();
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    const id = request((time) => (frames.delete(id), callback(time)));
    frames.add(id);
    return id;
  };
  onTestFinished(() => void (window.requestAnimationFrame = request));
  watch(window, 'cancelAnimationFrame', (_, [id]) => frames.delete(id));

  return {
    now() {
      const live = [...objects.values()].filter(({ gl }) => !gl.isContextLost());
      const attached = [...listeners].filter(([target]) => !(target instanceof Node) || target.isConnected);
      return {
        ...Object.fromEntries(GL_KINDS.map((kind) => [kind, live.filter((object) => object.kind === kind).length])),
        contexts: new Set(live.map(({ gl }) => gl)).size,
        listeners: attached.flatMap(([, byKey]) => [...byKey.values()]).reduce((sum, { size }) => sum + size, 0),
        observers: observers.size,
        frames: frames.size,
        nodes: document.querySelectorAll('*').length,
      };
    },
  };
}
