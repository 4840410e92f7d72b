const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt-BR', 'ru', 'ja', 'ko', 'zh-CN', 'ar', 'he'];

const x = Array.from({ length: 26 }, (_, week) => new Date(Date.UTC(2025, 0, 6 + 7 * week)).toISOString().slice(0, 10));
const figure = {
  data: [0, 1].map((phase) => ({ x, y: x.map((_, i) => 12000 + 2500 * Math.sin(i / 4 + 2 * phase) + 80.25 * i) })),
  layout: {
    hovermode: 'x unified',
    yaxis: { tickformat: ',.1f', automargin: true },
    margin: { t: 40, r: 20, b: 60, l: 60 },
  },
  config: { displayModeBar: true },
};

const charts = document.querySelectorAll('plot-figure');
document.querySelectorAll('select').forEach((select, i) => {
  for (const tag of LANGUAGES) select.add(new Option(new Intl.DisplayNames(tag, { type: 'language' }).of(tag), tag));
  const follow = () => {
    const lang = select.value;
    Object.assign(charts[i].parentElement, { lang, dir: /^(ar|he)$/.test(lang) ? 'rtl' : 'ltr' });
    // The words may come late: numbers and dates need no dictionary.
    if (lang !== 'en') import(`../dist/locales/${lang}.js`);
  };
  select.value = select.dataset.start;
  select.addEventListener('change', follow);
  follow();
  charts[i].figure = figure;
});
