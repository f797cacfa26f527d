import { HudError, messageOf } from '../core/errors.js';
import { BadValue } from '../core/parser.js';
import type { PropertyInfo } from '../world/properties.js';
import { create, setText, type View } from './dom.js';
import { editorKindOf, type Edited, type Editor, type EditorKind } from './editors.js';

/** The field is already under its object and component, so an error's code and path are left out. */
function problemOf(thrown: unknown, label: string): string {
  if (thrown instanceof BadValue) return `${label} ${thrown.problem}`;
  return thrown instanceof HudError
    ? thrown.message.replace(`[${thrown.code}] ${thrown.path}: `, '')
    : messageOf(thrown);
}

/** One property of an object or a component: its label, an editor that fits its value, and why a value was refused. */
export class Field implements View, Edited {
  readonly element: HTMLElement;
  private readonly controls = create('div', { class: 'controls' });
  private readonly problem = create('p', { class: 'problem', role: 'alert' });
  private kind: EditorKind | null = null;
  private editor: Editor | null = null;
  refusal = '';

  constructor(
    private readonly owner: { readonly isDestroyed: boolean },
    readonly info: PropertyInfo,
  ) {
    const label = create('span', { class: 'label', title: info.name }, info.label);
    this.element = create('div', { class: 'line' }, label, this.controls, this.problem);
  }

  readonly set = (parse: (current: unknown) => unknown): boolean => {
    // A field that is removed loses the focus, which would set what was half typed.
    if (this.owner.isDestroyed) return true;
    const owner: Record<string, unknown> = this.owner;
    try {
      owner[this.info.name] = parse(owner[this.info.name]);
      this.refusal = '';
    } catch (thrown) {
      this.refusal = problemOf(thrown, this.info.label) || 'This value was refused';
    }
    this.refresh();
    return this.refusal === '';
  };

  revert(): void {
    this.refusal = '';
    this.refresh();
  }

  refresh(): void {
    try {
      this.show(Reflect.get(this.owner, this.info.name));
      setText(this.problem, this.refusal);
    } catch (thrown) {
      // The getter is the game's.
      setText(this.problem, problemOf(thrown, this.info.label));
    }
  }

  private show(value: unknown): void {
    const kind = editorKindOf(this.info, value);
    if (kind !== this.kind && !this.controls.matches(':focus-within')) {
      this.kind = kind;
      this.editor = kind(this, value);
      this.controls.replaceChildren(...this.editor.controls);
    }
    this.editor!.show(value);
  }
}
