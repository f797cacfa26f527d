import { sameValue } from '../core/same-value.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';
import { create, setAttribute, setText, type View } from './dom.js';
import { boxFactsOf, styleFactsOf } from './element-facts.js';
import { Facts } from './facts.js';
import { shorten } from './format.js';
import { TreeView, type TreeSource } from './tree-view.js';

const MAX_STACK = 12;

function sourceOf(root: HudNode): TreeSource<HudNode> {
  return {
    root,
    // Only a text has strings among its children, and the lists of the rest need no copy.
    childrenOf: (node) => (node.holdsText ? (node.children as HudNode[]) : node.nodes),
    parentOf: (node) => node.parent,
    labelOf: (node) => ({
      kind: node.type,
      name: node.name,
      note: node.holdsText ? shorten(node.textContent, 80) : '',
      isDim: !node.shown,
    }),
  };
}

/** The element tree, and the details of the one that is selected. */
export class ElementsView implements View {
  readonly element: HTMLElement;
  readonly tree: TreeView<HudNode>;
  private readonly path = create('h2');
  private readonly box = new Facts('Element');
  private readonly style = new Facts('Style');
  private readonly chips = create('div', { class: 'chips' });
  private readonly others = create('section', {}, create('h3', {}, 'At the picked point'), this.chips);
  private readonly hint = create('p', { class: 'hint' }, 'Pick an element, or select one in the tree.');
  /** What was under the pointer at the last pick. */
  private stack: readonly HudNode[] = [];

  constructor(root: HudNode) {
    this.tree = new TreeView('Elements', sourceOf(root), () => this.showDetails());
    const details = create(
      'div',
      { class: 'details' },
      this.hint,
      this.path,
      this.box.element,
      this.style.element,
      this.others,
    );
    this.element = create('div', { class: 'split' }, this.tree.element, details);
  }

  picked(node: HudNode, stack: readonly HudNode[]): void {
    this.showStack(stack.slice(0, MAX_STACK));
    this.tree.select(node);
  }

  refresh(): void {
    if (!this.tree.selected?.host) this.tree.selected = null;
    this.showStack(this.stack.filter(({ host }) => host));
    this.tree.refresh();
    this.showDetails();
  }

  private showStack(stack: readonly HudNode[]): void {
    if (sameValue(stack, this.stack)) return;
    this.stack = stack;
    const chips = stack.map((node) => {
      const chip = create('button', { title: pathOf(node) }, node.name || node.type);
      chip.onclick = () => this.tree.select(node);
      return chip;
    });
    this.chips.replaceChildren(...chips);
  }

  private showDetails(): void {
    const node = this.tree.selected;
    this.hint.hidden = node !== null;
    setText(this.path, node ? pathOf(node) : '');
    this.box.show(node ? boxFactsOf(node) : []);
    this.style.show(node ? styleFactsOf(node) : []);
    this.others.hidden = this.stack.length < 2 || !this.stack.includes(node!);
    this.stack.forEach((other, i) => setAttribute(this.chips.children[i], 'aria-pressed', other === node));
  }
}
