import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const CORE = ['walk', 'notation', 'print', 'typing', 'request'];
const FEATURES = ['filter', 'compose', 'model', 'client', 'graphql'];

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
      'examples/playground/dist/',
    ],
  },
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['examples/playground/test/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // The printer's constants are const enums, which cost no bytes.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  // Tests hand the library what its types forbid.
  { files: ['__tests__/**/*.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  layer('walk', []),
  layer('notation', ['walk']),
  layer('print', ['walk', 'notation']),
  layer('typing', ['walk', 'notation']),
  layer('compat', ['walk', 'notation', 'print']),
  layer('request', CORE),
  ...['filter', 'compose', 'model', 'client'].map((feature) => layer(feature, CORE)),
  layer('graphql', CORE, ['graphql']),
  restrict('cli', `\\.\\./((${CORE.join('|')})(/|$)|(${FEATURES.join('|')})/)`, ['public entries']),
  {
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'global', 'setImmediate'] },
  },
);
