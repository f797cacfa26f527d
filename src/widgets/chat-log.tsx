// Node refuses a named import that an older React lacks, before the check of its version can explain.
import * as React from 'react';
import { memo, useLayoutEffect, type ReactElement, type RefObject } from 'react';
import {
  computed,
  unwrap,
  useSignal,
  useTween,
  useValue,
  type Bindable,
  type Color,
  type HudElement,
  type ReadonlySignal,
} from '../index.js';
import { badProp } from './bad-prop.js';
import { Button } from './button.js';
import { column, PROSE } from './layouts.js';
import { styleOf, type LookProp, type PartStyles } from './look.js';
import { isolated } from './player-text.js';
import type { Wording } from './props.js';
import { ScrollView } from './scroll-view.js';
import { useTheme } from './theme.js';
import { useSame } from './use-same.js';

/** One line of a chat. Its name and text are never translated or read as markup. */
export interface ChatMessage {
  /** No other message has it. */
  id: string | number;
  /** Who wrote it. With none, it is a notice of the game's. */
  name?: string;
  text: string;
  /** Of the name, or of a notice. */
  color?: Color;
}

interface LineProps extends Omit<ChatMessage, 'id'> {
  isOpen: ReadonlySignal<boolean>;
  fadeAfter: number;
  lineLook: LookProp;
  nameLook: LookProp;
}

function Line({ name, text, color, isOpen, fadeAfter, lineLook, nameLook }: LineProps): ReactElement {
  const { colors } = useTheme();
  const stays = fadeAfter === Infinity;
  const freshness = useTween(Number(stays), { from: 1, delay: stays ? 0 : fadeAfter, time: 0.5 });
  const opacity = computed(() => (isOpen.value ? 1 : freshness.value));
  const colored = { textColor: color ?? colors.warning };
  return (
    <text style={styleOf([{ ...PROSE, opacity }, name === undefined && colored, lineLook])}>
      {name !== undefined && <text style={styleOf([colored, nameLook])}>{`${isolated(name)}: `}</text>}
      {isolated(text)}
    </text>
  );
}

const KeptLine = /* @__PURE__ */ memo(Line);

interface ChatLogProps {
  messages: Bindable<readonly ChatMessage[]>;
  isOpen: ReadonlySignal<boolean>;
  history: number;
  fadeAfter: number;
  label: string;
  newLabel: string;
  wording: Wording;
  view: RefObject<HudElement | null>;
  styles: PartStyles<'log' | 'line' | 'name' | 'new'> | undefined;
}

/** In the view's own units. A scroll that ends nearer to the end than this is at the end. */
const NEAR = 2;

export function ChatLog(props: ChatLogProps): ReactElement {
  const { messages, isOpen, history, fadeAfter, label, newLabel, wording, view } = props;
  const styles = useSame(props.styles);
  const { outlined, colors, sizes, well } = useTheme();
  const all = useValue(() => unwrap(messages));
  if (!Array.isArray(all)) throw badProp('Chat', 'messages', 'a list', all);
  const latest: readonly ChatMessage[] = all.slice(-history);
  // While the player reads further up, the lines stay as they were: dropping old ones would move the rest.
  const holding = useSignal<readonly ChatMessage[] | null>(null);
  const held = useValue(holding);
  const open = useValue(isOpen);
  const shown = held ?? latest;

  function stick(): void {
    if (!holding.peek()) view.current?.scrollTo({ y: view.current.canvasSize.y });
  }

  function release(): void {
    holding.value = null;
    stick();
  }

  const onClosed = React.useEffectEvent(release);
  useLayoutEffect(() => void (open || onClosed()), [open]);

  return (
    <box style={{ size: ['100%', 0], flex: { grow: 1 }, visibility: open ? null : 'hitTestInvisible' }}>
      <ScrollView
        ref={view}
        {...wording}
        role="log"
        aria-label={label}
        tabIndex={open ? 0 : -1}
        onLayout={stick}
        onScroll={({ target, y }) => (holding.value = target.canvasSize.y - target.size.y - y < NEAR ? null : shown)}
        style={[
          outlined,
          column(0, { alignY: 'end' }),
          { size: ['100%', '100%'], cornerRadius: well.cornerRadius },
          open && { backgroundColor: colors.scrim },
          { scrollBar: { thickness: open ? sizes.space / 2 : 0, color: outlined.textColor as Color } },
          styles?.log,
        ]}
      >
        <box localize={false} onLayout={stick} style={column(sizes.space / 2)}>
          {shown.map(({ id, name, text, color }) => (
            <KeptLine
              key={id}
              {...{ name, text, color, isOpen, fadeAfter }}
              lineLook={styles?.line}
              nameLook={styles?.name}
            />
          ))}
        </box>
      </ScrollView>
      {held && held.at(-1)?.id !== latest.at(-1)?.id && (
        <Button
          {...wording}
          variant="primary"
          onClick={release}
          style={[
            { align: { centerX: true, bottom: sizes.space }, size: [0, sizes.control * 0.75], fontSize: sizes.small },
            styles?.new,
          ]}
        >
          {newLabel}
        </Button>
      )}
    </box>
  );
}
