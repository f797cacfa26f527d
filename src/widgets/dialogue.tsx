import { useLayoutEffect, useRef, type ReactElement } from 'react';
import {
  FocusScope,
  useTypewriter,
  useValue,
  type Bindable,
  type BoxProps,
  type HudElement,
  type ImageSource,
  type TypewriterOptions,
} from '../index.js';
import { badProp } from './bad-prop.js';
import { Button } from './button.js';
import { focusFirst } from './focus.js';
import { CHEVRON } from './glyphs.js';
import { column, padded, PROSE, row } from './layouts.js';
import { styleOf } from './look.js';
import { mergeProps, wordingOf, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useElement } from './use-element.js';

/** An answer that the player can give. */
export interface DialogueChoice {
  label: string;
  disabled?: Bindable<boolean | undefined>;
}

/** The props of `<Dialogue>`. */
export interface DialogueProps<Choice extends DialogueChoice = DialogueChoice> extends WidgetProps<
  'portrait' | 'title' | 'text' | 'more' | 'choices' | 'choice'
> {
  /** The line that is spoken. Typing starts again when it changes. */
  children: string;
  /** Who speaks. */
  title?: string;
  /** The speaker's picture. */
  portrait?: Bindable<ImageSource>;
  /** Offered once the line is typed. */
  choices?: readonly Choice[];
  /** Characters a second. Default 40. */
  speed?: number;
  /** Reads the line as markup. */
  richText?: boolean;
  /** Fills `{name}` in the line, the title and the choices. Pass players' names this way. */
  values?: TypewriterOptions['values'];
  /** Called with the choice that the player made. */
  onSelect?: (choice: Choice, index: number) => void;
  /** Called when the player goes on from a typed line that has no choices. */
  onContinue?: () => void;
  /** Called on Escape or a gamepad's B. */
  onClose?: () => void;
}

/** Types out one line of a conversation, and holds the focus. A click or confirm shows the rest, and then goes on. */
export function Dialogue<Choice extends DialogueChoice>(props: DialogueProps<Choice>): ReactElement {
  // prettier-ignore
  const {
    children, title, portrait, choices = [], speed = 40, richText, onSelect, onContinue, onClose, ref, style, styles,
    ...rest
  } = props;
  if (typeof children !== 'string') throw badProp('Dialogue', 'children', 'one string', children);
  if (!(speed > 0 && speed < Infinity)) throw badProp('Dialogue', 'speed', 'a finite number above 0', speed);
  const theme = useTheme();
  const { space, slot, large } = theme.sizes;
  const wording = wordingOf(rest);
  const typewriter = useTypewriter(children, {
    ...wording,
    values: rest.values,
    speed,
    richText,
    localize: rest.localize,
  });
  const isDone = useValue(typewriter.isDone);
  const isChoosing = isDone && choices.length > 0;
  const panel = useElement(ref);
  const list = useRef<HudElement>(null);
  useLayoutEffect(
    () => focusFirst([...(isChoosing ? list.current!.children : []), panel.current!]),
    [isChoosing, panel],
  );

  function goOn(): void {
    if (!isDone) typewriter.skip();
    else if (!isChoosing) onContinue?.();
  }

  const own: BoxProps = {
    role: 'dialog',
    'aria-label': title,
    tabIndex: isChoosing ? -1 : 0,
    onClick: goOn,
    // A click on the text or a closing modal leaves the focus on the panel, from which no arrow leads inwards.
    onFocus: ({ target }) => isChoosing && target === panel.current && focusFirst(list.current!.children),
  };
  return (
    <FocusScope
      {...mergeProps(own, rest)}
      ref={panel}
      onBack={onClose}
      style={styleOf([
        theme.text,
        theme.panel,
        column(space * 1.5),
        { size: ['100%', 0], maxSize: [560, Infinity], autoSize: 'y', padding: space * 2, focusRing: { thickness: 0 } },
        style,
      ])}
    >
      <box style={row(space * 1.5, { alignY: 'start', itemAlign: 'start' })}>
        {portrait && (
          <image
            src={portrait}
            style={styleOf([theme.well, { size: [slot * 1.25, slot * 1.25], imageFit: 'cover' }, styles?.portrait])}
          />
        )}
        <box style={[column(space / 2), { size: [0, 0], autoSize: 'y', flex: { grow: 1 } }]}>
          {title !== undefined && (
            <text {...wording} style={styleOf([theme.heading, PROSE, styles?.title])}>
              {title}
            </text>
          )}
          <text
            {...wording}
            role="status"
            richText={richText}
            style={styleOf([{ ...PROSE, lineHeight: 1.4, maxVisibleGraphemes: typewriter.visible }, styles?.text])}
          >
            {children}
          </text>
        </box>
        <image
          src={CHEVRON}
          style={styleOf([
            { size: [large, large], alignSelf: 'end', imageColor: theme.colors.accent },
            { visible: choices.length === 0, opacity: Number(isDone) },
            styles?.more,
          ])}
        />
      </box>
      {choices.length > 0 && (
        // Hidden, the choices keep their room, so the line does not move when they appear.
        <box ref={list} style={styleOf([column(space), styles?.choices, !isDone && { visibility: 'hidden' }])}>
          {choices.map((choice, index) => (
            <Button
              key={index}
              {...wording}
              disabled={choice.disabled}
              onClick={() => onSelect?.(choice, index)}
              style={[{ autoSize: 'y' }, padded(space * 1.5, space), styles?.choice]}
              styles={{ label: { size: ['100%', 0], autoSize: 'y', ...PROSE } }}
            >
              {choice.label}
            </Button>
          ))}
        </box>
      )}
    </FocusScope>
  );
}
