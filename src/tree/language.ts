import type { ReadonlySignal } from '@preact/signals-core';
import { fillPlaceholders, type Put } from '../core/placeholders.js';
import type { Language } from '../locale/language.js';
import { Dirty } from './dirty.js';
import { showSource } from './image-source.js';
import type { HudNode } from './node.js';
import { pathOf } from './path.js';

/** What a `<LocaleProvider>` gives the outermost elements inside it. Those hand it down. */
export interface LocaleScope {
  readonly language: ReadonlySignal<Language>;
  readonly dir: ReadonlySignal<'ltr' | 'rtl'>;
}

/** Works out an element's language and whether it translates. Tells whether either has changed. */
export function inheritLanguage(node: HudNode): boolean {
  const { parent, scope } = node;
  const language = scope ? scope.language.peek() : (parent?.language ?? null);
  const localizes = node.props.localize ?? parent?.localizes ?? true;
  if (language === node.language && localizes === node.localizes) return false;
  node.language = language;
  node.localizes = localizes;
  if (node.type === 'image') showSource(node);
  return true;
}

/** For a mounted element whose provider has switched, or whose `localize` prop has changed. */
export function passLanguage(node: HudNode): void {
  if (!node.host || !inheritLanguage(node)) return;
  if (node.holdsText) node.invalidate(Dirty.Text);
  if (node.isMeaningful) node.invalidate(Dirty.Meaning);
  node.nodes.forEach(passLanguage);
}

// Not a closure, which each change of a text would have to make.
let asking: HudNode | null = null;
const placeOfAsking = (): string => (asking ? pathOf(asking) : 'translate');

/** One of an element's own strings as it is shown: translated, and with its `values` in. */
export function shownText(node: HudNode, source: string, put?: Put): string {
  const { language, values } = node;
  if (!language || !node.localizes) return fillPlaceholders(source, values, put);
  asking = node;
  const shown = language.translate(source, values, node.props.context, put, placeOfAsking);
  asking = null;
  return shown;
}

export function placeholderOf(node: HudNode): string {
  return shownText(node, node.props.placeholder ?? '');
}

export function ariaLabelOf(node: HudNode): string | undefined {
  const label = node.aria?.get('aria-label');
  return label && shownText(node, label);
}

export function fontFamilyOf({ language, style }: HudNode): string {
  return language?.font ? `${language.font}, ${style.fontFamily}` : style.fontFamily;
}
