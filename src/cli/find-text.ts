import type { CallExpression, File, JSXElement, Node, OptionalCallExpression } from '@babel/types';
import { resolverFor } from './imports.js';
import { hasWords } from './message.js';
import { childrenOf, descendantsOf, dottedName, unwrap } from './syntax.js';
import { wordsOfWidget } from './widget-words.js';
import { wordingsOf, type Wording } from './wordings.js';

/** The user's own names that take text. */
export interface TextTakers {
  component?: string[];
  prop?: string[];
  function?: string[];
}

export interface FoundText extends Wording {
  readonly context?: string;
  readonly line: number;
}

/** What an element takes from those around it. */
interface Surroundings {
  readonly localize: boolean;
  readonly host: 'hud' | 'dom' | 'svg' | 'unknown';
}

const HUD_TAGS = ['box', 'text', 'input', 'image'];
const SVG_TAGS = ['svg', 'g', 'a', 'defs', 'symbol', 'mask', 'clipPath', 'pattern', 'marker', 'switch'];
const DOM_PROPS = ['className', 'x', 'y', 'dx', 'dy', 'fill', 'transform', 'textAnchor', 'fontSize', 'href'];
const WIDGET_PROPS = ['label', 'title', 'closeLabel', 'emptyLabel', 'nameLabel', 'newLabel'];

/** A key that is put together at run time, such as `item.{id}` or `ITEM_{id}`. */
const COMPUTED_KEY = /^(([a-z][\w-]*\.)+|\w+_)\{\w+\}\S*$/;

const isForeignTag = (tag: string): boolean => /^[a-z][^.]*$/.test(tag) && !HUD_TAGS.includes(tag);

function propsOf({ openingElement }: JSXElement): Map<string, Node | null> {
  return new Map(
    openingElement.attributes.flatMap((attribute) =>
      attribute.type === 'JSXAttribute' ? [[dottedName(attribute.name), attribute.value ?? null] as const] : [],
    ),
  );
}

function isFalse(value: Node | null | undefined): boolean {
  const node = value && unwrap(value);
  return node?.type === 'BooleanLiteral' && !node.value;
}

/** The texts that a file hands to the localizer, in the order that they are written. */
export function findText(file: File, takers: TextTakers): FoundText[] {
  const resolve = resolverFor(file);
  const found: FoundText[] = [];
  const pragma = file.comments?.map(({ value }) => /@jsxImportSource\s+([^\s*]+)/.exec(value)?.[1]).find(Boolean);
  const isUseTranslate = (node: Node): boolean =>
    node.type === 'CallExpression' && resolve(node.callee)?.name === 'useTranslate';

  const translators = new Set(takers.function);
  let hasForeignTags = false;
  for (const node of descendantsOf(file.program)) {
    if (node.type === 'JSXOpeningElement') hasForeignTags ||= isForeignTag(dottedName(node.name));
    if (node.type === 'VariableDeclarator' && node.init && isUseTranslate(unwrap(node.init))) {
      translators.add(dottedName(node.id));
    }
  }

  function add(at: Node, nodes: readonly Node[], contextNode?: Node | null): void {
    const contexts = (contextNode ? wordingsOf([contextNode], resolve) : []).map(({ text, sample }) =>
      text === sample && text !== '' ? text : undefined,
    );
    for (const wording of wordingsOf(nodes, resolve)) {
      if (!hasWords(wording.text) || (wording.text !== wording.sample && COMPUTED_KEY.test(wording.text))) continue;
      for (const context of contexts.length > 0 ? contexts : [undefined]) {
        found.push({ ...wording, context, line: at.loc!.start.line });
      }
    }
  }

  function visitCall(call: CallExpression | OptionalCallExpression): void {
    const [text, second, third] = call.arguments;
    if (!text) return;
    const [imported, name] = [resolve(call.callee)?.name, dottedName(call.callee)];
    const translates = translators.has(name) || /localizer\.translate$/i.test(name) || isUseTranslate(call.callee);
    if (imported === 'addKey') add(call, [text], second);
    else if (imported === 'getText' || translates) add(call, [text], third);
  }

  /** `text`, `input` and `image` are also tags of the DOM, so their surroundings and props must tell. */
  function hostOf(element: JSXElement, around: Surroundings['host']): Surroundings['host'] {
    const tag = dottedName(element.openingElement.name);
    if (tag === 'box' || resolve(element.openingElement.name)) return 'hud';
    if (isForeignTag(tag)) return SVG_TAGS.includes(tag) && (tag !== 'a' || around === 'svg') ? 'svg' : 'dom';
    if (!HUD_TAGS.includes(tag) || around === 'hud' || around === 'svg') return around;
    const props = propsOf(element);
    if (DOM_PROPS.some((name) => props.has(name)) || (pragma ?? 'hudframe') !== 'hudframe') return 'dom';
    return tag === 'input' && hasForeignTags ? 'dom' : 'hud';
  }

  function visitElement(element: JSXElement, around: Surroundings): void {
    const tag = dottedName(element.openingElement.name);
    const imported = resolve(element.openingElement.name);
    const props = propsOf(element);
    const host = hostOf(element, around.host);
    const localize = props.has('localize') ? !isFalse(props.get('localize')) : around.localize;

    const isComponent = !HUD_TAGS.includes(tag) && !isForeignTag(tag);
    const isWidget = imported?.from === 'hudframe/widgets' || takers.component?.includes(tag);
    const isOurs = isWidget || (isComponent ? imported?.from === 'hudframe' : host === 'hud');
    const showsChildren = isWidget || (isOurs && (tag === 'text' || imported?.name === 'Text'));
    const holdsText = (prop: string): boolean | undefined =>
      (isOurs && (prop === 'placeholder' || prop === 'aria-label')) ||
      (isWidget && WIDGET_PROPS.includes(prop)) ||
      (showsChildren && prop === 'children') ||
      ((isOurs || isComponent) && takers.prop?.some((name) => name === prop || name === `${tag}.${prop}`));

    if (localize) {
      for (const [prop, value] of props) if (value && holdsText(prop)) add(value, [value], props.get('context'));
      if (showsChildren) add(element, element.children, props.get('context'));
      for (const { text, context } of imported?.from === 'hudframe/widgets'
        ? wordsOfWidget(imported.name, props)
        : []) {
        found.push({ text, sample: text, context, line: element.loc!.start.line });
      }
    }
    // JSX in a prop may be drawn anywhere, so it does not take this element's `localize`.
    visit(element.openingElement, { localize: around.localize, host: isComponent ? 'unknown' : host });
    for (const child of element.children) visit(child, { localize, host });
  }

  function visit(node: Node, around: Surroundings): void {
    if (node.type === 'JSXElement') return visitElement(node, around);
    if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') visitCall(node);
    for (const child of childrenOf(node)) visit(child, around);
  }

  visit(file.program, { localize: true, host: 'unknown' });
  return found;
}
