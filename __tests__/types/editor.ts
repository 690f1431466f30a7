import { join } from 'node:path';
import ts from 'typescript';

const HEAD = `import { typed, type Result } from 'plainql';
import type { Schema } from './schema.js';
const query = typed<Schema>()(`;
const TAIL = ');\ntype Answer = Result<typeof query>;';

/** TypeScript's language service on a typed query, in which `|` is the cursor. */
export function openEditor(cwd: string) {
  const file = join(cwd, 'editing.ts').replaceAll('\\', '/');
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  });

  function type(query: string) {
    text = HEAD + query.replace('|', '') + TAIL;
    return HEAD.length + query.indexOf('|');
  }

  return {
    complete: (query: string) => service.getCompletionsAtPosition(file, type(query), {})?.entries ?? [],
    describe(query: string) {
      const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, type(query))!;
      const notes = tags.map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`);
      return ts.displayPartsToString(documentation) + notes.join();
    },
    result(query: string) {
      type(query);
      const { displayParts } = service.getQuickInfoAtPosition(file, text.indexOf('Answer'))!;
      return ts.displayPartsToString(displayParts).replace('type Answer = ', '').replace(/\s+/g, ' ');
    },
  };
}
