import { QueryError } from '../../index';
import { printDeclarations } from '../declarations/printDeclarations';
import { UsageError } from '../Fault';
import type { EndpointOptions } from '../input/readEndpoint';
import { orStandardInput } from '../input/readInput';
import { readSchema } from '../input/readSchema';
import { causeOf } from '../operationsOf';

interface Options extends EndpointOptions {
  scalar?: string[];
  'no-descriptions'?: boolean;
}

export async function run(sources: string[], options: Options): Promise<string> {
  const scalars = readScalars(options.scalar ?? []);
  const { schema } = await readSchema(orStandardInput(sources), options);
  try {
    return printDeclarations(schema, { scalars, descriptions: !options['no-descriptions'] });
  } catch (error) {
    const isOption = error instanceof QueryError && error.code === 'INVALID_OPTION';
    throw isOption ? new UsageError(`--scalar: ${causeOf(error)}`) : error;
  }
}

function readScalars(mappings: string[]): Record<string, string> {
  const scalars = new Map<string, string>();
  for (const mapping of mappings) {
    const [, name, type] = /^(\w+)\s*=\s*(.+)$/s.exec(mapping.trim()) ?? [];
    if (!name || !type)
      throw new UsageError(`--scalar takes NAME=TYPE, as in Date=string, not ${JSON.stringify(mapping)}.`);
    if ((scalars.get(name) ?? type) !== type)
      throw new UsageError(`--scalar gives ${name} two types. Keep one.`);
    scalars.set(name, type);
  }
  return Object.fromEntries(scalars);
}
