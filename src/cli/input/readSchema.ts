import { concatAST, type DocumentNode } from 'graphql';
import { withSchema, type WithSchema } from '../../graphql';
import { Fault, throwFaults, UsageError } from '../Fault';
import { fetchIntrospection, refuseErrors } from './fetchIntrospection';
import { isJson } from './Input';
import { parseJson } from './parseJson';
import { faultOf, parseGraphQL } from './parseGraphQL';
import { readEndpoint, type EndpointOptions } from './readEndpoint';
import { isUrl, readEach } from './readInput';

/** Reads a schema from SDL files, from one file of introspection JSON, or from one URL. */
export async function readSchema(sources: string[], options: EndpointOptions): Promise<WithSchema> {
  if (sources.some(isUrl)) {
    if (sources.length > 1)
      throw new UsageError('A URL must be the only schema. If a header has spaces, put it in quotes.');
    const endpoint = readEndpoint(sources[0]!, options);
    return build(endpoint.name, await fetchIntrospection(endpoint));
  }
  if (options.header || options.timeout)
    throw new UsageError('--header and --timeout need a schema that starts with https:// or http://.');

  const names: string[] = [];
  const { results, faults } = await readEach(sources, (input) => {
    names.push(input.name);
    if (!isJson(input)) return parseGraphQL(input);
    if (sources.length > 1) throw new Fault(input.name, 'Introspection JSON must be the only schema.');
    return refuseErrors(input.name, parseJson(input));
  });
  throwFaults(faults, sources);
  return build(names.join(', '), results.length > 1 ? concatAST(results as DocumentNode[]) : results[0]!);
}

function build(name: string, source: object): WithSchema {
  try {
    return withSchema(source);
  } catch (error) {
    throw faultOf(error, name);
  }
}
