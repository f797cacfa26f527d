import { Fragment, useRef, type ReactElement, type ReactNode } from 'react';
import { unwrap, useValue, type HudElement, type HudKeyEvent } from '../index.js';
import { Button } from './button.js';
import { keyOf, readChoices, type Choice } from './choices.js';
import { column, row } from './layouts.js';
import { styleOf } from './look.js';
import { mergeProps, wordingOf, type ValueProps, type WidgetProps } from './props.js';
import { useTheme } from './theme.js';
import { useHeldValue } from './use-held-value.js';

type Part = 'list' | 'tab' | 'label' | 'icon' | 'panel';

/** The props of `<Tabs>`. */
export interface TabsProps<T extends string | number = string> extends WidgetProps<Part>, ValueProps<T> {
  /** Values, or `{ value, label, icon, disabled }`. */
  options: readonly (T | Choice<T>)[];
  /** What is under the tabs, or a function from the chosen value to that. */
  children?: ReactNode | ((value: T) => ReactNode);
}

/** A row of tabs, and the page of the chosen one. A gamepad's bumpers turn the page while the focus is in it. */
export function Tabs<T extends string | number = string>(props: TabsProps<T>): ReactElement {
  const { options, children, value, defaultValue, onChange, style, styles, 'aria-label': name, ...rest } = props;
  const theme = useTheme();
  const { space } = theme.sizes;
  const choices = readChoices('Tabs', options);
  // A tab that a signal disables may change which page is shown.
  useValue(() => choices.map(({ disabled }) => unwrap(disabled)).join());
  const enabled = choices.filter(({ disabled }) => !unwrap(disabled));
  const [held, change] = useHeldValue(
    { value, defaultValue, onChange } as ValueProps<T | undefined>,
    enabled[0]?.value,
  );
  // Another page is another structure, so this change does render.
  const chosen = useValue(() => unwrap(value) ?? held.value);
  const current = choices.find((choice) => choice.value === chosen) ?? enabled[0];
  const list = useRef<HudElement>(null);

  function onKeyDown({ key, code, target, currentTarget, defaultPrevented, preventDefault }: HudKeyEvent): void {
    const onTab = list.current!.children.indexOf(target);
    const right = { GamepadLB: -1, GamepadRB: 1 }[code] ?? (onTab >= 0 && { ArrowLeft: -1, ArrowRight: 1 }[key]);
    if (!right || defaultPrevented || enabled.length === 0) return;
    preventDefault();
    const from = enabled.indexOf(choices[onTab] ?? current);
    const next = enabled.at((from + (currentTarget.dir === 'rtl' ? -right : right)) % enabled.length)!;
    // What has the focus may be about to go with its page. An open list or dialog keeps it, and so keeps the page.
    const tab = list.current!.children[choices.indexOf(next)];
    tab.focus();
    if (tab.isFocused) change(next.value);
  }

  return (
    <box
      {...mergeProps({ onKeyDown }, rest)}
      style={styleOf([theme.text, column(space * 1.5), { autoSize: 'xy' }, style])}
    >
      <box
        ref={list}
        role="tablist"
        aria-label={name}
        style={styleOf([row(space * 0.75, { wrap: true, alignX: 'fill' }), styles?.list])}
      >
        {choices.map((choice) => (
          <Button
            key={keyOf(choice)}
            {...wordingOf(rest)}
            role="tab"
            aria-selected={choice === current}
            variant={choice === current ? 'primary' : 'plain'}
            icon={choice.icon}
            localize={choice.localize}
            disabled={choice.disabled}
            onClick={() => change(choice.value)}
            selected={choice === current}
            style={styles?.tab}
            styles={styles}
          >
            {choice.label}
          </Button>
        ))}
      </box>
      {current && children !== undefined && (
        <box
          {...wordingOf(rest)}
          role="tabpanel"
          aria-label={current.label}
          style={styleOf([column(space), { flex: { grow: 1, shrink: 1 } }, styles?.panel])}
        >
          {typeof children === 'function' ? (
            <Fragment key={current.value}>{children(current.value)}</Fragment>
          ) : (
            children
          )}
        </box>
      )}
    </box>
  );
}
