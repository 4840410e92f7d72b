// The controls that show what each choice looks like.
import { html, type TemplateResult } from 'lit';
import { getAt, parsePath } from '../../core/figure/path.js';
import type { Attributes } from '../../core/figure/types.js';
import { msg } from '../../core/i18n/locale.js';
import { SYMBOL_NAMES, symbolOf } from '../../core/scene/symbols.js';
import { loadPartsFor } from '../../entries/index.js';
import { styles } from '../../input/styles-directive.js';
import { outline } from '../icons.js';
import { retype } from '../state/retyping.js';
import { chartsOf, kindOf, type OfferedChart } from '../state/trace-types.js';
import { symbolLabel } from '../words.js';
import type { Control, View } from './control.js';
import { gallery, type Picture } from './gallery.js';

const stroke = (d: string, dash = 'none', fill = ''): TemplateResult =>
  html`<svg class="sample" viewBox="0 0 40 16" aria-hidden="true">
    <path d=${d} stroke-dasharray=${dash} />
    <path class="solid" d=${fill} />
  </svg>`;

type Entry = [value: unknown, label: string, picture: TemplateResult];

/** A gallery of the entries that the schema allows. A label that is a marked text is translated. */
function listed(view: View, entries: Entry[], columns: number): TemplateResult {
  const {
    field: { value, attribute },
    t: lookUp,
  } = view;
  const options = entries
    .filter(([each]) => attribute?.values?.includes(each) ?? true)
    .map(([each, label, picture]) => ({ value: each, label: lookUp(label), picture }));
  const chosen = options.find((option) => option.value === value) ?? {
    value,
    label: `${value ?? ''}`,
    picture: html``,
  };
  return gallery(view, { options: () => options, chosen, columns, captions: true });
}

const DASHES: [string, string, string][] = [
  ['solid', msg('Solid'), 'none'],
  ['dot', msg('Dotted'), '2 3'],
  ['dash', msg('Dashed'), '6 4'],
  ['longdash', msg('Long dashes'), '11 4'],
  ['dashdot', msg('Dash and dot'), '6 3 2 3'],
  ['longdashdot', msg('Long dash and dot'), '11 3 2 3'],
];

export const dash: Control = (view) =>
  listed(
    view,
    DASHES.map(([value, label, lengths]) => [value, label, stroke('M0 8h40', lengths)]),
    3,
  );

const LINE_SHAPES = [
  ['linear', msg('Linear'), 'M2 14L20 2l18 9'],
  ['spline', msg('Smooth'), 'M2 14Q12 2 20 2t18 9'],
  ['hspline', msg('Smooth'), 'M2 14C20 14 20 2 38 2'],
  ['hv', '→↑', 'M2 14h18V2h18v9'],
  ['vh', '↑→', 'M2 14V2h18v9h18'],
  ['hvh', '→↑→', 'M2 14h9V2h18v9h9'],
  ['vhv', '↑→↑', 'M2 14V8h18V2v4h18v5'],
];

export const lineShape: Control = (view) =>
  listed(
    view,
    LINE_SHAPES.map(([value, label, d]) => [value, label, stroke(d)]),
    3,
  );

/** By Plotly's number. */
const ARROWHEADS = [
  '',
  'M30 2v12l6-6z',
  'M26 3v10l11-5z',
  'M25 2l5 6-5 6 13-6z',
  'M28 3l5 5-5 5 2 1.5L37 8l-7-6.5z',
  'M25 3l8 5-8 5 1 1.5L38 8 26 1.5z',
  'M33 4a4 4 0 1 0 .01 0',
  'M29 4h8v8h-8z',
];

export const arrowhead: Control = (view) =>
  listed(
    view,
    ARROWHEADS.map((head, i) => [i, i ? `${i}` : msg('None'), stroke('M2 8h31', 'none', head)]),
    4,
  );

function symbolPicture(value: unknown, { locale }: View): Picture {
  const { name, open, path } = symbolOf(value);
  const picture = html`<svg class="symbol" viewBox="-11 -11 22 22" aria-hidden="true">
    <path class=${open ? '' : 'solid'} d=${path(5.5)} />
  </svg>`;
  return { value: name, label: symbolLabel(name, locale), picture };
}

export const symbol: Control = (view) =>
  gallery(view, {
    options: () => SYMBOL_NAMES.filter((name) => !name.endsWith('-dot')).map((name) => symbolPicture(name, view)),
    chosen: symbolPicture(view.field.value, view),
    columns: 8,
  });

const FAMILIES = [
  '"Open Sans", verdana, arial, sans-serif',
  'system-ui, sans-serif',
  'Arial, sans-serif',
  'Helvetica, sans-serif',
  'Verdana, sans-serif',
  '"Trebuchet MS", sans-serif',
  'Georgia, serif',
  '"Times New Roman", serif',
  '"Courier New", monospace',
];

const familyPicture = (value: unknown): Picture => ({
  value,
  label: `${value ?? ''}`.split(',')[0].replace(/["']/g, ''),
  picture: html`<span class="letters" aria-hidden="true" ${styles({ 'font-family': `${value}` })}>Aa</span>`,
});

/** A font's family, or for a whole font its family, size and colour. */
export const font: Control = (view) => {
  const { field, element } = view;
  if (field.attribute) {
    return gallery(view, {
      options: () => FAMILIES.map(familyPicture),
      chosen: familyPicture(field.value),
      columns: 3,
      captions: true,
    });
  }
  return html`<plot-field attr="${element.attr}.family" label="Font"></plot-field>
    <plot-field attr="${element.attr}.size" label="Font size" unit="px"></plot-field>
    <plot-field attr="${element.attr}.color" label="Font colour"></plot-field>`;
};

export const traceType: Control = (view) => {
  const { field, t: lookUp } = view;
  const { figure, resolved, plugins } = field.session;
  const traceOf = (path: string): string => path.replace(/\.type$/, '');
  const owner = traceOf(field.paths[0]);
  const kind = kindOf(plugins, { ...(getAt(resolved, owner) as Attributes), ...(getAt(figure, owner) as Attributes) });
  const charts = chartsOf(plugins);
  const options = charts.map(({ id, label, icon }) => ({ value: id, label: lookUp(label), picture: outline(icon) }));
  function choose(chart: OfferedChart): void {
    const { type } = chart;
    const indices = field.paths.map((path) => parsePath(path)[1] as number);
    // The field may be gone by the time that the type's code has come, and so may its trace.
    const { session } = field;
    const edit = (): void => indices.forEach((index) => session.figure.data?.[index] && retype(session, index, chart));
    // Only the type's own code knows where the columns go.
    const types = [type, ...field.paths.map((path) => getAt(field.session.figure, path))];
    const loading = loadPartsFor({ data: types.map((each) => ({ type: each })) });
    if (loading)
      loading
        .then(field.session.refresh)
        .then(edit, () => field.refuse(view.t('Could not load “{name}”.', { name: type })));
    else edit();
  }
  return gallery(view, {
    options: () => options,
    chosen: options.find(({ value }) => value === kind) ?? { value: kind, label: kind, picture: html`` },
    columns: 4,
    captions: true,
    choose: (id) => id !== kind && choose(charts.find((chart) => chart.id === id) as OfferedChart),
  });
};
