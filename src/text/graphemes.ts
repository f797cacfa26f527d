/** Some engines copy the whole input for each segment, so long text is segmented a window at a time. */
const WINDOW = 256;
/** Below this code no character joins another, but for CR before LF. */
const FIRST_JOINING = 0x300;
const CR = 13;

let segmenter: Intl.Segmenter | null = null;

/** Where each character, as a reader counts them, starts. The last entry is the length of the text. */
export function graphemeStarts(text: string): number[] {
  const starts: number[] = [];
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code < FIRST_JOINING && code !== CR && !(text.charCodeAt(at + 1) >= FIRST_JOINING)) {
      starts.push(at++);
      continue;
    }
    const first = starts.length;
    // A window must not end between the halves of a surrogate pair.
    const end = at + WINDOW + Number(text.codePointAt(at + WINDOW - 1)! > 0xffff);
    segmenter ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
    for (const { index } of segmenter.segment(text.slice(at, end))) starts.push(at + index);
    // The last may go on past the window, so the next window starts with it.
    at = end < text.length && starts.length - first > 1 ? starts.pop()! : end;
  }
  starts.push(text.length);
  return starts;
}
