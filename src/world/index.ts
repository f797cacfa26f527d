export type { Vec3Like } from '../core/vector.js';
export { Component, type ComponentClass, type ComponentProps } from './component.js';
export type { GameObject, ObjectEvents } from './game-object.js';
export { Quat } from './orientation.js';
export { Player, type PlayerEvents } from './player.js';
export { propertiesOf, property, type Properties, type PropertyInfo, type PropertyOptions } from './properties.js';
export type { Query } from './query.js';
export { registerComponent } from './registry.js';
export { World, type SpawnOptions, type WorldEvents, type WorldOptions } from './world.js';
