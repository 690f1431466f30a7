import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { jsonToGraphQLQuery } from 'plainql';
import { toListQuery } from 'plainql/filter';
import ts from 'typescript';
import { ROOT } from '../../support/processes';
import pages from '../stored-lists-0.2.0/pages.json';

// The modules are what `plainql lists` wrote in 0.2.0. pages.json has the requests and pages that 0.2.0 made with them.

const FOLDER = join(__dirname, '../stored-lists-0.2.0');

test.each(pages)(
  'the stored $module list $list gives the same request and page',
  async ({ module, list, view, options, request, data, page }) => {
    const lists = await import(join(FOLDER, module));
    const { query, unpack } = toListQuery(view as any, { ...lists[list], ...options });
    expect(jsonToGraphQLQuery(query)).toBe(request);
    expect(unpack(data)).toEqual(page);
  },
);

test('stored modules still compile', () => {
  const files = readdirSync(FOLDER)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(FOLDER, file));
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    paths: { 'plainql/filter': [join(ROOT, 'src/filter')] },
  });
  const errors = files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));
  expect(files).toHaveLength(5);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
}, 120_000);
