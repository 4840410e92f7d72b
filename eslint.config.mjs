import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `src`, lowest first. A folder imports only from those before it. */
const LAYERS = [
  ...['data', 'figure', 'i18n', 'schema', 'scene', 'text'].map((name) => `core/${name}`),
  'engine',
  'kit',
  'render',
  'input',
  'element',
  'editor',
  'plotly',
  'frameworks',
];
const WITHOUT_DOM = LAYERS.slice(0, LAYERS.indexOf('render'));
/** These use the chart as an app does, through its entry. */
const ABOVE_THE_ENTRY = LAYERS.slice(LAYERS.indexOf('editor'));
const DOM = ['window', 'document', 'navigator', 'customElements', 'getComputedStyle', 'requestAnimationFrame'];

const CSP = { regex: 'directives/(style-map|unsafe-)', message: 'A strict content security policy refuses this.' };
const NO_DOM = { regex: '^(lit|d3-selection)', message: 'This folder uses no DOM.' };
const upTo = (folders, message) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})/`,
  message: `${message}: see docs/architecture.md.`,
});

/** The rules that refuse these paths, in an import statement and in a call of `import`. */
const refusing = (patterns) => ({
  'no-restricted-imports': ['error', { patterns }],
  'no-restricted-syntax': [
    'error',
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
      message,
    })),
  ],
});

const direction = LAYERS.map((layer, rank) => {
  const later = LAYERS.slice(rank + 1).map((name) => name.replace('core/', ''));
  const outside =
    layer === 'editor' ? [] : ABOVE_THE_ENTRY.includes(layer) ? ['plugins'] : ['plugins', 'generated', 'entries'];
  const isPure = WITHOUT_DOM.includes(layer);
  const patterns = [
    upTo([...later, ...outside, 'node'], `${layer} is below that folder`),
    CSP,
    ...(isPure ? [NO_DOM] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      ...refusing(patterns),
      'no-restricted-globals': ['error', ...(isPure ? DOM : [])],
    },
  };
});

/** The built-in plugins are written with the public interface alone, so that it is known to be enough. */
const NOT_THE_INTERFACE = {
  regex:
    '^(\\.\\./)+((core|engine|kit|render|input|element|editor|plotly|frameworks|generated|node)/|entries/(?!plugin\\.js))',
  message: 'A plugin imports the package only through entries/plugin.js.',
};
const plugins = [
  {
    files: ['src/plugins/**'],
    rules: {
      ...refusing([NOT_THE_INTERFACE, NO_DOM, CSP]),
      'no-restricted-globals': ['error', ...DOM],
    },
  },
  // Only a drawing surface has an element of its own.
  { files: ['src/plugins/**/*surface.ts'], rules: { 'no-restricted-globals': 'off' } },
];

export default ts.config(
  { ignores: ['**/dist', '**/.cache', '**/node_modules', 'src/generated', 'src/plugins/*/*/packaged'] },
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
      // An import of nothing but types would otherwise still load its module, and could close a cycle.
      '@typescript-eslint/no-import-type-side-effects': 'error',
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
  plugins,
  {
    files: ['src/node/**'],
    rules: {
      ...refusing([upTo(['plugins'], 'Only the entries know the plugins')]),
      'no-restricted-globals': ['error', ...DOM],
    },
  },
  { files: ['demo/**'], languageOptions: { globals: { PlotFigure: 'readonly', PlotEditor: 'readonly' } } },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `.to.be.true`, are expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
