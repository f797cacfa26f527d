import type { PageRoot } from '../hosts/page-root.js';
import type { World } from '../world/world.js';
import { create, iconButton, setAttribute, setText, type View } from './dom.js';
import { ElementsView } from './elements-view.js';
import { FramesView } from './frames-view.js';
import { Highlight } from './highlight.js';
import { isolate } from './isolate.js';
import { Picker } from './picker.js';
import { STYLE_SHEET } from './style-sheet.js';
import { WorldView } from './world-view.js';

/** Milliseconds between refreshes. Only the highlight follows every frame. */
const REFRESH_INTERVAL = 200;

const TABS = ['Elements', 'World', 'Frames'] as const;
type Tab = (typeof TABS)[number];

/**
 * The open inspector. It is plain DOM in a shadow tree, so it adds nothing to the HUD's tree or figures. It runs on
 * the page's frames and not the root's, so it works while the game is stopped.
 */
export class Panel {
  private readonly host = create('div', { 'data-hudframe-inspector': '' });
  private readonly closing = new AbortController();
  private readonly views: { Elements: ElementsView; World: View | null; Frames: FramesView };
  private readonly highlight: Highlight;
  private readonly picker: Picker;
  private readonly tabs = TABS.map((tab) => create('button', { role: 'tab' }, tab));
  private readonly body = create('div', { class: 'body', role: 'tabpanel' });
  private readonly footer = create('footer', { title: 'Means of the last updates' });
  private readonly frame = create('aside', { class: 'panel', 'aria-label': 'HUD inspector' });
  private readonly fold = iconButton('Fold', 'M4 6l4 4 4-4', () => this.setFolded(!this.body.hidden));
  private tab: Tab = 'Elements';
  private refreshedAt = -Infinity;
  private request = 0;

  constructor(private readonly root: PageRoot) {
    const { stage } = root;
    const { signal } = this.closing;
    const { host, frame, tabs } = this;
    this.views = { Elements: new ElementsView(stage.root), World: null, Frames: new FramesView(stage.stats) };
    this.highlight = new Highlight(root);
    this.picker = new Picker(
      root,
      (node, stack) => {
        this.showTab('Elements');
        this.views.Elements.picked(node, stack);
      },
      signal,
    );
    isolate(host, root, signal);

    tabs.forEach((button, i) => (button.onclick = () => this.showTab(TABS[i])));
    const move = iconButton('Move to the other side', 'M5 2.5l-3 3 3 3M2 5.5h9M11 7.5l3 3-3 3M14 10.5H5', () =>
      frame.classList.toggle('moved'),
    );
    const tabList = create('div', { role: 'tablist' }, ...tabs);
    frame.append(create('header', {}, this.picker.button, tabList, move, this.fold), this.body, this.footer);
    this.footer.append(...this.views.Frames.summary.map(() => create('span')));
    host
      .attachShadow({ mode: 'open' })
      .append(create('style', {}, STYLE_SHEET), this.highlight.element, this.picker.sheet, frame);

    document.addEventListener('visibilitychange', () => this.views.Frames.skipGap(), { signal });
    stage.statsListeners.add(this.record);
    this.place();
    this.showTab('Elements');
    this.request = requestAnimationFrame(this.step);
  }

  setWorld(world: World | null): void {
    this.views.World = world && new WorldView(world);
    this.tabs[TABS.indexOf('World')].hidden = !world;
    if (this.tab === 'World') this.showTab(world ? 'World' : 'Elements');
  }

  close(): void {
    cancelAnimationFrame(this.request);
    this.root.stage.statsListeners.delete(this.record);
    this.closing.abort();
    this.host.remove();
  }

  private showTab(tab: Tab): void {
    this.tab = tab;
    this.tabs.forEach((button, i) => setAttribute(button, 'aria-selected', TABS[i] === tab));
    const { element } = this.views[tab]!;
    if (!element.parentNode) this.body.replaceChildren(element);
    this.setFolded(false);
  }

  private setFolded(isFolded: boolean): void {
    this.body.hidden = isFolded;
    this.frame.classList.toggle('folded', isFolded);
    setAttribute(this.fold, 'aria-expanded', !isFolded);
    this.refresh();
  }

  /** In full screen, only what is inside the full-screen element shows. */
  private place(): void {
    const { fullscreenElement, body } = document;
    const parent = fullscreenElement && fullscreenElement !== this.root.canvas ? fullscreenElement : body;
    if (this.host.parentNode !== parent) parent.append(this.host);
  }

  private refresh(): void {
    this.views.Frames.summary.forEach((text, i) => setText(this.footer.children[i], text));
    if (!this.body.hidden) this.views[this.tab]!.refresh();
  }

  private readonly record = (): void => this.views.Frames.record();

  private readonly step = (now: number): void => {
    this.request = requestAnimationFrame(this.step);
    const { picker } = this;
    const { hovered, selected } = this.views.Elements.tree;
    this.highlight.show(picker.isActive ? picker.hovered : this.tab === 'Elements' ? (hovered ?? selected) : null);
    if (now - this.refreshedAt < REFRESH_INTERVAL) return;
    this.refreshedAt = now;
    this.place();
    this.refresh();
  };
}
