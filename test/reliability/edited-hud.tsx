import fc from 'fast-check';
import { Screen, signal, type BoxProps, type ImageSource, type Signal } from 'hudframe';
import { Activity, type ReactNode } from 'react';
import { moveEntry, style, styleEntry } from './arbitrary-style.js';

const words = fc.constantFrom(
  '',
  'HP',
  'MP',
  '100',
  'a longer line of text',
  '<u>a b</u> c d e <mark>f g</mark> h i j',
);
const target = fc.nat(30);

const insert = fc.record({
  do: fc.constant('insert'),
  target,
  index: fc.nat(3),
  tag: fc.constantFrom(
    'box',
    'box',
    'box',
    'box',
    'button',
    'button',
    'text',
    'text',
    'text',
    'image',
    'input',
    'screen',
  ),
  style,
});
const restyle = fc.record({ do: fc.constantFrom('style', 'signal'), target, entry: styleEntry });
const move = fc.record({ do: fc.constantFrom('style', 'signal'), target, entry: moveEntry });
/** Moves everything at once, or what lies one level down, so that whatever is in view is shifted. */
const sway = fc.record({ do: fc.constant('sway'), isInner: fc.boolean(), by: fc.constantFrom(-7.5, 0.375, 3.25, 20) });

/** A tree to start from. */
export const inserts = fc.array(insert, { maxLength: 14, size: 'max' });

/** One change to a tree. `target` and `index` wrap around, so that any edit fits any tree. */
export const edit = fc.oneof(
  { weight: 5, arbitrary: restyle },
  { weight: 5, arbitrary: move },
  { weight: 4, arbitrary: sway },
  { weight: 2, arbitrary: insert },
  {
    weight: 4,
    arbitrary: fc.record({
      do: fc.constantFrom('unset', 'unset', 'remove', 'reorder', 'activity', 'order', 'source', 'disable'),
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
  disabled: boolean;
  /** Which picture an image shows. */
  source: Signal<ImageSource | undefined>;
  /** What the player has done to it. */
  typed: Signal<string>;
  tint: Signal<string>;
  nudge: Signal<[number, number]>;
  siblings: Item[];
  children: Item[];
}

/** It lights up under the pointer, and each click moves it. */
function Button({ item: { tint, nudge }, style, ...props }: BoxProps & { item: Item }) {
  return (
    <box
      {...props}
      tabIndex={0}
      style={[{ tint, renderOffset: nudge }, style]}
      onPointerEnter={() => (tint.value = 'aqua')}
      onPointerLeave={() => (tint.value = 'white')}
      onClick={() => (nudge.value = [nudge.value[0] + 2.25, nudge.value[1] + 1])}
    />
  );
}

function jsxOf(item: Item): ReactNode {
  const { id, tag, style, signals, text, order, hidden, disabled, source, typed } = item;
  const backgroundColor = id % 4 === 3 ? undefined : (id * 0x3b6d95 + 0x804020) % 0x1000000;
  const props = { name: `${id}`, disabled, style: { backgroundColor, ...style, ...signals } };
  const children = item.children.map(jsxOf);
  return (
    <Activity key={id} mode={hidden ? 'hidden' : 'visible'}>
      {tag === 'box' && <box {...props} children={children} />}
      {tag === 'button' && <Button {...props} item={item} children={children} />}
      {tag === 'screen' && <Screen {...props} order={order} children={children} />}
      {tag === 'image' && <image {...props} src={source} />}
      {tag === 'input' && (
        <input {...props} multiline={id % 3 === 0} value={typed} onChange={({ value }) => (typed.value = value)} />
      )}
      {tag === 'text' && children.length === 0 && <text {...props} richText={id % 2 === 0} children={text} />}
      {tag === 'text' && children.length > 0 && (
        <text {...props} richText={id % 2 === 0}>
          {text}
          {children}
        </text>
      )}
    </Activity>
  );
}

/** The tags that each tag may hold. In a text they are spans and inline images. */
function holds(parent: string, child: string): boolean {
  return parent === 'text' ? child === 'text' || child === 'image' : parent !== 'image' && parent !== 'input';
}

const flatten = (item: Item): Item[] => [item, ...item.children.flatMap(flatten)];

/** A HUD as plain data, which edits change and which can be rendered at any point. */
export class EditedHud {
  private readonly top: Item[] = [];
  private nextId = 0;

  constructor(private readonly sources: readonly ImageSource[] = []) {}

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
    if (edit.do === 'sway') {
      const items = edit.isInner ? this.top.flatMap(({ children }) => children) : this.top;
      return items.map((item) => this.restyle(item, true, 'renderOffset', [edit.by, edit.by / 2])).includes(true);
    }
    if (edit.do === 'insert') {
      const holders = [this.top, ...all.filter(({ tag }) => holds(tag, edit.tag)).map(({ children }) => children)];
      const siblings = holders[edit.target % holders.length];
      siblings.splice(edit.index, 0, this.create(edit.tag, edit.style, siblings));
      return true;
    }
    const only = 'words' in edit ? 'text' : edit.do === 'source' ? 'image' : null;
    const choices = only ? all.filter(({ tag }) => tag === only) : all;
    const item = choices[edit.target % choices.length];
    if (!item) return false;
    if ('entry' in edit) return this.restyle(item, edit.do === 'signal', edit.entry[0], edit.entry[1]);
    if ('words' in edit) return this.retext(item, edit.do === 'textSignal', edit.words);
    if (edit.do === 'source') {
      item.source.value = this.sources[edit.index];
      return false;
    }
    if (edit.do === 'activity') item.hidden = !item.hidden;
    else if (edit.do === 'disable') item.disabled = !item.disabled;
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

  private create(tag: string, style: Item['style'], siblings: Item[]): Item {
    const id = this.nextId++;
    return {
      id,
      tag,
      style: { ...style },
      signals: {},
      text: 'Mana',
      order: 0,
      hidden: false,
      disabled: false,
      source: signal(this.sources[id % this.sources.length]),
      typed: signal('Ann'),
      tint: signal('white'),
      nudge: signal([0, 0]),
      siblings,
      children: [],
    };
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
