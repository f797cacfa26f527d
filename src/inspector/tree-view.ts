import { create, setAttribute, setText, type View } from './dom.js';

/** In pixels. The style sheet gives rows this height. */
export const ROW_HEIGHT = 24;
const SPARE_ROWS = 6;
const INDENT = 12;
/** Rows that are deeper still are indented no more, so that their names stay in sight. */
const MAX_INDENTS = 14;
/** Levels that are open at first, except for items with more children than `CROWD`. */
const OPEN_LEVELS = 2;
const CROWD = 30;

/** What a row says. The filter searches all of it. */
export interface Label {
  readonly kind: string;
  readonly name: string;
  readonly note: string;
  readonly isDim: boolean;
}

/** A tree as it is now. `root` itself has no row. */
export interface TreeSource<Item> {
  readonly root: Item;
  childrenOf(item: Item): readonly Item[];
  parentOf(item: Item): Item | null;
  labelOf(item: Item): Label;
}

/** A tree with a filter. Only the rows in sight are in the DOM. */
export class TreeView<Item extends object> implements View {
  readonly element: HTMLElement;
  selected: Item | null = null;
  hovered: Item | null = null;
  private readonly filter: HTMLInputElement;
  private readonly rows = create('div', { class: 'rows' });
  private readonly scroller: HTMLElement;
  private readonly count = create('span', { class: 'count' });
  private readonly opened = new WeakMap<Item, boolean>();
  /** What has a row, in order, and how deep each is. */
  private items: Item[] = [];
  private depths: number[] = [];
  private itemOfRow = new Map<Element | null, Item>();

  constructor(
    title: string,
    private readonly source: TreeSource<Item>,
    private readonly onSelect: () => void,
  ) {
    const label = `Filter ${title.toLowerCase()}`;
    this.filter = create('input', { type: 'search', placeholder: label, 'aria-label': label, spellcheck: 'false' });
    const scroller = (this.scroller = create(
      'div',
      { class: 'tree', role: 'tree', 'aria-label': title, tabindex: '0' },
      this.rows,
    ));
    this.element = create(
      'div',
      { class: 'browser' },
      create('div', { class: 'filter' }, this.filter, this.count),
      scroller,
    );
    this.filter.oninput = () => {
      scroller.scrollTop = 0;
      this.refresh();
    };
    const itemAt = ({ target }: Event): Item | null => this.itemOfRow.get((target as Element).closest('.row')) ?? null;
    scroller.onscroll = () => this.draw();
    scroller.onkeydown = (event) => this.press(event.key) && event.preventDefault();
    scroller.onpointermove = (event) => (this.hovered = itemAt(event));
    scroller.onpointerleave = () => void (this.hovered = null);
    scroller.onclick = (event) => {
      const item = itemAt(event);
      if (item && (event.target as Element).matches('[aria-expanded] > .twist')) this.open(item, !this.isOpen(item));
      else if (item) this.select(item);
    };
  }

  /** Opens what holds it, and scrolls to it. */
  select(item: Item): void {
    const { source, scroller } = this;
    this.selected = item;
    if (!this.matches(item, this.query)) this.filter.value = '';
    for (let step = source.parentOf(item); step; step = source.parentOf(step)) this.opened.set(step, true);
    this.refresh();
    const top = this.items.indexOf(item) * ROW_HEIGHT;
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + ROW_HEIGHT - scroller.clientHeight));
    this.draw();
    this.onSelect();
  }

  refresh(): void {
    const { source, query } = this;
    const [items, depths]: [Item[], number[]] = ([this.items, this.depths] = [[], []]);
    const visit = (parent: Item, depth: number): void => {
      for (const item of source.childrenOf(parent)) {
        if (this.matches(item, query)) {
          items.push(item);
          depths.push(query ? 0 : depth);
        }
        if (query || this.isOpen(item, depth)) visit(item, depth + 1);
      }
    };
    visit(source.root, 0);
    setText(this.count, query ? `${items.length} found` : '');
    this.rows.style.height = `${items.length * ROW_HEIGHT}px`;
    this.draw();
  }

  private get query(): string {
    return this.filter.value.trim().toLowerCase();
  }

  private matches(item: Item, query: string): boolean {
    if (!query) return true;
    const { kind, name, note } = this.source.labelOf(item);
    return `${kind} ${name} ${note}`.toLowerCase().includes(query);
  }

  private isOpen(item: Item, depth = this.depths[this.items.indexOf(item)]): boolean {
    return this.opened.get(item) ?? (depth < OPEN_LEVELS && this.source.childrenOf(item).length <= CROWD);
  }

  /** What the filter finds is a flat list. */
  private canOpen(item: Item): boolean {
    return !this.query && this.source.childrenOf(item).length > 0;
  }

  private open(item: Item, isOpen: boolean): void {
    this.opened.set(item, isOpen);
    this.refresh();
  }

  /** Tells whether the key was the tree's. */
  private press(key: string): boolean {
    const { items, selected } = this;
    const at = selected ? items.indexOf(selected) : -1;
    const opens = key === 'ArrowRight';
    if ((opens || key === 'ArrowLeft') && selected && this.canOpen(selected) && this.isOpen(selected) !== opens) {
      this.open(selected, opens);
      return true;
    }
    const goal = {
      ArrowUp: at - 1,
      ArrowDown: at + 1,
      ArrowRight: selected && this.canOpen(selected) ? at + 1 : at,
      ArrowLeft: selected ? items.indexOf(this.source.parentOf(selected)!) : -1,
      Home: 0,
      End: items.length - 1,
    }[key];
    if (goal !== undefined && items[goal]) this.select(items[goal]);
    return goal !== undefined;
  }

  /** Rows are reused, since a click is lost if its row is replaced between the press and the release. */
  private draw(): void {
    const { rows, scroller } = this;
    const first = Math.max(0, Math.floor(scroller.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const shown = this.items.slice(first, first + Math.ceil(scroller.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
    while (rows.childElementCount > shown.length) rows.lastChild!.remove();
    while (rows.childElementCount < shown.length) {
      const parts = ['twist', 'kind', 'name', 'note'].map((part) => create('span', { class: part }));
      rows.append(create('div', { class: 'row', role: 'treeitem', id: `row${rows.childElementCount}` }, ...parts));
    }
    rows.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.itemOfRow = new Map(shown.map((item, i) => [rows.children[i], item]));
    shown.forEach((item, i) => this.drawRow(rows.children[i] as HTMLElement, item, this.depths[first + i]));
    setAttribute(scroller, 'aria-activedescendant', rows.querySelector('[aria-selected=true]')?.id ?? null);
  }

  private drawRow(row: HTMLElement, item: Item, depth: number): void {
    const { kind, name, note, isDim } = this.source.labelOf(item);
    [kind, name, note].forEach((text, i) => setText(row.children[i + 1], text));
    row.style.paddingLeft = `${Math.min(depth, MAX_INDENTS) * INDENT}px`;
    row.classList.toggle('dim', isDim);
    setAttribute(row, 'aria-level', depth + 1);
    setAttribute(row, 'aria-selected', item === this.selected);
    setAttribute(row, 'aria-expanded', this.canOpen(item) ? this.isOpen(item, depth) : null);
  }
}
