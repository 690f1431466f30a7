import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const FOLDERS = ['notation', 'print', 'compat', 'request', 'filter', 'compose'];

/** Lets the files of a folder of src/ import no package, and no other folder than those named. */
function layer(folder, allowed) {
  const closed = FOLDERS.filter((name) => name !== folder && !allowed.includes(name));
  const regex = `^[^.]|\\.\\./(${closed.join('|')})(/|$)`;
  const message = `Imports point inward: ${folder}/ may import ${allowed.join(', ') || 'nothing'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['lib/', '__tests__/servers/**/.*/', '__tests__/servers/*/generated/'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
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
  layer('notation', []),
  layer('print', ['notation']),
  layer('request', ['notation', 'print']),
  ...['filter', 'compose'].map((feature) => layer(feature, ['notation', 'print', 'request'])),
);
