import { QueryError } from '../../index';
import { Fault, UsageError } from '../Fault';
import type { EndpointOptions } from '../input/readEndpoint';
import { orStandardInput } from '../input/readInput';
import { readSchema } from '../input/readSchema';
import { printLists } from '../lists/printLists';

interface Options extends EndpointOptions {
  only?: string[];
  depth?: string;
  scalar?: string[];
  column?: string[];
  output?: string;
}

export async function run(sources: string[], options: Options): Promise<string> {
  const only = options.only
    ?.flatMap((names) => names.split(','))
    .map((name) => name.trim())
    .filter(Boolean);
  if (only?.length === 0) throw new UsageError('--only needs the name of a list, as in --only orders.');
  if (options.depth !== undefined && !/^\d+$/.test(options.depth))
    throw new UsageError(`--depth takes a whole number, not ${JSON.stringify(options.depth)}.`);
  const listOptions = {
    depth: options.depth === undefined ? undefined : Number(options.depth),
    scalars: readTypes('--scalar', options.scalar, /^\w+$/, 'Money=Decimal'),
    columns: readTypes('--column', options.column, /^\w+\.\w+$/, 'Order.dueOn=Date'),
  };

  const { lists, list } = await readSchema(orStandardInput(sources), options);
  const names = only ? [...new Set(only)] : lists();
  if (!names.length)
    throw new Fault(
      'plainql',
      'The schema has no list of a known family. Name a root field with --only to see what it lacks.',
    );
  try {
    const isTyped = !/\.m?js$/.test(options.output ?? '');
    return printLists(new Map(names.map((name) => [name, list(name, listOptions)])), isTyped);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw error.code === 'INVALID_OPTION'
      ? new UsageError(error.message)
      : new Fault('plainql', error.message);
  }
}

type Types = Record<string, string | { enum: string[] }>;

/** Reads `NAME=TYPE`, where the type may be an enum's values, as in `mood=sad|ok`. */
function readTypes(
  flag: string,
  mappings: string[] | undefined,
  names: RegExp,
  example: string,
): Types | undefined {
  if (!mappings) return undefined;
  const types = new Map<string, string>();
  for (const mapping of mappings) {
    const [, name = '', type] = /^(.*?)\s*=\s*(.+)$/s.exec(mapping.trim()) ?? [];
    if (!names.test(name) || !type)
      throw new UsageError(
        `${flag} takes a name and a type, as in ${example}, not ${JSON.stringify(mapping)}.`,
      );
    if ((types.get(name) ?? type) !== type)
      throw new UsageError(`${flag} gives ${name} two types. Keep one.`);
    types.set(name, type);
  }
  return Object.fromEntries(
    [...types].map(([name, type]) => [
      name,
      type.includes('|') ? { enum: type.split('|').filter(Boolean) } : type,
    ]),
  );
}
