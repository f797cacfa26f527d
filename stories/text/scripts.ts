import '@fontsource-variable/noto-sans-jp/wght.css';
import '@fontsource-variable/noto-sans-kr/wght.css';
import '@fontsource-variable/noto-sans-sc/wght.css';
import '@fontsource/inter/400-italic.css';
import '@fontsource/inter/400.css';
import '@fontsource/inter/700.css';
// The whole file, since Chromium draws nothing from this font's subsets.
import '@fontsource/noto-color-emoji/emoji-400.css';
import '@fontsource/noto-sans-arabic/400.css';
import '@fontsource/noto-sans-devanagari/400.css';
import '@fontsource/noto-sans-hebrew/400.css';
import '@fontsource/noto-sans-thai/400.css';

/** A family list that covers every sample, with no help from the system's fonts. */
export const FAMILY = [
  'Inter',
  '"Noto Sans Arabic"',
  '"Noto Sans Hebrew"',
  '"Noto Sans Thai"',
  '"Noto Sans Devanagari"',
  '"Noto Color Emoji"',
  '"Noto Sans SC Variable"',
  '"Noto Sans JP Variable"',
  '"Noto Sans KR Variable"',
].join(', ');

export interface Sample {
  name: string;
  dir: 'ltr' | 'rtl';
  text: string;
}

/** One paragraph for each script. */
export const SAMPLES: Sample[] = [
  {
    name: 'Latin',
    dir: 'ltr',
    text: 'AVAST, traveller! Take the well-worn road to Yarrow’s Tower (about 1,200 paces), and offer the officer 35% of your fine wool. “Why?” you ask — he’ll tell you.',
  },
  {
    name: 'Cyrillic',
    dir: 'ltr',
    text: 'Кузнец ждёт тебя у северных ворот. Принеси ему 12 слитков железа и какой-нибудь уголь — тогда он выкует меч «Утренняя звезда» ещё до заката.',
  },
  {
    name: 'Chinese',
    dir: 'ltr',
    text: '铁匠在北门等你。带上12块铁锭和一些木炭，他就会在日落之前为你打造名剑“晨星”。路上小心：森林里有狼、强盗，还有迷路的商人！',
  },
  {
    name: 'Japanese',
    dir: 'ltr',
    text: '鍛冶屋が北の門で待っています。鉄のインゴットを12個持っていけば、日暮れまでに名剣「モーニングスター」を作ってくれるでしょう。ちょっと急いで！',
  },
  {
    name: 'Korean',
    dir: 'ltr',
    text: '대장장이가 북쪽 문에서 기다리고 있습니다. 철 주괴 12개와 숯을 가져가면, 해가 지기 전에 명검 ‘샛별’을 만들어 줄 것입니다.',
  },
  {
    name: 'Thai',
    dir: 'ltr',
    text: 'ช่างตีเหล็กกำลังรอคุณอยู่ที่ประตูทางทิศเหนือ นำแท่งเหล็ก 12 แท่งและถ่านไปให้เขา แล้วเขาจะตีดาบเล่มใหม่ให้คุณก่อนพระอาทิตย์ตกดิน',
  },
  {
    name: 'Arabic',
    dir: 'rtl',
    text: 'الحدّاد ينتظرك عند البوابة الشمالية. أحضر له 12 سبيكة من الحديد وبعض الفحم، وسيصنع لك سيف «نجمة الصباح» قبل غروب الشمس.',
  },
  {
    name: 'Hebrew',
    dir: 'rtl',
    text: 'הנפח מחכה לך בשער הצפוני עד השעה 18:30. הבא לו 12 מטילי ברזל ו-250 מטבעות (או 3 אבני חן), והוא יחשל לך חרב חדשה לפני השקיעה.',
  },
  {
    name: 'Devanagari',
    dir: 'ltr',
    text: 'लोहार उत्तरी द्वार पर आपकी प्रतीक्षा कर रहा है। उसे लोहे की 12 सिल्लियाँ और थोड़ा कोयला दीजिए, तो वह सूर्यास्त से पहले नई तलवार बना देगा।',
  },
  {
    name: 'Emoji',
    dir: 'ltr',
    text: 'Raid at nine 🐉🔥 bring potions 🧪🧪🧪 and snacks 🍕! The whole family 👨‍👩‍👧‍👦 is in 👍🏽, even the wizard 🧙‍♀️ from 🇯🇵. Good luck 🍀🎉',
  },
];

/** Fetches the font files that the samples need. A HUD needs no such wait, but a screenshot or a comparison does. */
export async function loadSampleFonts(): Promise<void> {
  await document.fonts.load(`16px ${FAMILY}`, SAMPLES.map((sample) => sample.text).join(''));
}
