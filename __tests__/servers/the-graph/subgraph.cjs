// Rows get into a subgraph only through its mapping, so this writes and compiles one that stores them all.
const { execFileSync } = require('node:child_process');
const { copyFileSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { buildSchema, getNullableType, isListType } = require('graphql');

const ENTITIES = buildSchema(
  `scalar BigInt scalar BigDecimal scalar Int8 scalar Timestamp
  ${readFileSync(join(__dirname, 'schema.graphql'), 'utf8')}`,
  { assumeValidSDL: true },
);

const text = (value) => JSON.stringify(String(value));

/** The AssemblyScript for a value, by its type. Enums and the keys of related rows are strings. */
const VALUES = {
  Int: (value) => `Value.fromI32(${value})`,
  Int8: (value) => `Value.fromI64(${value})`,
  Boolean: (value) => `Value.fromBoolean(${value})`,
  BigInt: (value) => `Value.fromBigInt(BigInt.fromString(${text(value)}))`,
  BigDecimal: (value) => `Value.fromBigDecimal(BigDecimal.fromString(${text(value)}))`,
  String: (value) => `Value.fromString(${text(value)})`,
};

/** Writes the subgraph into a folder, as `gnd build` would. */
function buildSubgraph(folder, tables) {
  const build = join(folder, 'build');
  mkdirSync(build);
  copyFileSync(join(__dirname, 'subgraph.yaml'), join(folder, 'subgraph.yaml'));
  for (const file of ['subgraph.yaml', 'schema.graphql'])
    copyFileSync(join(__dirname, file), join(build, file));
  writeFileSync(join(build, 'abi.json'), '[]');
  writeFileSync(join(folder, 'mapping.ts'), mappingFor(tables));

  const compiler = join(__dirname, 'node_modules/assemblyscript/bin/asc.js');
  const args = `mapping.ts node_modules/@graphprotocol/graph-ts/global/global.ts --lib node_modules
    --outFile build/mapping.wasm --exportStart _start --exportRuntime --runtime stub
    --disable bulk-memory,nontrapping-f2i,sign-extension`;
  execFileSync(process.execPath, [compiler, ...args.split(/\s+/)], { cwd: folder });
}

function mappingFor(tables) {
  const statements = Object.entries(tables).flatMap(([table, rows]) => {
    const entity = ENTITIES.getType(table[0].toUpperCase() + table.slice(1, -1));
    return rows.map((row, index) => statementFor(entity, { id: row.num ?? index + 1, ...row }));
  });
  return `
    import { BigDecimal, BigInt, Entity, ethereum, store, Value } from '@graphprotocol/graph-ts';
    export function storeRows(block: ethereum.Block): void {
      ${statements.join('\n')}
    }`;
}

function statementFor(entity, row) {
  const cells = Object.entries(row)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `row.set(${text(name)}, ${valueOf(entity.getFields()[name].type, value)});`);
  return `{ const row = new Entity(); ${cells.join(' ')} store.set(${text(entity.name)}, ${text(row.id)}, row); }`;
}

function valueOf(type, value) {
  const nullable = getNullableType(type);
  if (isListType(nullable))
    return `Value.fromArray([${value.map((item) => valueOf(nullable.ofType, item))}])`;
  return (VALUES[nullable.name] ?? VALUES.String)(value);
}

module.exports = { buildSubgraph };
