import { nonNegative } from '../../core/parser.js';
import { TIME_SLACK } from '../../core/time.js';
import { Component } from '../component.js';
import { replicated, type Properties } from '../properties.js';
import { registerComponent } from '../registry.js';

/** While it is enabled, `takeDamage` does nothing to the humanoid of the same object. */
export class ForceField extends Component {
  static override properties: Properties = replicated({
    timeLeft: { parse: (raw) => (raw === null ? raw : nonNegative(raw)) },
  });

  static {
    registerComponent('ForceField', this);
  }

  /** The seconds until it destroys itself, counted down while it is enabled. Default `null`: it lasts. */
  timeLeft: number | null = null;

  override physicsUpdate(dt: number): void {
    if (this.timeLeft === null || this.object.isReplica) return;
    this.timeLeft = this.timeLeft - dt > TIME_SLACK ? this.timeLeft - dt : 0;
    if (this.timeLeft === 0) this.destroy();
  }
}
