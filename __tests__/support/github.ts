import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildClientSchema } from 'graphql';
import { ROOT } from './processes';

// The package is an ES module, which jest cannot import.
const file = join(ROOT, 'node_modules/@octokit/graphql-schema/schema.json');

export const github = buildClientSchema(JSON.parse(readFileSync(file, 'utf8')), { assumeValid: true });
