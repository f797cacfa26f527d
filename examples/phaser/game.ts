import { AUTO, Game, Math as Random, Scale, Scene } from 'phaser';

const COLORS = [0xff6b81, 0xffc857, 0x45d06f, 0x4aa3ff, 0xb98cff];

/** Bubbles to pop before they get away. The game knows nothing of its HUD. */
export function startGame() {
  const state = { score: 0, lives: 10 };

  class Bubbles extends Scene {
    create() {
      this.time.addEvent({ delay: 600, loop: true, callback: () => this.blow() });
    }

    blow() {
      const { width, height } = this.scale;
      const radius = Random.Between(24, 48);
      const bubble = this.add.circle(
        Random.Between(50, width - 50),
        height + radius,
        radius,
        Random.RND.pick(COLORS),
        0.85,
      );
      const escape = () => {
        bubble.destroy();
        if (--state.lives === 0) Object.assign(state, { score: 0, lives: 10 });
      };
      const rise = this.tweens.add({ targets: bubble, y: -radius, duration: radius * 130, onComplete: escape });
      bubble.setInteractive().on('pointerdown', () => {
        state.score++;
        rise.remove();
        bubble.destroy();
      });
    }
  }

  const game = new Game({ type: AUTO, backgroundColor: '#1a2347', scale: { mode: Scale.RESIZE }, scene: Bubbles });
  return { game, state };
}
