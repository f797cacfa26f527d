import { create, setText } from './dom.js';

/** A name, its value, and a word on where that comes from. */
export type Fact = readonly [name: string, value: string, source?: string];

const HEX_COLOR = /#[\da-f]{6}(?:[\da-f]{2})?\b/;

/** A titled table of values that are only read. It is hidden while it has none. */
export class Facts {
  private readonly list = create('dl');
  readonly element: HTMLElement;

  constructor(title: string) {
    this.element = create('section', { 'aria-label': title }, create('h3', {}, title), this.list);
  }

  show(facts: readonly Fact[]): void {
    const { list } = this;
    this.element.hidden = facts.length === 0;
    while (list.childElementCount > facts.length) list.lastChild!.remove();
    while (list.childElementCount < facts.length) {
      list.append(
        create('div', { class: 'line' }, create('dt'), create('dd', {}, create('i'), create('span'), create('small'))),
      );
    }
    facts.forEach(([name, value, source = ''], i) => {
      const [term, description] = list.children[i].children;
      const [swatch, text, badge] = description.children as Iterable<HTMLElement>;
      const [color = ''] = HEX_COLOR.exec(value) ?? [];
      swatch.hidden = !color;
      swatch.style.background = color;
      setText(term, name);
      setText(text, value);
      setText(badge, source);
    });
  }
}
