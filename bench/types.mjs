// What types cost the compiler, by `tsc --extendedDiagnostics`. Counts do not depend on the machine.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildClientSchema, getNamedType, isLeafType, introspectionFromSchema } from 'graphql';
import { EnumType, VariableType } from 'plainql';
import { enlarge } from './largeSchema.mjs';
import { printTable } from './measure.mjs';
import workloads from './workloads.cjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'plainql-bench-'));

const { page } = workloads({ EnumType, VariableType });
const where = (depth) =>
  depth ? { or: [{ name: { like: 'a%' } }, { not: { parent: where(depth - 1) } }] } : { name: { in: ['a'] } };
const filter = { query: { table0: { __args: { where: where(4) }, id: true, parent: { name: true } } } };

function node(script, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, script), ...args], {
    cwd,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${script} failed:\n${stdout}${stderr}`);
  return stdout;
}

function toSource(value) {
  if (value instanceof EnumType || value instanceof VariableType)
    return `new ${value.constructor.name}('${value.value}')`;
  if (Array.isArray(value)) return `[${value.map(toSource)}]`;
  if (typeof value !== 'object') return JSON.stringify(value);
  return `{ ${Object.entries(value).map(([key, item]) => `${key}: ${toSource(item)}`)} }`;
}

/** Types are worked out only when they are read, so this reads every field of a selection. */
function readAll(selection, type, schema, value) {
  return Object.entries(selection).flatMap(([key, below]) => {
    if (key === '__on')
      return below.flatMap((branch) => {
        const own = Object.keys(branch).at(-1);
        const reads = readAll(branch, schema.getType(branch.__typeName), schema, 'branch');
        return `{ const branch = ${value}; if (branch && '${own}' in branch) { ${reads.join(' ')} } }`;
      });
    if (key.startsWith('__') || !below) return [];
    const field = type.getFields()[below.__aliasFor ?? key];
    const path = `${value}?.${key}${String(field.type).startsWith('[') ? '?.[0]' : ''}`;
    return isLeafType(getNamedType(field.type))
      ? `use(${path});`
      : readAll(below, getNamedType(field.type), schema, path);
  });
}

function instantiations(query, schema, variables = []) {
  return compile(
    `import { EnumType, typed, VariableType, type Result, type Variables } from 'plainql';
    import type { Schema } from './schema.js';
    declare function use(leaf: string | number | boolean | null | undefined): void;
    const query = typed<Schema>()(${toSource(query)});
    declare const data: Result<typeof query>;
    ${readAll(query.query, schema.getQueryType(), schema, 'data').join('\n')}
    ${variables.map((name) => `use((null! as Variables<typeof query>).${name});`).join('\n')}`,
  );
}

const PIECE_BY_PIECE = `import { typed, type Input, type Variables } from 'plainql';
  import type { Schema } from './schema.js';
  const where: Input<Schema, 'Table0Filter'> = { name: { like: 'a%' } };
  (where.or ??= []).push({ parent: { name: { in: ['a'] } } });
  const query = typed<Schema>()({ query: { table0: { __args: { where }, id: true } } });
  export const variables: Variables<typeof query> = {};`;

function compile(source) {
  writeFileSync(join(cwd, 'query.mts'), source);
  const flags = '--strict --noEmit --skipLibCheck --module nodenext --extendedDiagnostics'.split(' ');
  const report = node('node_modules/typescript/bin/tsc', ...flags, 'query.mts');
  return Number(/^Instantiations: +(\d+)/m.exec(report)[1]);
}

function measure(name, schema) {
  writeFileSync(join(cwd, 'schema.json'), JSON.stringify(introspectionFromSchema(schema)));
  const scalars = ['--scalar', 'DateTime=string', '--scalar', 'URI=string'];
  node('lib/cli.mjs', 'types', 'schema.json', '-o', 'schema.d.ts', '--no-descriptions', ...scalars);
  return {
    schema: name,
    types: Object.keys(schema.getTypeMap()).length,
    'file, MB': (statSync(join(cwd, 'schema.d.ts')).size / 1e6).toFixed(2),
    'page and its result': instantiations(page, schema),
    'and its variables': instantiations(page, schema, Object.keys(page.query.__variables)),
    'recursive filter': schema.getType('Table0') ? instantiations(filter, schema) : '',
    'as an Input': schema.getType('Table0') ? compile(PIECE_BY_PIECE) : '',
  };
}

try {
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/plainql'), 'junction');
  const json = readFileSync(join(root, 'node_modules/@octokit/graphql-schema/schema.json'), 'utf8');
  const github = buildClientSchema(JSON.parse(json), { assumeValid: true });
  printTable('Type instantiations', [
    measure('GitHub', github),
    measure('twice as large', enlarge(github, 2)),
    measure('five times as large', enlarge(github, 5)),
  ]);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
