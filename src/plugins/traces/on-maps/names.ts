// Which country or state a name or a code stands for.
import countries from '../../coordinates/earth/packaged/countries.js';

/** Names in wide use beside the standard ones: those of the World Bank, the UN and Natural Earth, and former ones. */
const VARIANTS: Record<string, string> = {
  ARE: 'Emirates',
  BIH: 'Bosnia|Bosnia and Herz.',
  BRN: 'Brunei',
  CAF: 'Central African Rep.|CAR',
  CHN: 'Mainland China|PRC',
  COD: 'Congo, Dem. Rep.|DR Congo|DRC|Congo-Kinshasa|Zaire|Congo, Democratic Republic|Democratic Congo',
  COG: 'Congo, Rep.|Congo-Brazzaville',
  CPV: 'Cabo Verde|Cape Verde',
  FLK: 'Falklands|Falkland Is.|Falkland Islands (Islas Malvinas)',
  FSM: 'Micronesia|Micronesia, Fed. Sts.',
  GBR: 'Britain|United Kingdom of Great Britain and Northern Ireland',
  GNQ: 'Eq. Guinea',
  HKG: 'Hong Kong, China',
  KGZ: 'Kyrgyz Republic',
  KOR: 'Korea|Korea, Rep.|S. Korea',
  LAO: 'Laos|Lao PDR',
  MAC: 'Macau|Macao, China',
  MKD: 'Macedonia|Macedonia, FYR|FYROM|Former Yugoslav Republic of Macedonia',
  MMR: 'Burma',
  NLD: 'Holland',
  PRK: "Korea, Dem. Rep.|Korea, Dem. People's Rep.|Democratic People's Republic of Korea|DPRK|N. Korea",
  PSE: 'West Bank and Gaza|West Bank|Gaza Strip',
  SLB: 'Solomon Is.',
  SSD: 'S. Sudan',
  SVK: 'Slovak Republic',
  SWZ: 'Swaziland',
  SYR: 'Syria',
  TLS: 'East Timor|Timor',
  USA: 'America',
  VAT: 'Vatican|Holy See',
  VEN: 'Venezuela, RB',
  VNM: 'Viet Nam',
  ESH: 'W. Sahara',
};

const STATES =
  'AL Alabama|AK Alaska|AZ Arizona|AR Arkansas|CA California|CO Colorado|CT Connecticut|DE Delaware|DC District of Columbia|' +
  'DC Washington DC|FL Florida|GA Georgia|HI Hawaii|ID Idaho|IL Illinois|IN Indiana|IA Iowa|KS Kansas|KY Kentucky|' +
  'LA Louisiana|ME Maine|MD Maryland|MA Massachusetts|MI Michigan|MN Minnesota|MS Mississippi|MO Missouri|MT Montana|' +
  'NE Nebraska|NV Nevada|NH New Hampshire|NJ New Jersey|NM New Mexico|NY New York|NC North Carolina|ND North Dakota|OH Ohio|' +
  'OK Oklahoma|OR Oregon|PA Pennsylvania|RI Rhode Island|SC South Carolina|SD South Dakota|TN Tennessee|TX Texas|UT Utah|' +
  'VT Vermont|VA Virginia|WA Washington|WV West Virginia|WI Wisconsin|WY Wyoming';

/** Words that say what kind of state a country is, and that its short name does without. */
const TITLES =
  /\b(republic|rep|democratic|dem|peoples|islamic|federal|federative|plurinational|bolivarian|socialist|arab|state|kingdom|principality|commonwealth|sultanate)\b/g;

/** The words of a name, without case, accents, punctuation and the little words that come and go. */
const wordsOf = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f.'’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .replace(/\bst\b/g, 'saint')
    .replace(/\b(the|of|and)\b/g, '');

/** 'Korea, South' is 'South Korea', so the order of the words does not count. */
const keyOf = (words: string): string => words.split(' ').sort().join('');

const ROWS = countries.split('\n').map((line) => line.split('|'));
const CODES = new Set(ROWS.map(([code]) => code));

function namesIn(language: string): [code: string, name: string][] {
  try {
    return (['long', 'short'] as const).flatMap((style) => {
      const names = new Intl.DisplayNames([language], { type: 'region', style, fallback: 'none' });
      return ROWS.map(([code, short]): [string, string] => [code, names.of(short) ?? '']);
    });
  } catch {
    // An app may call its own language by a name that is no language tag.
    return [];
  }
}

const tables = new Map<string, Map<string, string>>();

/** Where two countries have one name, the later of these wins. */
function tableFor(language: string): Map<string, string> {
  const named = (code: string, names: string[]): string[][] => names.map((name) => [code, name]);
  const entries = [
    ...ROWS.flatMap(([code, ...names]) => named(code, [code, ...names])),
    ...namesIn('en'),
    ...Object.entries(VARIANTS).flatMap(([code, names]) => named(code, names.split('|'))),
    ['COG', 'Congo'],
    ...(language.startsWith('en') ? [] : namesIn(language)),
  ];
  const table = new Map(entries.map(([code, name]) => [keyOf(wordsOf(name)), code]));
  table.delete('');
  return table;
}

/** The ISO-3 code of a country by its name in English or in a language. */
export function countryNamed(name: string, language: string): string | undefined {
  if (!tables.has(language)) tables.set(language, tableFor(language));
  const table = tables.get(language) as Map<string, string>;
  const words = wordsOf(name);
  // Without their titles, the two Congos and the two Koreas could not be told apart.
  const short = /congo|korea|china/.test(words) ? words : words.replace(TITLES, '');
  return table.get(keyOf(words)) ?? table.get(keyOf(short));
}

export function countryCoded(code: string): string | undefined {
  const upper = code.trim().toUpperCase();
  return CODES.has(upper) ? upper : undefined;
}

const STATE_CODES = new Map(
  STATES.split('|').flatMap((state) => {
    const code = state.slice(0, 2);
    return [code, state.slice(3)].map((name) => [keyOf(wordsOf(name)), code]);
  }),
);

/** The postal code of a US state by that code or by its name. */
export const stateNamed = (name: string): string | undefined => STATE_CODES.get(keyOf(wordsOf(name)));
