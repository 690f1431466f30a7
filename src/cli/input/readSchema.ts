import { concatAST, type DocumentNode } from 'graphql';
import { withSchema, type WithSchema } from '../../graphql';
import { Fault, throwFaults, UsageError } from '../Fault';
import { declareScalars } from './declareScalars';
import { fetchIntrospection, refuseErrors } from './fetchIntrospection';
import { isJson, type Input } from './Input';
import { parseJson } from './parseJson';
import { faultOf, parseGraphQL } from './parseGraphQL';
import { readEndpoint, type EndpointOptions } from './readEndpoint';
import { isUrl, readEach } from './readInput';

interface SchemaOptions extends EndpointOptions {
  /** Each `NAME=TYPE` of `--scalar`. */
  scalar?: string[];
}

/** Reads a schema from SDL files, from one file of introspection JSON, or from one URL. */
export async function readSchema(sources: string[], options: SchemaOptions): Promise<WithSchema> {
  if (sources.some(isUrl)) {
    if (sources.length > 1)
      throw new UsageError('A URL must be the only schema. If a header has spaces, put it in quotes.');
    const endpoint = readEndpoint(sources[0]!, options);
    return build(endpoint.name, await fetchIntrospection(endpoint));
  }
  if (options.header || options.timeout)
    throw new UsageError('--header and --timeout need a schema that starts with https:// or http://.');

  return readFiles(sources, options);
}

async function readFiles(files: string[], { scalar = [] }: SchemaOptions): Promise<WithSchema> {
  const names: string[] = [];
  const documents: DocumentNode[] = [];
  let introspection: object | undefined;

  function add(input: Input): void {
    names.push(input.name);
    if (isBlank(input)) return;
    if (!isJson(input)) documents.push(parseGraphQL(input));
    else if (files.length > 1) throw new Fault(input.name, 'Introspection JSON must be the only schema.');
    else introspection = refuseErrors(input.name, parseJson(input));
  }

  const { faults } = await readEach(files, add, { mayBeEmpty: files.length > 1 });
  throwFaults(faults, files);
  const name = names.join(', ');
  if (introspection) return build(name, introspection);
  if (!documents.length) throw new Fault(name, 'The schema is empty, or holds only comments.');
  const scalars = scalar.map((mapping) => mapping.replace(/=.*/s, '').trim());
  return build(name, declareScalars(concatAST(documents), scalars));
}

/** Whether every line is empty or a comment. graphql-js refuses such a document, but one part of a schema may be so. */
function isBlank({ text }: Input): boolean {
  return !/[^\s,]/.test(text.replace(/#[^\n\r]*/g, ''));
}

function build(name: string, source: object): WithSchema {
  try {
    return withSchema(source);
  } catch (error) {
    throw faultOf(error, name);
  }
}
