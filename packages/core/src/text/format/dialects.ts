// The patterns of other libraries: how each is split, and which of their tokens write the same text
// as one of ours.

export interface Dialect {
  /** Matches each piece of a pattern: a `token`, `quoted` text, or other text. */
  readonly piece: RegExp;
  /** Their tokens, with spaces between them, by our pattern for the same text. */
  readonly tokens: Readonly<Record<string, string>>;
  /** What to do about a token that we lack, by its first letter. */
  readonly remedies: Readonly<Record<string, string>>;
  /** Their tokens for the year of an ISO week and of a locale's week. */
  readonly weekYears: string;
}

const PRESET = 'use display for a locale’s own form';

// biome-ignore format: a line for each field
export const DATE_FNS: Dialect = {
  // A doubled quote is a quote, inside quoted text or out of it.
  piece: /(?<token>[yYQqMLwIdDecihHKkms]o|([A-Za-z])\2*)|''|'(?<quoted>(?:''|[^'])*)'?|./gs,
  tokens: {
    YYYY: 'y yyy yyyy u uuuu', YY: 'yy',
    GGGG: 'R RRRR', gggg: 'Y YYYY',
    Q: 'Q q', '0Q': 'QQ qq', '[Q]Q': 'QQQ qqq',
    M: 'M L', MM: 'MM LL', MMM: 'MMM LLL', MMMM: 'MMMM LLLL',
    W: 'I', WW: 'II', w: 'w', ww: 'ww',
    D: 'd', DD: 'dd', Do: 'do',
    ddd: 'E EE EEE eee ccc iii', dddd: 'EEEE eeee cccc iiii',
    A: 'a aa', a: 'aaa',
    H: 'H', HH: 'HH', h: 'h', hh: 'hh', m: 'm', mm: 'mm', s: 's', ss: 'ss',
    S: 'S', SS: 'SS', SSS: 'SSS', SSSS: 'SSSS', SSSSS: 'SSSSS', SSSSSS: 'SSSSSS',
    SSSSSSS: 'SSSSSSS', SSSSSSSS: 'SSSSSSSS', SSSSSSSSS: 'SSSSSSSSS',
    Z: 'xxx xxxxx', ZZ: 'xx xxxx', '[GMT]Z': 'OOOO zzzz',
    X: 't', x: 'T',
  },
  remedies: {
    Pp: PRESET,
    yYuR: 'use yyyy or yy for the year',
    Qq: 'use Q or QQQ for the quarter',
    ML: 'use M, MM, MMM or MMMM for the month',
    wI: 'use w, ww, I or II for the week',
    dD: 'use d or dd for the day of the month, or call dayOfYear',
    Eeci: 'use EEE or EEEE for the weekday, or call dayOfWeek for its number',
    abB: 'use a for AM and PM, or aaa for am and pm',
    hHkK: 'use H or HH for 0 to 23, or h or hh for 1 to 12',
    Xx: 'use xxx or xx for the offset, which write zero as +00:00 or +0000 and never as Z',
    Oz: 'use OOOO for GMT+05:30, or add z or zzz to the translated pattern for the zone’s name',
  },
  weekYears: 'RRRR beside I, or YYYY beside w',
};

// biome-ignore format: a line for each field
export const LUXON: Dialect = {
  // A doubled quote is a quote only outside quoted text.
  piece: /(?<token>([A-Za-z])\2*)|''|'(?<quoted>[^']*)'?|./gs,
  tokens: {
    YYYY: 'y yyyy', YY: 'yy',
    GGGG: 'kkkk', gggg: 'iiii',
    Q: 'q', '0Q': 'qq',
    M: 'M L', MM: 'MM LL', MMM: 'MMM LLL', MMMM: 'MMMM LLLL',
    W: 'W', WW: 'WW', w: 'n', ww: 'nn',
    D: 'd', DD: 'dd',
    ddd: 'EEE ccc', dddd: 'EEEE cccc',
    A: 'a',
    H: 'H', HH: 'HH', h: 'h', hh: 'hh', m: 'm', mm: 'mm', s: 's', ss: 'ss',
    S: 'uuu', SS: 'uu', SSS: 'u SSS',
    Z: 'ZZ', ZZ: 'ZZZ', z: 'ZZZZ', zzz: 'ZZZZZ',
    X: 'X', x: 'x',
  },
  remedies: {
    DtTfF: PRESET,
    yYki: 'use yyyy or yy for the year, and kkkk or iiii for the year of a week',
    ML: 'use M, MM, MMM or MMMM for the month',
    o: 'call dayOfYear',
    Ec: 'use EEE or EEEE for the weekday, or call dayOfWeek for its number',
    S: 'use SSS for milliseconds',
    Zz: 'use ZZ or ZZZ for the offset, and ZZZZ or ZZZZZ for the zone’s name',
  },
  weekYears: 'kkkk beside W, or iiii beside n',
};
