import type { Component } from '../world/component.js';
import type { GameObject } from '../world/game-object.js';
import { propertiesOf, type PropertyInfo } from '../world/properties.js';
import { nameOfClass } from '../world/registry.js';
import type { World } from '../world/world.js';
import { create, setText, type View } from './dom.js';
import { describe } from './editors.js';
import { Facts, type Fact } from './facts.js';
import { Field } from './field.js';
import { TreeView, type TreeSource } from './tree-view.js';

const editable = (label: string): PropertyInfo => ({ name: label.toLowerCase(), label, readOnly: false });

const OBJECT_PROPERTIES = ['Name', 'Position', 'Orientation', 'Scale'].map(editable);
const ENABLED = editable('Enabled');

function nameOf(component: Component): string {
  return nameOfClass(component.constructor);
}

function sourceOf({ root }: World): TreeSource<GameObject> {
  return {
    root,
    childrenOf: (object) => object.children,
    parentOf: (object) => object.parent,
    labelOf: ({ name, components }) => ({ kind: '', name, note: components.map(nameOf).join(', '), isDim: false }),
  };
}

function sectionOf(title: string, owner: GameObject | Component, properties: readonly PropertyInfo[]): View {
  const fields = properties.map((info) => new Field(owner, info));
  const lines = fields.map(({ element }) => element);
  return {
    element: create('section', { 'aria-label': title }, create('h3', {}, title), ...lines),
    refresh: () => fields.forEach((field) => field.refresh()),
  };
}

function componentSectionOf(component: Component): View {
  return sectionOf(nameOf(component), component, [ENABLED, ...propertiesOf(component).filter(({ hidden }) => !hidden)]);
}

/** A world's objects, and the properties of the one that is selected. */
export class WorldView implements View {
  readonly element: HTMLElement;
  private readonly tree: TreeView<GameObject>;
  private readonly hint = create('p', { class: 'hint' }, 'Select an object to edit its properties.');
  private readonly path = create('h2');
  private readonly sections = create('div');
  private readonly attributes = new Facts('Tags and attributes');
  /** By object or component. A section outlasts a change to the others, and with it what is being typed there. */
  private readonly views = new Map<object, View>();

  constructor(world: World) {
    this.tree = new TreeView('Objects', sourceOf(world), () => this.showDetails());
    const details = create('div', { class: 'details' }, this.hint, this.path, this.sections, this.attributes.element);
    this.element = create('div', { class: 'split' }, this.tree.element, details);
  }

  refresh(): void {
    if (this.tree.selected?.isDestroyed) this.tree.selected = null;
    this.tree.refresh();
    this.showDetails();
  }

  private showDetails(): void {
    const object = this.tree.selected;
    const owners = new Set<object>(object ? [object, ...object.components] : []);
    for (const [owner, { element }] of this.views) {
      if (owners.has(owner)) continue;
      this.views.delete(owner);
      element.remove();
    }
    if (object) {
      this.showSection(object, () => sectionOf('Object', object, OBJECT_PROPERTIES));
      for (const component of object.components) this.showSection(component, () => componentSectionOf(component));
    }
    this.hint.hidden = object !== null;
    setText(this.path, object?.path ?? '');
    const tags: Fact[] = object?.tags.length ? [['tags', object.tags.join(', ')]] : [];
    const attributes = Object.entries(object?.attributes ?? {}).map(([name, value]): Fact => [name, describe(value)]);
    this.attributes.show([...tags, ...attributes]);
  }

  private showSection(owner: object, make: () => View): void {
    const view = this.views.get(owner) ?? make();
    this.views.set(owner, view);
    if (!view.element.parentNode) this.sections.append(view.element);
    view.refresh();
  }
}
