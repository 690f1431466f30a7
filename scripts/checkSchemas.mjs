// Tries every list of the given schemas against graphql-js: npm run check:schemas -- [--depth N] FILE...
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { checkSchema } from './checkSchemas/checkSchema.mjs';

const MAX_SHOWN = 10;

const { files, depth } = readArguments();
for (const file of files) {
  try {
    report(basename(file), checkSchema(readFileSync(file, 'utf8'), depth));
  } catch (error) {
    console.log(`${basename(file)}: ${error.message}`);
    process.exitCode = 1;
  }
}

function readArguments() {
  try {
    const options = { depth: { type: 'string', default: '1' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length > 0 && /^\d+$/.test(values.depth)) {
      return { files: positionals, depth: Number(values.depth) };
    }
  } catch (error) {
    console.error(error.message);
  }
  console.error('Give schema files, as SDL or introspection: npm run check:schemas -- [--depth N] FILE...');
  process.exit(2);
}

function report(name, { lists, can, own, related, valid, refused, faults }) {
  const shares = ({ all, filtered, sorted }) =>
    `${all}, of which ${filtered} can be filtered and ${sorted} sorted`;
  console.log(`${name}: ${lists} lists`);
  if (lists === 0) return;
  console.log(
    `  of these, ${can.filtered} can be filtered, ${can.sorted} sorted, ${can.counted} counted and ${can.paged} paged`,
  );
  console.log(`  own columns: ${shares(own)}`);
  console.log(`  related columns: ${shares(related)}`);
  console.log(`  queries: ${valid} valid, ${refused} refused, ${faults.length} faults`);
  // The shortest are the easiest to understand.
  for (const fault of faults.sort((a, b) => a.length - b.length).slice(0, MAX_SHOWN))
    console.log(`    ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
