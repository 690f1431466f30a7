import type { List } from '../../filter';
import { QueryError } from '../../index';
import { Fault, UsageError } from '../Fault';
import type { EndpointOptions } from '../input/readEndpoint';
import { orStandardInput } from '../input/readInput';
import { readSchema } from '../input/readSchema';
import { printLists } from '../lists/printLists';
import { warnOfTies } from '../lists/warnOfTies';

interface Options extends EndpointOptions {
  only?: string[];
  depth?: string;
  scalar?: string[];
  column?: string[];
  'unique-key'?: string[];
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
    scalars: asTypes(readMappings('--scalar', options.scalar, /^\w+$/, 'Money=Decimal')),
    columns: asTypes(readMappings('--column', options.column, /^\w+\.\w+$/, 'Order.dueOn=Date')),
  };

  const keys = readMappings('--unique-key', options['unique-key'], /^\w+$/, 'orders=num');

  const { lists, list } = await readSchema(orStandardInput(sources), options);
  const names = only ? [...new Set(only)] : lists();
  if (!names.length)
    throw new Fault(
      'plainql',
      'The schema has no list of a known family. Name a root field with --only to see what it lacks.',
    );
  const stray = [...keys.keys()].find((name) => !names.includes(name));
  if (stray) throw new UsageError(`--unique-key names ${stray}, which is not among the lists to write.`);
  try {
    const make = (name: string): List =>
      list(name, { ...listOptions, uniqueKey: keys.get(name)?.split(',') });
    const isTyped = !/\.m?js$/.test(options.output ?? '');
    const made = new Map(names.map((name) => [name, make(name)]));
    warnOfTies(made);
    return printLists(made, isTyped);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw error.code === 'INVALID_OPTION'
      ? new UsageError(error.message)
      : new Fault('plainql', error.message);
  }
}

function readMappings(
  flag: string,
  mappings: string[] | undefined,
  names: RegExp,
  example: string,
): Map<string, string> {
  const values = new Map<string, string>();
  for (const mapping of mappings ?? []) {
    const [, name = '', value] = /^(.*?)\s*=\s*(.+)$/s.exec(mapping.trim()) ?? [];
    if (!names.test(name) || !value)
      throw new UsageError(
        `${flag} takes a name and a value, as in ${example}, not ${JSON.stringify(mapping)}.`,
      );
    if ((values.get(name) ?? value) !== value)
      throw new UsageError(`${flag} gives ${name} two values. Keep one.`);
    values.set(name, value);
  }
  return values;
}

/** A type may be the values of an enum, as in `mood=sad|ok`. */
function asTypes(mappings: Map<string, string>): Record<string, string | { enum: string[] }> | undefined {
  if (!mappings.size) return undefined;
  return Object.fromEntries(
    [...mappings].map(([name, type]) => [
      name,
      type.includes('|') ? { enum: type.split('|').filter(Boolean) } : type,
    ]),
  );
}
