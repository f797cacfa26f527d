/** The locale that accents and lengthens English, to show what a longer language would do to a layout. */
export const PSEUDO_LOCALE = 'en-XA';

// All from Latin-1 and Latin Extended-A, which most fonts have.
const PLAIN = 'acdeghijklnorstuwyzACDEGHIJKLNORSTUWYZ';
const ACCENTED = 'áçďéĝĥíĵķļñöŕšţüŵýžÅÇĎÉĜĤÎĴĶĻÑÖŔŠŢÜŴÝŽ';
const GROWTH = 1.4;
const END = '~]';

/** Accents the letters and doubles the vowels, so that words grow and still wrap. Markup's escapes are kept. */
export function accent(text: string): string {
  return text.replace(/&\w{2,4};|[a-z]/gi, (letter) => {
    const accented = letter.length === 1 ? (ACCENTED[PLAIN.indexOf(letter)] ?? letter) : letter;
    return /^[aeiou]$/i.test(letter) ? accented + accented : accented;
  });
}

/** Brackets show where a text was cut, or joined from pieces. Tildes make up what the vowels did not add. */
export function bracket(text: string, plainLength: number, accentedLength: number): string {
  const lacking = Math.ceil(plainLength * GROWTH) - accentedLength - END.length - 1;
  return `[${text}${'~'.repeat(Math.max(0, lacking))}${END}`;
}

export function isBracketed(text: string): boolean {
  return text.startsWith('[') && text.endsWith(END);
}
