/** A text that a widget has of its own, unless it is given one of the props `unless`. */
export interface WidgetWord {
  readonly text: string;
  readonly context?: string;
  readonly unless: readonly string[];
  /** A prop that it must have for this text to appear. */
  readonly given?: string;
}

const word = (text: string, ...unless: string[]): WidgetWord => ({ text, unless });
const point = (text: string): WidgetWord => ({ text, context: 'compass', unless: [] });
const direction = (text: string): WidgetWord => ({ text, context: 'direction', unless: [] });

const KEYS = ['Shift', 'Space', 'Delete'].map((text) => word(text));
const KEYPAD_DIALOG = [...KEYS, ...['Keyboard', 'Done', 'Close'].map((text) => word(text))];

const WORDS: Readonly<Record<string, readonly WidgetWord[]>> = {
  CameraPad: [word('Look', 'aria-label')],
  Captions: [word('Captions', 'aria-label'), ...['Ahead', 'Right', 'Behind', 'Left', 'Nearby'].map(direction)],
  Chat: [
    word('Chat', 'label'),
    word('Say something', 'placeholder'),
    word('New messages', 'newLabel'),
    ...KEYPAD_DIALOG,
  ],
  Compass: [word('Compass', 'aria-label'), ...['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'].map(point)],
  Hotbar: [word('Empty', 'emptyLabel')],
  Inventory: [word('Empty', 'emptyLabel')],
  Joystick: [word('Move', 'aria-label', 'onFire'), { ...word('Aim', 'aria-label'), given: 'onFire' }],
  Keypad: [word('Keyboard', 'aria-label'), ...KEYS, { ...word('Done'), given: 'onSubmit' }],
  Leaderboard: [word('Leaderboard', 'aria-label', 'title'), word('Player', 'nameLabel'), word('Score', 'columns')],
  Minimap: [word('Map', 'aria-label'), point('N')],
  Modal: [{ ...word('Close', 'closeLabel'), given: 'onClose' }],
  TextField: KEYPAD_DIALOG,
  Toasts: [word('Notifications', 'aria-label')],
};

/** The texts that a widget with these props shows or speaks, though they stand nowhere in the game's code. */
export function wordsOfWidget(name: string, props: ReadonlyMap<string, unknown>): WidgetWord[] {
  const words = Object.hasOwn(WORDS, name) ? WORDS[name] : [];
  return words.filter(({ unless, given }) => !unless.some((prop) => props.has(prop)) && (!given || props.has(given)));
}
