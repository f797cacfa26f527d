import type { TableEntry } from '../table.js';
import { BadTable } from './bad-table.js';
import { decodeAs, describeDamage, encodingNamed, type Decoded } from './decode.js';

/** Those that spreadsheets save in, likeliest first. */
const CODE_PAGES =
  'windows-1252 windows-1250 windows-1251 windows-1254 windows-1253 windows-1255 windows-1256 windows-1257 ' +
  'windows-874 shift_jis gbk big5 euc-kr euc-jp macintosh iso-8859-2 koi8-r ibm866';

/** The letters beyond ASCII that each language uses, as the inside of a character class. */
const ALPHABETS: Record<string, string> = {
  en: 'é',
  de: 'äöüßé',
  fr: 'àâæçéèêëîïôœùûüÿ',
  es: 'áéíñóúü¡¿ªº',
  pt: 'áàâãçéêíóôõúüªº',
  it: 'àèéìòù',
  ca: 'àçèéíïòóúü·',
  nl: 'éèëïóöü',
  sv: 'åäöé',
  fi: 'åäö',
  da: 'æøåé',
  no: 'æøåé',
  nb: 'æøåé',
  pl: 'ąćęłńóśźż',
  cs: 'áčďéěíňóřšťúůýž',
  sk: 'áäčďéíĺľňóôŕšťúýž',
  hu: 'áéíóöőúüű',
  hr: 'čćđšž',
  sl: 'čšž',
  ro: 'ăâîşţ',
  tr: 'âçğıİîöşü',
  ru: 'а-яё№',
  uk: 'а-яєіїґ№',
  bg: 'а-я№',
  el: 'ά-ώΐ',
  he: 'א-ת',
  ar: '،-ْ',
  th: 'ก-๛',
  ja: '\\u3000-ヿ一-鿿！-～',
  zh: '\\u3000-〿一-鿿！-～·',
  ko: '가-힣',
};

const PUNCTUATION = '\\0-\\x7f\\xa0‘’“”„«»–—…•€£©®™°×';

/** Nearly any bytes are Han characters in some code page, so real Japanese and Chinese are told by their commonest. */
const COMMONEST: Record<string, RegExp> = {
  ja: /[ぁ-ヿ]/g,
  zh: /[的一是不了在有人我你他这這个個们們中来來上大为為和到以时時要出会會可也对對生能得下过過后後开開始关關游遊戏戲设設置定退返回确確取消选選择擇继繼续續保存加级級金币幣好用新文，。！？]/g,
};

/** Whether `text`, a whole column, could have been written in one of `languages`. */
function isPlausible(text: string, languages: string[]): boolean {
  const letters = languages.map((language) => ALPHABETS[language] ?? '').join('');
  if (new RegExp(`[^${PUNCTUATION}${letters}]`, 'iu').test(text)) return false;
  // What a wrong page makes of a word: a capital, or a sign, between its letters.
  if (/\p{Ll}(?![A-Z])\p{Lu}|[a-z][‘“”„«»•€£©®™°×][a-z]/u.test(text)) return false;
  const han = text.match(/[一-鿿]/g)?.length ?? 0;
  return (
    han === 0 ||
    languages.some((language) => language in COMMONEST && (text.match(COMMONEST[language])?.length ?? 0) >= han / 6)
  );
}

interface Content {
  readonly locales: readonly string[];
  readonly entries: readonly TableEntry[];
}

function columnOf({ entries }: Content, locale: string): string {
  return entries.map((entry) => entry.translations[locale] ?? '').join('\n');
}

function makesSense(content: Content): boolean {
  const languages = content.locales.map((locale) => locale.split('-')[0]);
  const names = content.entries.map(({ key = '', source = '', context = '' }) => `${key}\n${source}\n${context}`);
  return (
    content.locales.every((locale, at) => isPlausible(columnOf(content, locale), [languages[at]])) &&
    isPlausible(names.join('\n'), ['en', ...languages])
  );
}

/** Reads a file that is not Unicode, if every code page in which its columns fit their languages gives the same text. */
export function detectCodePage(bytes: Uint8Array, read: (text: string) => Content): Decoded {
  const seen = new Set<string>();
  const fitting: (Decoded & { content: Content })[] = [];
  let complaint: BadTable | undefined;
  let mostLocales = -1;
  for (const encoding of CODE_PAGES.split(' ').filter(encodingNamed)) {
    const text = decodeAs(bytes, encoding);
    if (text === null || /[\x80-\x9f]/.test(text) || seen.has(text)) continue;
    seen.add(text);
    try {
      const content = read(text);
      mostLocales = Math.max(mostLocales, content.locales.length);
      if (makesSense(content)) fitting.push({ text, encoding, content });
    } catch (thrown) {
      if (!(thrown instanceof BadTable)) throw thrown;
      complaint ??= thrown;
    }
  }
  // A page that garbles a header such as "Français" makes notes of its column, which then fits for the wrong reason.
  const best = fitting.filter(({ content }) => content.locales.length === mostLocales);
  const damage = describeDamage(bytes, 'utf-8');
  if (best.length !== 1) {
    const doubt =
      best.length > 1
        ? `it could be ${best.map(({ encoding }) => encoding).join(' or ')}`
        : 'its code page cannot be told';
    const also =
      mostLocales < 0 && complaint ? `. Besides, it ${complaint.problem.replace(/^(?!has|is)/, 'fails since ')}` : '';
    throw new BadTable(
      `${damage}, and ${doubt}; save the file as UTF-8, or name its encoding, such as "windows-1252"${also}`,
    );
  }
  const [{ text, encoding, content }] = best;
  const lost = content.locales.find(
    (locale) => !/^en\b/.test(locale) && /\?{3}|\p{L}\?\p{Ll}|^\?\?$/mu.test(columnOf(content, locale)),
  );
  if (lost) {
    throw new BadTable(
      `was saved in the encoding ${encoding}, which seems to have turned letters of "${lost}" into "?"; ` +
        'save the original as UTF-8, or name the encoding to read it as it is',
    );
  }
  return { text, encoding };
}
