// Which families stand in for others, on Linux, macOS and Windows.

const list = (names: string): string[] => names.split(', ');

const SANS = list('arial, liberation sans, arimo, helvetica, nimbus sans');
const SERIF = list('times new roman, liberation serif, tinos, times, nimbus roman');
const COURIER = list('courier new, liberation mono, cousine, courier');
const ANY_SANS = [...SANS, ...list('noto sans, dejavu sans')];

/** What browsers use for a list of which the machine has no family. */
export const STANDARD = [...SERIF, ...list('noto serif, dejavu serif')];

/** For a generic name, what browsers take it to mean. For a real one, the families with the same widths. */
const STAND_INS = new Map([
  ['sans-serif', ANY_SANS],
  ['serif', STANDARD],
  ['monospace', [...list('dejavu sans mono, menlo, consolas, noto sans mono'), ...COURIER]],
  ['system-ui', [...list('segoe ui, helvetica neue, noto sans'), ...ANY_SANS]],
  ['arial', SANS],
  ['helvetica', SANS],
  ['times new roman', SERIF],
  ['times', SERIF],
  ['courier new', COURIER],
  ['courier', COURIER],
  ['calibri', ['carlito']],
  ['cambria', ['caladea']],
]);

/** The families to try for one name of a CSS font list, in order. */
export const familiesFor = (name: string): string[] => [name, ...(STAND_INS.get(name) ?? [])];

export const namesIn = (families: string): string[] =>
  families
    .split(',')
    .map((name) => name.replace(/["']/g, '').trim().replace(/\s+/g, ' ').toLowerCase())
    .filter(Boolean);

/** Han characters have other shapes in each of these. */
const HAN: [language: RegExp, families: string[]][] = [
  [/^ja/, list('noto sans cjk jp, noto sans jp, hiragino sans, yu gothic, meiryo')],
  [/^zh(?!-(Hant|TW|HK|MO))/, list('noto sans cjk sc, noto sans sc, pingfang sc, hiragino sans gb, microsoft yahei')],
  [/^zh/, list('noto sans cjk tc, noto sans tc, pingfang tc, microsoft jhenghei')],
  [/^ko/, list('noto sans cjk kr, noto sans kr, apple sd gothic neo, malgun gothic')],
];
const EMOJI = list('noto color emoji, apple color emoji, segoe ui emoji');
const WIDE_RANGING = list('noto sans, dejavu sans, segoe ui, arial');

/** Where to look first for a character that none of a text's own families has. */
export function fallbacksFor(character: string, language: string): string[] {
  const own = HAN.find(([pattern]) => pattern.test(language))?.[1] ?? [];
  const emoji = /\p{Emoji_Presentation}|\ufe0f/u.test(character) ? EMOJI : [];
  return [...emoji, ...WIDE_RANGING, ...own, ...HAN.flatMap(([, families]) => families)];
}
