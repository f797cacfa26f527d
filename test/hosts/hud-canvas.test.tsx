// @vitest-environment jsdom
import { testHudCanvas } from './hud-canvas-cases.js';

testHudCanvas();
