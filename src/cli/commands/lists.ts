import type { List } from '../../filter';
import { QueryError } from '../../index';
import { Fault, UsageError } from '../Fault';
import type { EndpointOptions } from '../input/readEndpoint';
import { orStandardInput } from '../input/readInput';
import { readSchema } from '../input/readSchema';
import { printInputs } from '../lists/printInputs';
import { printLists } from '../lists/printLists';
import { warnOfTies } from '../lists/warnOfTies';

interface Options extends EndpointOptions {
  only?: string[];
  inputs?: string[];
  depth?: string;
  scalar?: string[];
  column?: string[];
  'unique-key'?: string[];
  output?: string;
}

export async function run(sources: string[], options: Options): Promise<string> {
  const only = namesIn(options.only);
  if (only?.length === 0) throw new UsageError('--only needs the name of a list, as in --only orders.');
  const inputs = namesIn(options.inputs);
  if (inputs?.length === 0)
    throw new UsageError('--inputs needs the name of a type, as in --inputs OrderPatch.');
  if (options.depth !== undefined && !/^\d+$/.test(options.depth))
    throw new UsageError(`--depth takes a whole number, not ${JSON.stringify(options.depth)}.`);
  const scalars = readMappings('--scalar', options.scalar, /^\w+$/, 'Money=Decimal');
  const listOptions = {
    depth: options.depth === undefined ? undefined : Number(options.depth),
    // Only an input tells these two apart.
    scalars: asTypes(
      new Map([...scalars].map(([name, type]) => [name, type.replace(/^(Json|Upload)$/, 'Opaque')])),
    ),
    columns: asTypes(readMappings('--column', options.column, /^\w+\.\w+$/, 'Order.dueOn=Date')),
  };

  const keys = readMappings('--unique-key', options['unique-key'], /^\w+$/, 'orders=num');

  const { lists, list, input } = await readSchema(orStandardInput(sources), options);
  const names = only ?? lists();
  if (!names.length && !inputs)
    throw new Fault(
      'plainql',
      'The schema has no list of a known family. Name a root field with --only to see what it lacks.',
    );
  const stray = [...keys.keys()].find((name) => !names.includes(name));
  if (stray) throw new UsageError(`--unique-key names ${stray}, which is not among the lists to write.`);
  const twin = inputs?.find((name) => names.includes(name));
  if (twin) throw new UsageError(`${twin} is both a list and an input. Write them to two modules.`);
  try {
    const make = (name: string): List =>
      list(name, { ...listOptions, uniqueKey: keys.get(name)?.split(',') });
    const isTyped = !/\.m?js$/.test(options.output ?? '');
    const made = new Map(names.map((name) => [name, make(name)]));
    warnOfTies(made);
    if (!inputs) return printLists(made, isTyped);
    const types = inputs.map((name) => input(name, { scalars: asTypes(scalars) }));
    return `${printLists(made, isTyped)}\n\n${printInputs(types, isTyped)}`;
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw error.code === 'INVALID_OPTION'
      ? new UsageError(error.message)
      : new Fault('plainql', error.message);
  }
}

function namesIn(flags: string[] | undefined): string[] | undefined {
  const names = flags?.flatMap((text) => text.split(',')).map((name) => name.trim());
  return names && [...new Set(names)].filter(Boolean);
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
