import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Lets the files of a folder of src/ import only from the folders named. */
const layer = (folder, allowed) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(?!\\./${allowed.map((name) => `|(\\.\\./)+${name}/`).join('')})`,
            message: `Imports point inward: ${folder}/ may import ${allowed.join(', ') || 'nothing'}.`,
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['lib/', '__tests__/servers/**/.*/', '__tests__/servers/*/generated/'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Tests hand the library what its types forbid.
  { files: ['__tests__/**/*.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  layer('notation', []),
  layer('print', ['notation']),
);
