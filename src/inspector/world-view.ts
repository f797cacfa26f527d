import { sameValue } from '../core/same-value.js';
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

/** A world's objects, and the properties of the one that is selected. */
export class WorldView implements View {
  readonly element: HTMLElement;
  private readonly tree: TreeView<GameObject>;
  private readonly hint = create('p', { class: 'hint' }, 'Select an object to edit its properties.');
  private readonly path = create('h2');
  private readonly sections = create('div');
  private readonly attributes = new Facts('Tags and attributes');
  /** The object and the components that `fields` were made for. */
  private owners: readonly object[] = [];
  private fields: Field[] = [];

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
    const owners = object ? [object, ...object.components] : [];
    if (!sameValue(owners, this.owners)) {
      this.owners = owners;
      this.makeFields(object);
    }
    this.hint.hidden = object !== null;
    setText(this.path, object?.path ?? '');
    for (const field of this.fields) field.refresh();
    const tags: Fact[] = object?.tags.length ? [['tags', object.tags.join(', ')]] : [];
    const attributes = Object.entries(object?.attributes ?? {}).map(([name, value]): Fact => [name, describe(value)]);
    this.attributes.show([...tags, ...attributes]);
  }

  private makeFields(object: GameObject | null): void {
    this.fields = [];
    this.sections.replaceChildren();
    if (!object) return;
    this.addSection('Object', object, OBJECT_PROPERTIES);
    for (const component of object.components) {
      this.addSection(nameOf(component), component, [
        ENABLED,
        ...propertiesOf(component).filter(({ hidden }) => !hidden),
      ]);
    }
  }

  private addSection(title: string, owner: object, properties: readonly PropertyInfo[]): void {
    const fields = properties.map((info) => new Field(owner, info));
    this.fields.push(...fields);
    this.sections.append(
      create('section', { 'aria-label': title }, create('h3', {}, title), ...fields.map(({ element }) => element)),
    );
  }
}
