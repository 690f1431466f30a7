// Runs every part, or those named: npm run bench -- speed size
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const PARTS = [
  'speed',
  'pretty',
  'requests',
  'others',
  'growth',
  'filter',
  'compose',
  'graphql',
  'lists',
  'client',
  'types',
  'size',
];

const asked = process.argv.slice(2);
if (!asked.every((part) => PARTS.includes(part))) {
  console.error(`The parts are: ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const part of asked.length ? asked : PARTS) {
  execFileSync(process.execPath, [fileURLToPath(new URL(`${part}.mjs`, import.meta.url))], {
    stdio: 'inherit',
  });
}
