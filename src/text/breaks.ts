import { LineBreaker } from 'linebreak';

/** Unicode's default keeps these off the start of a line. Browsers do not. */
const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶー\u31f0-\u31ff\uff67-\uff70]/g;
/** Scripts that put no spaces between words, in stretches short enough for `Intl.Segmenter` to stay quick. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{1,2000}/g;
/** Browsers also break after these hyphens: in "2-3", and the first of "--". */
const BREAKING_HYPHEN = /[a-z\d]-(?=[\d-])/gi;
/** Browsers break after spaces whatever follows, where Unicode would hold on to a "!" or a closing bracket. */
const LAST_SPACE = / (?=[^ \t\n\r\p{M}\u200d])/gu;

let words: Intl.Segmenter | null = null;

function isPrintableAscii(code: number): boolean {
  return code > 32 && code < 127;
}

/** Between two ASCII characters browsers break in fewer places than Unicode allows: not after a slash, for one. */
function browsersAllow(text: string, at: number): boolean {
  if (!isPrintableAscii(text.charCodeAt(at - 1)) || !isPrintableAscii(text.charCodeAt(at))) return true;
  return '-?'.includes(text[at - 1]) || '([{<'.includes(text[at]);
}

/** For each index of the text, 1 if a line may start there. */
export function breakOpportunities(text: string): Uint8Array {
  const breaks = new Uint8Array(text.length + 1);
  const breaker = new LineBreaker(text.replace(SMALL_KANA, 'あ'));
  for (let next; (next = breaker.nextBreak());) if (browsersAllow(text, next.position)) breaks[next.position] = 1;
  for (const { index } of text.matchAll(BREAKING_HYPHEN)) breaks[index + 2] = 1;
  for (const { index } of text.matchAll(LAST_SPACE)) breaks[index + 1] = 1;
  for (const { 0: stretch, index: start } of text.matchAll(UNSPACED)) {
    words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    for (const { index, isWordLike } of words.segment(stretch)) if (index > 0 && isWordLike) breaks[start + index] = 1;
  }
  return breaks;
}
