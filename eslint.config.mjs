import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `src`, lowest first. A folder imports only from those before it. */
const LAYERS = [
  'data',
  'figure',
  'i18n',
  'schema',
  'scene',
  'axes',
  'pipeline',
  'subplots',
  'traces',
  'components',
  'catalog',
  'paint',
  'gestures',
  'element',
  'editor',
  'plotly',
  'frameworks',
];
const WITHOUT_DOM = LAYERS.slice(0, LAYERS.indexOf('paint'));
const DOM = ['window', 'document', 'navigator', 'customElements', 'getComputedStyle', 'requestAnimationFrame'];

const direction = LAYERS.map((layer, rank) => {
  const above = LAYERS.slice(rank + 1).map((name) => ({
    regex: `^(\\.\\./)+${name}/`,
    message: `${layer} is below ${name}: see docs/architecture.md.`,
  }));
  const dom = WITHOUT_DOM.includes(layer) ? [{ regex: '^(lit|d3-selection)', message: `${layer} uses no DOM.` }] : [];
  const csp = { regex: 'directives/(style-map|unsafe-)', message: 'A strict content security policy refuses this.' };
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [...above, ...dom, csp] }],
      'no-restricted-globals': ['error', ...(dom.length ? DOM : [])],
    },
  };
});

export default ts.config(
  { ignores: ['**/dist', '**/.cache', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.recommended,
  { ...lit.configs['flat/recommended'], files: ['src/**'] },
  { ...wc.configs['flat/recommended'], files: ['src/**'] },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: "Users' text stays text.",
        })),
      ],
    },
  },
  direction,
  { files: ['demo/**'], languageOptions: { globals: { PlotFigure: 'readonly', PlotEditor: 'readonly' } } },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `.to.be.true`, are expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
