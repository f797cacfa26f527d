import type { ReactElement } from 'react';
import { Presence, RealTime, useComputed, useFrame, useValue } from '../index.js';
import { badProp, checkAtLeast, checkPositive } from './bad-prop.js';
import { CROSS, glyph } from './glyphs.js';
import { column, padded, PROSE, row } from './layouts.js';
import { styleOf } from './look.js';
import { wordingOf, type WidgetProps, type Wording } from './props.js';
import { useTheme } from './theme.js';
import { ToastQueue, type Toast, type ToastFeed } from './toast-feed.js';
import { useControl } from './use-control.js';

/** The props of `<Toasts>`. */
export interface ToastsProps extends WidgetProps<'toast' | 'icon' | 'title' | 'text' | 'count'> {
  /** From `createToasts`. */
  feed: ToastFeed;
  /** How many show at once. The rest wait their turn. Default 4. */
  limit?: number;
  /** The seconds that each stays, unless it has its own. Default 4. */
  time?: number;
}

const SIGNS = {
  info: /* @__PURE__ */ glyph('<path d="M12 5v.1M12 11v8"/>'),
  good: /* @__PURE__ */ glyph('<path d="m5 13 5 5 9-11"/>'),
  warning: /* @__PURE__ */ glyph('<path d="M12 5v8M12 19v.1"/>'),
  danger: CROSS,
};

interface CardProps extends Wording, Pick<ToastsProps, 'styles'> {
  toast: Toast;
  time: number;
}

function Card({ toast, time, context, values: shared, styles }: CardProps): ReactElement {
  const theme = useTheme();
  const { space, small, large } = theme.sizes;
  const control = useControl();
  const { kind = 'info', title, text, icon, values = shared, count, dismiss } = toast;
  const repeats = useComputed(() => count.value > 1);
  const side = large + space * 1.5;
  useFrame((dt) => {
    if (control.hover.value || control.focused.value || toast.age === Infinity) return;
    toast.age += dt;
    if (toast.age < (toast.time ?? time)) return;
    toast.age = Infinity;
    dismiss();
  });
  const badge = { backgroundColor: theme.colors[kind], cornerRadius: theme.round, padding: space * 0.75 };
  return (
    <box
      {...control.props}
      onClick={dismiss}
      style={styleOf([theme.panel, row(space * 1.25), padded(space * 1.5, space * 1.25), styles?.toast], control)}
    >
      <box style={styleOf([{ size: [side, side] }, !icon && badge, styles?.icon])}>
        <image src={icon ?? SIGNS[kind]} style={{ size: ['100%', '100%'], imageFit: 'contain' }} />
      </box>
      <box style={[column(1), { size: [0, 0], autoSize: 'y', flex: { grow: 1 } }]}>
        {title !== undefined && (
          <text
            {...{ context, values }}
            style={styleOf([PROSE, { fontSize: small, textColor: theme.colors.muted }, styles?.title])}
          >
            {title}
          </text>
        )}
        <text {...{ context, values }} style={styleOf([PROSE, styles?.text])}>
          {text}
        </text>
      </box>
      <text localize={false} style={styleOf([{ visible: repeats, textColor: theme.colors.accent }, styles?.count])}>
        ×{count}
      </text>
    </box>
  );
}

/** A stack of short notices, which leave by themselves or on a click. They keep to real time, so a pause holds none. */
export function Toasts({ feed, limit = 4, time = 4, style, styles, ...rest }: ToastsProps): ReactElement {
  const theme = useTheme();
  if (!(feed instanceof ToastQueue)) throw badProp('Toasts', 'feed', 'what createToasts returns', feed);
  checkAtLeast('Toasts', 'limit', limit, 1);
  checkPositive('Toasts', 'time', time);
  const toasts = useValue(feed.toasts).slice(0, limit);
  return (
    <RealTime>
      <box
        role="log"
        aria-label="Notifications"
        {...rest}
        style={styleOf([theme.text, column(theme.sizes.space), { size: [300, 0], autoSize: 'y', glide: 0.2 }, style])}
      >
        <Presence from={{ opacity: 0, renderScale: 0.9 }}>
          {toasts.map((toast) => (
            <Card key={toast.id} {...wordingOf(rest)} toast={toast} time={time} styles={styles} />
          ))}
        </Presence>
      </box>
    </RealTime>
  );
}
