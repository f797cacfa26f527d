import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ReactRoot } from '../../src/react/root.js';
import { createPlayer, settleChange } from '../../src/testing/player.js';
import { mount, preload, svgOf, textureOf, urlOf } from '../game.js';
import type { Shot } from '../shot.js';
import { PATIENCE, runs } from './runs.js';
import { play, sessions, type Mounted, type Venue } from './session.js';

const DOT = svgOf('width="8" height="8"', '<circle cx="4" cy="4" r="4" fill="#fc0"/>');

/** A root's shader keeps each feature that it has drawn. Without this, a software GPU would compile one for each mix. */
const everyFeature = (
  <box style={{ clip: true, cornerRadius: 4, shadow: {}, gradient: { type: 'radial', stops: ['red', 'blue'] } }}>
    <text style={{ stroke: { position: 'inside' }, radialFill: 0.5 }}>1</text>
    <image src={DOT} style={{ imageFit: 'tile' }} />
  </box>
);

async function onPage(resolution: number): Promise<Venue<Mounted & { frame(dt: number): Shot }>> {
  const url = urlOf('teal');
  await preload(DOT, url);
  return {
    sources: [DOT, url, textureOf('red', 'blue')],
    async mount(children, [width, height], options) {
      const { app, root, render, frame, close } = await mount(everyFeature, {
        width,
        height,
        resolution,
        root: options,
      });
      root.update(0);
      render(null);
      render(children);
      const reactRoot = root as unknown as ReactRoot;
      return {
        ...createPlayer(reactRoot.stage, (change) => settleChange(reactRoot, change)),
        root,
        frame,
        resize: (width, height) => app.renderer.resize(width, height),
        advance: (seconds) => root.update(seconds),
        unmount: close,
      };
    },
    observe(played) {
      const got = played.frame(0);
      return (fresh) => expect(got.differences(fresh.frame(0), 1)).toBe(0);
    },
  };
}

test.for([1, 1.5])(
  'after any edits, resizes and input at ratio %s, the picture is that of a fresh mount',
  PATIENCE,
  async (resolution) => {
    const venue = await onPage(resolution);
    const { seed, ...rest } = runs(30);
    await fc.assert(
      fc.asyncProperty(sessions, (session) => play(venue, session)),
      { ...rest, seed: seed * resolution * 2 },
    );
  },
);
