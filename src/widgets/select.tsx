import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import {
  FocusScope,
  Screen,
  unwrap,
  useComputed,
  useValue,
  type BoxProps,
  type HudElement,
  type HudKeyEvent,
  type ReadonlySignal,
} from '../index.js';
import { keyOf, readChoices, type Choice } from './choices.js';
import { Floating, FLOATING_ORDER } from './floating.js';
import { focusFirst } from './focus.js';
import { CHEVRON } from './glyphs.js';
import { column, padded, row } from './layouts.js';
import { styleOf, type PartStyles } from './look.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps, type Wording } from './props.js';
import { useTheme } from './theme.js';
import { useChoiceLabel } from './use-choice-label.js';
import { useControl } from './use-control.js';
import { useElement } from './use-element.js';
import { useHeldValue } from './use-held-value.js';

type Part = 'label' | 'value' | 'arrow' | 'list' | 'option' | 'icon';

/** The props of `<Select>`. */
export interface SelectProps<T extends string | number = string> extends WidgetProps<Part>, ValueProps<T> {
  /** Values, or `{ value, label, icon, disabled }`. */
  options: readonly (T | Choice<T>)[];
  /** Shown before the chosen option. With none, give it an `aria-label`. */
  label?: string;
  /** Shown while no option is chosen. */
  placeholder?: string;
}

/** The half row shows that the list goes on. */
const MOST_ROWS = 6.5;

interface OptionProps {
  choice: Choice<string | number>;
  current: ReadonlySignal<unknown>;
  styles?: PartStyles<Part>;
  wording: Wording;
  onClick: () => void;
}

function Option({
  choice: { value, label, localize, icon, disabled },
  current,
  styles,
  wording,
  onClick,
}: OptionProps): ReactElement {
  const { colors, sizes, control: look } = useTheme();
  const { space, large, control: height } = sizes;
  const selected = useComputed(() => current.value === value);
  const control = useControl({ disabled, selected });
  return (
    <box
      {...control.props}
      role="option"
      aria-selected={selected}
      autoFocus={selected.peek()}
      onClick={onClick}
      style={control.style(
        row(space),
        padded(space, 0),
        {
          size: [0, height],
          autoSize: 'x',
          cornerRadius: look.cornerRadius,
          cursor: 'pointer',
          disabled: look.disabled,
        },
        {
          hover: { backgroundColor: colors.edge },
          selected: { backgroundColor: colors.accent, textColor: colors.onAccent },
        },
        styles?.option,
      )}
    >
      {icon && <image src={icon} style={control.style({ size: [large, large], imageFit: 'contain' }, styles?.icon)} />}
      <text {...wording} localize={localize} style={{ textOverflow: 'ellipsis', flex: { shrink: 1 } }}>
        {label}
      </text>
    </box>
  );
}

/** Home, End and the page keys move the focus through the list, and a letter to the next option that begins with it. */
function jump({ key, ctrlKey, metaKey, currentTarget, preventDefault }: HudKeyEvent): void {
  const options = currentTarget.children;
  const at = options.findIndex(({ isFocused }) => isFocused);
  const [before, after, page] = [options.slice(0, at), options.slice(at + 1), Math.floor(MOST_ROWS)];
  const begins = ({ textContent }: HudElement): boolean => textContent.toLowerCase().startsWith(key.toLowerCase());
  const wanted = /^\S$/u.test(key)
    ? [...after, ...before].filter(begins)
    : { Home: before, End: after.toReversed(), PageUp: before.slice(-page), PageDown: after.slice(0, page).reverse() }[
        key
      ];
  if (!wanted || ctrlKey || metaKey) return;
  preventDefault();
  focusFirst(wanted);
}

/** Picks one option from a list, which opens over everything else and holds the focus. */
export function Select<T extends string | number = string>(props: SelectProps<T>): ReactElement {
  const { options, label, placeholder = '', value, defaultValue, onChange, style, styles, ref, ...rest } = props;
  const theme = useTheme();
  const { space, large, control: height } = theme.sizes;
  const choices = readChoices('Select', options);
  const [current, change] = useHeldValue({ value, defaultValue, onChange } as ValueProps<T | undefined>, undefined);
  const shown = useChoiceLabel(() => choices.find((choice) => choice.value === current.value), placeholder);
  const control = useControl({ disabled: rest.disabled });
  const box = useElement(ref);
  const list = useRef<HudElement>(null);
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  if (useValue(() => isOpen && (choices.length === 0 || unwrap(rest.disabled)))) close();
  // The chosen option took the focus before the list was cut to the room that it has.
  useLayoutEffect(
    () => list.current?.children.find(({ isFocused }) => isFocused)?.scrollIntoView({ align: 'center' }),
    [isOpen],
  );

  const own: BoxProps = {
    ref: box,
    role: 'combobox',
    'aria-label': label,
    'aria-haspopup': 'listbox',
    'aria-expanded': isOpen,
    onClick: () => setOpen(true),
  };
  return (
    <>
      <box
        {...mergeProps(own, control.props, rest)}
        style={control.style(
          theme.text,
          theme.control,
          row(space),
          padded(space * 1.5, 0),
          { size: [height * 6, height], cursor: 'pointer' },
          style,
        )}
      >
        {label !== undefined && (
          <text
            {...wordingOf(rest)}
            aria-hidden
            style={control.style({ textAlign: 'start', textOverflow: 'ellipsis', flex: { shrink: 1 } }, styles?.label)}
          >
            {label}
          </text>
        )}
        <text
          {...wordingOf(rest)}
          {...shown}
          style={control.style(
            { textAlign: 'start', textOverflow: 'ellipsis', flex: { grow: 1, shrink: 1 } },
            label !== undefined && { textAlign: 'end', textColor: theme.colors.accent },
            styles?.value,
          )}
        />
        <image
          src={CHEVRON}
          style={control.style(
            { size: [large * 0.75, large * 0.75], imageColor: theme.colors.muted, rotation: isOpen ? 180 : 0 },
            styles?.arrow,
          )}
        />
      </box>
      {/* Beside the box and not in it, which would take the list's hover and presses for its own. */}
      {isOpen && (
        <Screen order={FLOATING_ORDER} insets="none" dir={rest.dir} localize={rest.localize}>
          <box aria-hidden tabIndex={-1} onClick={close} />
          <FocusScope onBack={close}>
            <Floating
              ref={list}
              {...wordingOf(rest)}
              role="listbox"
              aria-label={rest['aria-label'] ?? label}
              target={box}
              side="bottom"
              isList
              onKeyDown={jump}
              limit={[Infinity, height * MOST_ROWS]}
              style={styleOf([
                theme.text,
                theme.panel,
                column(0),
                { padding: space * 0.75, scroll: 'y', scrollBar: { thickness: space / 2, color: theme.colors.muted } },
                styles?.list,
              ])}
            >
              {choices.map((choice) => (
                <Option
                  key={keyOf(choice)}
                  wording={wordingOf(rest)}
                  {...{ choice, current, styles }}
                  onClick={() => (close(), change(choice.value))}
                />
              ))}
            </Floating>
          </FocusScope>
        </Screen>
      )}
    </>
  );
}
