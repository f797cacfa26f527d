import { isDisabled, isFocusable } from '../tree/input-props.js';
import { ariaLabelOf, placeholderOf } from '../tree/language.js';
import type { HudNode } from '../tree/node.js';
import { labelOf, roleOf } from '../tree/semantics.js';

type Attributes = Record<string, string | number | null | undefined>;

/** What `NativeField` sets itself. */
const OWN_ATTRIBUTES = ['style', 'autocomplete', 'spellcheck'];

function fieldAttributes(node: HudNode): Attributes {
  const { role, tabIndex, type, maxLength, inputMode, multiline, onSubmit } = node.props;
  return {
    role,
    tabindex: tabIndex,
    placeholder: placeholderOf(node) || null,
    maxlength: maxLength,
    inputmode: inputMode,
    type: multiline ? null : type === 'password' ? 'password' : 'text',
    wrap: multiline ? 'off' : null,
    enterkeyhint: onSubmit ? 'send' : null,
    dir: node.style.textDirection ?? node.style.dir,
    disabled: isDisabled(node) ? '' : null,
  };
}

function boxAttributes(node: HudNode): Attributes {
  const role = roleOf(node);
  const disabled = isDisabled(node);
  const isStop = isFocusable(node) && !disabled && !(role === 'group' && node.props.tabIndex === undefined);
  return {
    role,
    // The order is ours to keep, and a positive number would put the HUD before the rest of the page.
    tabindex: isStop ? Math.min(0, node.props.tabIndex ?? 0) : isFocusable(node) || node.props.onDrop ? -1 : null,
    'aria-disabled': disabled && role !== null ? 'true' : null,
  };
}

/** Makes a mirror element's attributes those of its HUD element, and touches none that already is. */
export function writeAttributes(element: HTMLElement, node: HudNode): void {
  const wanted: Attributes = {
    ...(node.field ? fieldAttributes(node) : boxAttributes(node)),
    ...Object.fromEntries(node.aria ?? []),
    'aria-label': ariaLabelOf(node),
    lang: node.language?.locale,
  };
  // A control must have a name, and `name` is better than none.
  if ((node.field || wanted.role === 'button') && labelOf(node) === '') wanted['aria-label'] = node.name || null;
  for (const name of element.getAttributeNames()) {
    if (wanted[name] == null && !OWN_ATTRIBUTES.includes(name)) element.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(wanted)) {
    if (value != null && element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}
