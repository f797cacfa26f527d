/** Languages that games are often translated into. Only these are known by names other than their English one. */
const COMMON =
  'ar bg bn ca cs da de el en es et eu fa fi fil fr gl he hi hr hu id is it ja ka kk ko lt lv ms nb nl no pl pt ro ru ' +
  'sk sl sr sv sw ta th tr uk ur vi zh';

/** A list of our own, because engines know different languages, and "Tag", "New" and "Alt" are all ISO 639 codes. */
const RARER =
  'af ak am an as ast az ba be bo br bs ce ceb ckb co cv cy dv dz eo fo fy ga gd gn gu ha haw hmn ht hy ia ie ig io ' +
  'iu jbo jv kab km kn kok ku kw ky la lb ln lo mg mi mk ml mn mr mt my nds ne nn ny oc om or pa ps qu rm rw sa sc ' +
  'sco sd se si sm sn so sq st su szl te tg ti tk tlh tn to tok tt ug uz wo xh yi yo yue zu';

const REGIONAL =
  'de-AT de-CH de-DE en-AU en-CA en-GB en-US es-419 es-ES es-MX fr-CA fr-FR nl-BE pt-BR pt-PT sr-Cyrl sr-Latn ' +
  'zh-CN zh-HK zh-Hans zh-Hant zh-TW';

/** Languages in which a team may have written all its headers. */
const WORKING = 'de es fr it ja ko pl pt ru tr zh zh-Hant';

/** Names from Steam, from engines and from habit, which CLDR lacks. */
const NICKNAMES: Record<string, string> = {
  'zh-Hans': 'schinese,chs,cn,简体,简中,中文简体',
  'zh-Hant': 'tchinese,cht,tw,繁體,繁体,繁中,中文繁體,中文繁体,正體中文',
  'pt-BR': 'brazilian,ptbr,portuguese brazilian,portugues brasileiro',
  'es-419': 'latam,spanish latam,espanol latam',
  ja: 'jp,日文',
  ko: 'kr,koreana,韩文,韓文',
  en: '英文',
  uk: 'ua',
  cs: 'cz',
  da: 'dk',
  el: 'gr',
  fa: 'farsi',
  fil: 'tagalog',
  bn: 'bengali',
  id: 'bahasa indonesia,indonesia',
  ms: 'bahasa melayu',
  nb: 'bokmal',
  nn: 'nynorsk',
};

export function isLanguage(subtag: string): boolean {
  return ` ${COMMON} ${RARER} `.includes(` ${subtag} `);
}

/** The same for "Chinese (Simplified)", "Simplified Chinese" and "ChineseSimplified". */
function fingerprint(name: string): string {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  const words = spaced
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.sort().join(' ') ?? '';
}

type Names = [code: string, name: string | undefined][];

function namesIn(language: string, codes: string[]): Names {
  return (['standard', 'dialect'] as const).flatMap((languageDisplay) => {
    const names = new Intl.DisplayNames([language, 'en'], { type: 'language', languageDisplay, fallback: 'none' });
    return codes.map((code): Names[0] => [code, names.of(code)]);
  });
}

/** Loading names takes milliseconds, so it waits for a header that needs them. */
function lazyIndex(load: () => Names): (name: string) => string | undefined {
  let codes: Map<string, string> | undefined;
  return (name) => {
    // Reversed, so that the first of two equal names wins.
    codes ??= new Map(
      load()
        .flatMap(([code, name]) => (name ? [[fingerprint(name), code] as const] : []))
        .reverse(),
    );
    return codes.get(fingerprint(name));
  };
}

const byEnglishName = /* @__PURE__ */ lazyIndex(() => [
  ...Object.entries(NICKNAMES).flatMap(([code, names]) => names.split(',').map((name): Names[0] => [code, name])),
  ...namesIn('en', `${COMMON} ${RARER} ${REGIONAL}`.split(' ')),
]);

const byOtherName = /* @__PURE__ */ lazyIndex(() => {
  const codes = `${COMMON} ${REGIONAL}`.split(' ');
  return [
    ...codes.flatMap((code) => namesIn(code, [code])),
    ...WORKING.split(' ').flatMap((language) => namesIn(language, codes)),
  ];
});

const regionByName = /* @__PURE__ */ lazyIndex(() => {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const known = letters.flatMap((a) => letters.map((b) => a + b)).filter((code) => names.of(code));
  return known.flatMap((code): Names => [
    [code, code],
    [code, names.of(code)],
  ]);
});

/** The locale that is called `name`: "German", "Deutsch", "Portuguese (Brazil)", "English (UK)". */
export function localeNamed(name: string): string | null {
  const whole = byEnglishName(name) ?? byOtherName(name);
  if (whole) return whole;
  const parts = /^([^(_-]+)[(_-]([^()]+)\)?$/.exec(name);
  const language = parts && (byEnglishName(parts[1]) ?? byOtherName(parts[1]));
  const region = language && regionByName(parts[2]);
  return region ? new Intl.Locale(language, { region }).toString() : null;
}

/** What `locale` is called in `language`: "Portuguese (Brazil)". */
export function nameOfLocale(locale: string, language: string): string {
  const { baseName } = new Intl.Locale(locale);
  return new Intl.DisplayNames([language, 'en'], { type: 'language', languageDisplay: 'standard' }).of(baseName)!;
}
