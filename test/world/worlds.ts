import type { HudError } from 'hudframe';
import { Component, World, type WorldOptions } from 'hudframe/world';

/** A world that keeps what it reports. */
export function createWorld(options: WorldOptions = {}) {
  const errors: HudError[] = [];
  return { world: new World({ onError: (error) => errors.push(error as HudError), ...options }), errors };
}

/** Writes each call of its life cycle into `log`, as `label.method`, and then runs what `hooks` has for it. */
export class Logger extends Component {
  label = '';
  log: string[] = [];
  hooks: Record<string, (self: Logger) => unknown> = {};

  override onLoad = () => this.note('onLoad');
  override onEnable = () => this.note('onEnable');
  override start = () => this.note('start');
  override physicsUpdate = () => this.note('physicsUpdate');
  override update = () => this.note('update');
  override lateUpdate = () => this.note('lateUpdate');
  override onDisable = () => this.note('onDisable');
  override onDestroy = () => this.note('onDestroy');

  private note(method: string) {
    this.log.push(`${this.label}.${method}`);
    return this.hooks[method]?.(this) as void;
  }
}
