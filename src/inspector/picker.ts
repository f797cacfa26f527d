import type { PageRoot } from '../hosts/page-root.js';
import type { HudNode } from '../tree/node.js';
import { create, iconButton } from './dom.js';
import { elementsAt, likeliestOf } from './pick.js';

const ICON = 'M13.5 6V2.5h-11v11H6M7.5 7.5l2.5 7 1.3-3.2L14.5 10z';

/** Picks an element with the pointer. A sheet covers the window meanwhile, so the canvas hears nothing of it. */
export class Picker {
  readonly button = iconButton('Pick an element', ICON, () => this.setActive(!this.isActive));
  readonly sheet = create('div', { class: 'sheet' });
  hovered: HudNode | null = null;

  constructor(root: PageRoot, onPick: (node: HudNode, stack: readonly HudNode[]) => void, signal: AbortSignal) {
    const { sheet } = this;
    const stackAt = ({ clientX: x, clientY: y }: MouseEvent): HudNode[] =>
      root.isActive ? elementsAt(root.stage.root, root.toViewport({ x, y })) : [];
    this.setActive(false);
    sheet.onpointerdown = sheet.onpointermove = (event) => (this.hovered = likeliestOf(stackAt(event)));
    sheet.onpointerleave = () => void (this.hovered = null);
    // On the click and not the press, whose release would then land on the canvas.
    sheet.onclick = (event) => {
      const stack = stackAt(event);
      const node = likeliestOf(stack);
      this.setActive(false);
      if (node) onPick(node, stack);
    };
    const cancel = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.isActive) return;
      event.stopImmediatePropagation();
      this.setActive(false);
    };
    window.addEventListener('keydown', cancel, { capture: true, signal });
  }

  get isActive(): boolean {
    return !this.sheet.hidden;
  }

  private setActive(isActive: boolean): void {
    this.hovered = null;
    this.sheet.hidden = !isActive;
    this.button.setAttribute('aria-pressed', String(isActive));
    if (isActive && document.pointerLockElement) document.exitPointerLock();
  }
}
