import type { ReactNode } from 'react';
import { nonNegative, parseArgument } from '../core/parser.js';
import { ReactRoot, type Root } from '../react/root.js';
import { Stage, type RootOptions } from '../react/stage.js';
import type { TextMeasurer } from '../text/measurer.js';
import { fixedMeasurer } from '../text/fixed-measurer.js';
import { createPlayer, settleChange, type TestPlayer } from './player.js';
import { pictureSizer, type ImageSizes } from './picture-sizes.js';
import { outline } from '../tree/outline.js';
import { createQueries, type Queries } from '../tree/queries.js';

/** The options of `renderHud`. */
export interface RenderHudOptions extends RootOptions {
  /** The viewport's width. Default 1280. */
  width?: number;
  /** The viewport's height. Default 720. */
  height?: number;
  /** Measures text. By default a character is half the font size wide, and an East Asian one or an emoji all of it. */
  measurer?: TextMeasurer;
  /** Gives the size of the image at a URL. Without it, no URL ever loads. */
  imageSize?: ImageSizes;
}

/** A HUD under test. Each call has committed React's updates, transitions aside, by the time it returns. */
export interface RenderedHud extends Queries, TestPlayer {
  readonly root: Root;
  /** Renders other JSX into the same root. */
  rerender(children: ReactNode): void;
  /** Changes the viewport's size. */
  resize(width: number, height: number): void;
  /** Runs one update of that many seconds. */
  advance(seconds: number): void;
  /** Prints the tree with its rectangles, and returns what it printed. */
  debug(): string;
  unmount(): void;
}

/**
 * Mounts a HUD with no browser and no Pixi. An error that no error boundary catches is thrown by the call that
 * caused it.
 */
export function renderHud(children: ReactNode, options: RenderHudOptions = {}): RenderedHud {
  const { width = 1280, height = 720, measurer = fixedMeasurer } = options;
  const stage = new Stage(measurer, options, 'renderHud');
  stage.painter = pictureSizer(options.imageSize);
  let uncaught: unknown[] | null = null;
  const root = new ReactRoot(stage, (error) => (uncaught ? uncaught.push(error) : stage.report(error)));

  /** Settles a change, and throws the first error that no boundary caught. */
  function step<T>(change: () => T): T {
    const errors: unknown[] = (uncaught = []);
    try {
      const result = settleChange(root, change);
      stage.endFrame();
      if (errors.length > 0) throw errors[0];
      return result;
    } finally {
      uncaught = null;
    }
  }

  function resize(caller: string, width: number, height: number): void {
    stage.resize(
      parseArgument(nonNegative, width, caller, 'width'),
      parseArgument(nonNegative, height, caller, 'height'),
    );
  }

  resize('renderHud', width, height);
  step(() => root.render(children));
  return {
    ...createQueries(stage.root),
    ...createPlayer(stage, step),
    root,
    rerender: (next) => step(() => root.render(next)),
    resize: (width, height) => step(() => resize('resize', width, height)),
    advance: (seconds) => step(() => root.tick(seconds)),
    debug(): string {
      const text = outline(stage.root);
      console.log(text);
      return text;
    },
    unmount: () => step(() => root.unmount()),
  };
}
