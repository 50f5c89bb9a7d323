// The words that people put around a date and that `Intl` never prints. None changes the meaning:
// `before`, `until` and `from` have no place here.

import {
  ALSO_A_UNIT,
  AM_HOURS,
  type Entry,
  entriesOf,
  ONLY_A_UNIT,
  PM_HOURS,
  periodEntries,
  type Role,
} from './words.ts';

/** After a number, `unit` is most often a length of time, and `hourOrUnit` may be one. */
type Sense = 'am' | 'pm' | 'evening' | 'noon' | 'midnight' | 'unit' | 'hourOrUnit';

/** Lists of words by their part. A number stands for that month. */
type Words = Partial<Record<Role | Sense | number, string>>;

const EVERYWHERE: Words = {
  timeLead: '@',
  dateLead: 'in',
  filler: 'day dated',
  hourMark: "o'clock",
  hourOrUnit: 'h',
  unit: 'hr hrs hours',
  minuteMark: 'min',
  secondMark: 's',
  am: 'in_the_morning',
  pm: 'in_the_afternoon',
  evening: 'in_the_evening',
  noon: 'noon midday',
  midnight: 'midnight',
};

// biome-ignore format: a line for each language
const BY_LANGUAGE: Record<string, Words> = {
  ar: { filler: 'في يوم عام سنة بتاريخ الموافق', timeLead: 'الساعة في_الساعة عند_الساعة في_تمام_الساعة', am: 'صباحا', pm: 'مساء مساءا', 4: 'ابريل', 8: 'اغسطس', 10: 'اكتوبر' },
  bn: { filler: 'তারিখ', closingFiller: 'তারিখে সাল সালে সালের ইং', dayMark: 'ই শে লা রা ঠা', hourOrUnit: 'টা টায়' },
  de: { filler: 'den dem der im', timeLead: 'um', hourMark: 'Uhr', 3: 'Mrz Maerz', noon: 'Mittag', midnight: 'Mitternacht' },
  es: { dateLead: 'en', filler: 'el del día año', timeLead: 'a_las a_la', hourOrUnit: 'horas hs', 3: 'mzo', 9: 'setiembre', noon: 'mediodía al_mediodía', midnight: 'medianoche a_medianoche' },
  fa: { filler: 'در روز سال تاریخ', timeLead: 'ساعت در_ساعت' },
  fr: { dateLead: 'en', filler: 'le ce', timeLead: 'à', hourOrUnit: 'heures heure', noon: 'midi', midnight: 'minuit' },
  hi: { filler: 'दिनांक तारीख सन् सन', closingFiller: 'को', hourMark: 'बजे', 2: 'फरवरी', 9: 'सितम्बर', 10: 'अक्तूबर', 11: 'नवम्बर', 12: 'दिसम्बर' },
  id: { filler: 'pada hari tanggal tgl tahun', timeLead: 'pukul pkl jam pada_pukul', 8: 'Agt Ags' },
  it: { filler: "il l' del di nel giorno", timeLead: 'alle ore alle_ore', noon: 'mezzogiorno a_mezzogiorno', midnight: 'mezzanotte a_mezzanotte' },
  ja: { filler: 'の', closingFiller: 'に 付 曜', noon: '正午' },
  ko: { closingFiller: '에 자', noon: '정오', midnight: '자정' },
  mr: { filler: 'दिनांक दि', closingFiller: 'रोजी ला', hourMark: 'वाजता' },
  nl: { filler: 'op', timeLead: 'om', hourOrUnit: 'uur u', dayMark: 'e ste' },
  pl: { filler: 'dnia dn w we', closingFiller: 'r roku', timeLead: 'o godz o_godz o_godzinie' },
  pt: { dateLead: 'em', filler: 'no na dia do', timeLead: 'às', hourOrUnit: 'horas hs', noon: 'meio-dia ao_meio-dia', midnight: 'meia-noite à_meia-noite' },
  ru: { filler: 'во', closingFiller: 'г год года году', timeLead: 'в', dayMark: '-го -е -ое', hourOrUnit: 'ч час часа часов', minuteMark: 'мин минут минуты', noon: 'полдень', midnight: 'полночь' },
  sw: { filler: 'tarehe mwaka mnamo' },
  ta: { closingFiller: 'அன்று தேதி', dayMark: 'ஆம்_தேதி', hourOrUnit: 'மணி மணிக்கு' },
  te: { closingFiller: 'న నాడు తేదీ తేదీన', hourMark: 'గంటలకు' },
  th: { filler: 'เมื่อ วันที่ เมื่อวันที่', timeLead: 'เวลา' },
  tr: { closingFiller: "günü tarihinde tarihli 'de 'da 'te 'ta", timeLead: 'saat' },
  uk: { filler: 'у в', closingFiller: 'р рік року році', timeLead: 'о об', hourOrUnit: 'год', minuteMark: 'хв', dayMark: '-го' },
  ur: { filler: 'بروز مورخہ', closingFiller: 'کو ء', hourMark: 'بجے' },
  vi: { filler: 'vào ngày năm', timeLead: 'lúc vào_lúc', hourOrUnit: 'giờ g', minuteMark: 'phút' },
  zh: { filler: '于 於 在 的', closingFiller: '整', noon: '正午' },
};

function entriesIn(words: Words = {}): Entry[] {
  return Object.entries(words).flatMap(([key, list = '']) => {
    if (Number(key)) return entriesOf(list, 'month', Number(key));
    if (key === 'am' || key === 'pm')
      return periodEntries(list, 'period', key === 'am' ? AM_HOURS : PM_HOURS);
    // Twelve in the evening is no noon, and may be on either day.
    if (key === 'evening') return periodEntries(list, 'period', PM_HOURS.slice(1));
    if (key === 'unit') return entriesOf(list, 'hourMark', ONLY_A_UNIT);
    if (key === 'hourOrUnit') return entriesOf(list, 'hourMark', ALSO_A_UNIT);
    if (key !== 'noon' && key !== 'midnight') return entriesOf(list, key as Role);
    // The word is a time by itself, and a day period in `12 noon`.
    const hour = key === 'noon' ? 12 : 0;
    return [...entriesOf(list, 'namedTime', hour), ...entriesOf(list, 'period', hour)];
  });
}

/** The small words of a language, given by its code, and those known under every locale. */
export function smallEntries(language = ''): Entry[] {
  return [...entriesIn(BY_LANGUAGE[language]), ...entriesIn(EVERYWHERE)];
}

/** People in South Asia put the day period before the time, where `Intl` may print it after. */
export function withLeadingPeriods(entries: readonly Entry[]): Entry[] {
  // A word of three characters or more in a script with no capitals: Arabic `م` is too short.
  const mayLead = (word: string) => /\p{Lo}../u.test(word);
  return entries.map(([word, role, value = 0]) => [
    word,
    role === 'period' && mayLead(word) ? 'leadingPeriod' : role,
    value,
  ]);
}
