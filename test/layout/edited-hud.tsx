import fc from 'fast-check';
import { Screen, signal, type Signal } from 'hudframe';
import { Activity, type ReactNode } from 'react';
import { style, styleEntry } from './arbitrary-style.js';

const words = fc.constantFrom('', 'HP', 'MP', 'a longer line of text');
const target = fc.nat(30);

const insert = fc.record({
  do: fc.constant('insert'),
  target,
  index: fc.nat(3),
  tag: fc.constantFrom('box', 'box', 'box', 'box', 'box', 'text', 'text', 'screen'),
  style,
});
const restyle = fc.record({ do: fc.constantFrom('style', 'signal'), target, entry: styleEntry });

/** A tree to start from. */
export const inserts = fc.array(insert, { maxLength: 14, size: 'max' });

/** One change to a tree. `target` and `index` wrap around, so that any edit fits any tree. */
export const edit = fc.oneof(
  { weight: 5, arbitrary: restyle },
  { weight: 2, arbitrary: insert },
  {
    weight: 4,
    arbitrary: fc.record({
      do: fc.constantFrom('unset', 'unset', 'remove', 'reorder', 'activity', 'order'),
      target,
      index: fc.nat(3),
    }),
  },
  { weight: 1, arbitrary: fc.record({ do: fc.constantFrom('text', 'textSignal'), target, words }) },
);

type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

interface Item {
  id: number;
  tag: string;
  style: Record<string, unknown>;
  signals: Record<string, Signal>;
  text: string | Signal<string>;
  order: number;
  hidden: boolean;
  siblings: Item[];
  children: Item[];
}

function jsxOf({ id, tag, style, signals, text, order, hidden, children }: Item): ReactNode {
  const backgroundColor = id % 4 === 3 ? undefined : (id * 0x3b6d95 + 0x804020) % 0x1000000;
  const props = { name: `${id}`, style: { backgroundColor, ...style, ...signals }, children: children.map(jsxOf) };
  return (
    <Activity key={id} mode={hidden ? 'hidden' : 'visible'}>
      {tag === 'box' && <box {...props} />}
      {tag === 'text' && <text {...props} children={text} />}
      {tag === 'screen' && <Screen {...props} order={order} />}
    </Activity>
  );
}

const flatten = (item: Item): Item[] => [item, ...item.children.flatMap(flatten)];

/** A HUD as plain data, which edits change and which can be rendered at any point. */
export class EditedHud {
  private readonly top: Item[] = [];
  private nextId = 0;

  get jsx() {
    return this.top.map(jsxOf);
  }

  /** The elements that an Activity hides. */
  get hiddenNames() {
    return new Set(this.top.flatMap(flatten).flatMap(({ id, hidden }) => (hidden ? `${id}` : [])));
  }

  /** Tells whether React must render for the edit to show. */
  apply(edit: Edit): boolean {
    const all = this.top.flatMap(flatten);
    if (edit.do === 'insert') {
      const holders = [this.top, ...all.filter(({ tag }) => tag !== 'text').map(({ children }) => children)];
      const siblings = holders[edit.target % holders.length];
      const fresh = { id: this.nextId++, signals: {}, text: 'Mana', order: 0, hidden: false, children: [] };
      siblings.splice(edit.index, 0, { ...fresh, tag: edit.tag, style: { ...edit.style }, siblings });
      return true;
    }
    const choices = 'words' in edit ? all.filter(({ tag }) => tag === 'text') : all;
    const item = choices[edit.target % choices.length];
    if (!item) return false;
    if ('entry' in edit) return this.restyle(item, edit.do === 'signal', ...edit.entry);
    if ('words' in edit) return this.retext(item, edit.do === 'textSignal', edit.words);
    if (edit.do === 'activity') item.hidden = !item.hidden;
    else if (edit.do === 'order') item.order = edit.index - 1;
    else if (edit.do === 'unset') {
      const keys = Object.keys({ ...item.style, ...item.signals });
      return (
        keys.length > 0 &&
        this.restyle(item, keys[edit.index % keys.length] in item.signals, keys[edit.index % keys.length], undefined)
      );
    } else {
      item.siblings.splice(item.siblings.indexOf(item), 1);
      if (edit.do === 'reorder') item.siblings.splice(edit.index, 0, item);
    }
    return true;
  }

  private restyle(item: Item, bySignal: boolean, key: string, value: unknown): boolean {
    const bound = key in item.signals;
    if (bySignal) (item.signals[key] ??= signal()).value = value;
    else {
      delete item.signals[key];
      item.style[key] = value;
    }
    return !(bySignal && bound);
  }

  private retext(item: Item, bySignal: boolean, text: string): boolean {
    if (bySignal && typeof item.text !== 'string') {
      item.text.value = text;
      return false;
    }
    item.text = bySignal ? signal(text) : text;
    return true;
  }
}
