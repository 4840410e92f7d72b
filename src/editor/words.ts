// What the editor calls the values of attributes.
import { type Locale, msg } from '../core/i18n/locale.js';

const WORDS = new Map(
  Object.entries({
    '': msg('None'),
    none: msg('None'),
    snap: msg('Auto'),
    perpendicular: msg('Within its column'),
    freeform: msg('Free'),
    fixed: msg('Fixed'),
    forward: msg('Normal'),
    backward: msg('Reversed'),
    hspline: msg('Smooth'),
    false: msg('Off'),
    true: msg('On'),
    auto: msg('Auto'),
    '-': msg('Auto'),
    all: msg('All'),
    normal: msg('Normal'),
    reversed: msg('Reversed'),
    left: msg('Left'),
    center: msg('Centre'),
    right: msg('Right'),
    top: msg('Top'),
    middle: msg('Middle'),
    bottom: msg('Bottom'),
    up: msg('Up'),
    down: msg('Down'),
    inside: msg('Inside'),
    outside: msg('Outside'),
    above: msg('Above'),
    below: msg('Below'),
    h: msg('Horizontal'),
    v: msg('Vertical'),
    x: 'X',
    y: 'Y',
    z: 'Z',
    lines: msg('Lines'),
    line: msg('Line'),
    markers: msg('Points'),
    text: msg('Text'),
    name: msg('Name'),
    label: msg('Label'),
    value: msg('Value'),
    number: msg('Number'),
    delta: msg('Change'),
    gauge: msg('Gauge'),
    percent: msg('Percent'),
    fraction: msg('Fraction'),
    'percent total': msg('Percent'),
    'percent root': msg('Percent'),
    probability: msg('Fraction'),
    density: msg('Density'),
    linear: msg('Linear'),
    log: msg('Logarithmic'),
    date: msg('Date'),
    category: msg('Category'),
    ascending: msg('Ascending'),
    descending: msg('Descending'),
    total: msg('Total'),
    remainder: msg('Remainder'),
    trace: msg('Data'),
    data: msg('Data'),
    constant: msg('Value'),
    group: msg('Grouped'),
    stack: msg('Stacked'),
    relative: msg('Relative'),
    overlay: msg('Overlaid'),
    count: msg('Count'),
    sum: msg('Sum'),
    avg: msg('Mean'),
    min: msg('Minimum'),
    max: msg('Maximum'),
    outliers: msg('Outliers'),
    fill: msg('Fill'),
    heatmap: msg('Heatmap'),
    both: msg('Both'),
    positive: msg('Positive'),
    negative: msg('Negative'),
    fast: msg('Fast'),
    best: msg('On'),
    tozeroy: msg('To zero'),
    tonexty: msg('To previous trace'),
    toself: msg('Closed shape'),
    clockwise: msg('Clockwise'),
    counterclockwise: msg('Anticlockwise'),
    closest: msg('Nearest point'),
    unified: msg('Grouped'),
    legendonly: msg('Legend'),
    rect: msg('Rectangle'),
    circle: msg('Circle'),
    angular: msg('Circle'),
    bullet: msg('Bar'),
    path: msg('Path'),
    image: msg('Image'),
    plotly: 'Plotly',
    plotly_white: msg('Light'),
    plotly_dark: msg('Dark'),
    paper: msg('Plot area'),
    pixel: msg('Pixels'),
    free: msg('Free'),
    contain: msg('Fit'),
    stretch: msg('Stretch'),
    dropdown: msg('Drop-down'),
    buttons: msg('Buttons'),
    cube: msg('Cube'),
    manual: msg('Custom'),
  }),
);

/** A value made of known words, such as `top left`, is put together from them. Any other is shown as it is. */
export function wordFor(value: unknown, { t: lookUp }: Locale): string {
  const words = WORDS.has(`${value}`) ? [`${value}`] : `${value}`.split(' ');
  return words.every((word) => WORDS.has(word))
    ? words.map((word) => lookUp(WORDS.get(word) as string)).join(' · ')
    : `${value}`;
}

const SYMBOL_WORDS = new Map(
  Object.entries({
    circle: msg('Circle'),
    square: msg('Square'),
    diamond: msg('Diamond'),
    cross: msg('Cross'),
    triangle: msg('Triangle'),
    pentagon: msg('Pentagon'),
    hexagon: msg('Hexagon'),
    octagon: msg('Octagon'),
    star: msg('Star'),
    hourglass: msg('Hourglass'),
    line: msg('Line'),
    arrow: msg('Arrow'),
    bar: msg('Line'),
    open: msg('Hollow'),
    dot: msg('Dotted'),
    thin: msg('Thin'),
  }),
);
const SYMBOL_SIGNS = new Map(
  'x ×,y Y,hash #,asterisk ✳,hexagram ✡,hexagon2 ⬣,bowtie ⋈,tall ↕,wide ↔,up ↑,down ↓,left ←,right →,ne ↗,se ↘,sw ↙,nw ↖,ew ↔,ns ↕'
    .split(',')
    .map((pair) => pair.split(' ') as [string, string]),
);

/** A marker symbol's name, such as `triangle-up-open`, as a list of words and signs. */
export const symbolLabel = (name: string, { t: lookUp }: Locale): string =>
  name
    .split('-')
    .map((word) => SYMBOL_SIGNS.get(word) ?? lookUp(SYMBOL_WORDS.get(word) ?? word))
    .join(' · ');

/** `X2` for `layout.xaxis2` or `x2`, and a word for a polar axis. */
export function axisLabel(path: string, { t }: Locale): string {
  const [, scene, letter] = /scene(\d*)\.([xyz])axis/.exec(path) ?? [];
  if (letter) return `${letter.toUpperCase()}${scene} (3D)`;
  const [, polar, kind] = /polar(\d*)(?:\.(radial|angular))?/.exec(path) ?? [];
  if (polar === undefined) return path.replace(/^layout\.|axis/g, '').toUpperCase();
  return `${kind === 'radial' ? t('Radius') : kind ? t('Angle') : t('Polar')} ${polar}`.trim();
}
