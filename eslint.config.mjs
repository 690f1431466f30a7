import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const CORE = ['walk', 'notation', 'tree', 'print', 'typing', 'request', 'format'];
const FEATURES = ['filter', 'form', 'compose', 'model', 'client', 'graphql'];

const TOP_LEVEL = ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration';
const NO_STATE = 'Nothing at module level changes. Keep state in an object, and pass it.';

const PLAIN = [
  // `no-sequences` lets these pass in the head of a loop.
  { selector: 'ForStatement > SequenceExpression', message: 'Write one statement for each step.' },
  { selector: `${TOP_LEVEL}[kind!="const"]`, message: NO_STATE },
  // A collection that starts empty is there to be filled.
  { selector: `${TOP_LEVEL} > VariableDeclarator > NewExpression[arguments.length=0]`, message: NO_STATE },
  {
    selector: `${TOP_LEVEL} > VariableDeclarator > ObjectExpression[properties.length=0]`,
    message: NO_STATE,
  },
  {
    selector: `${TOP_LEVEL} > VariableDeclarator[id.name!=/^[A-Z_]+$/] > ArrayExpression[elements.length=0]`,
    message: NO_STATE,
  },
];

function restrict(folder, regex, allowed) {
  const message = `Imports point inward: ${folder}/ may import ${allowed.join(', ') || 'nothing'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

/** Lets the files of a folder of src/ import no other folder, and no other package, than those named. */
function layer(folder, folders, packages = []) {
  const closed = [...CORE, ...FEATURES, 'compat', 'cli'].filter(
    (name) => ![folder, ...folders].includes(name),
  );
  const regex = `^(?!\\.|(${packages.join('|')})$)|\\.\\./(${closed.join('|')}|index)(/|$)|^(\\.\\./?)+$`;
  return restrict(folder, regex, [...folders, ...packages]);
}

export default defineConfig(
  {
    ignores: [
      'lib/',
      '__tests__/servers/**/.*/',
      '__tests__/servers/*/generated/',
      'examples/*/dist/',
      'examples/forms/src/{lists,*.recipe}.js',
      'examples/tables/src/lists.ts',
    ],
  },
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['examples/*/test/**', 'examples/forms/src/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': ['error', ...PLAIN],
    },
  },
  // Tests hand the library what its types forbid.
  { files: ['__tests__/**/*.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  layer('walk', []),
  layer('notation', ['walk']),
  layer('tree', ['walk', 'notation']),
  layer('print', ['walk', 'notation', 'tree']),
  layer('typing', ['walk', 'notation']),
  layer('compat', ['walk', 'notation', 'print']),
  layer('request', ['walk', 'notation', 'tree', 'print', 'typing']),
  layer('format', CORE),
  ...['filter', 'compose', 'model', 'client'].map((feature) => layer(feature, CORE)),
  // A search form becomes a view, and an edit form's values are read as a filter's are.
  layer('form', [...CORE, 'filter']),
  // A list is made from a schema for plainql/filter, out of its dialects.
  layer('graphql', [...CORE, 'filter', 'form'], ['graphql']),
  restrict('cli', `\\.\\./((${CORE.join('|')})(/|$)|(${FEATURES.join('|')})/)`, ['public entries']),
  {
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'global', 'setImmediate'] },
  },
);
