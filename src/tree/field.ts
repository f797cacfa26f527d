/** Where the caret of an input is, in UTF-16 codes. */
export class Field {
  /** The end of the selection that stays put, and the end that moves. */
  anchor = 0;
  caret = 0;
  /** Where a line wraps at the caret, that stands at the end of the earlier line. */
  staysOnLine = false;
  /** What an input method is still composing. */
  composition: { start: number; end: number } | null = null;
  /** It has the focus, and the caret is in the lit half of its blink. */
  active = false;
  lit = true;
  /** How far its text is moved to keep the caret in view. */
  shiftX = 0;
  shiftY = 0;
}
