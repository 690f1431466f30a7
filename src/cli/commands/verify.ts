import { toListQuery } from '../../filter';
import { withSchema, type WithSchema } from '../../graphql';
import { QueryError } from '../../index';
import { Fault, UsageError } from '../Fault';
import { expandPatterns } from '../input/expandPatterns';
import { fetchIntrospection } from '../input/fetchIntrospection';
import { faultOf } from '../input/parseGraphQL';
import { readEndpoint, redact, type Endpoint, type EndpointOptions } from '../input/readEndpoint';
import { isUrl } from '../input/readInput';
import { readSchema } from '../input/readSchema';
import { readConfig, type ConfigEntry } from '../lists/readConfig';
import { report } from '../report';
import { forReport, printFindings, type ListFinding } from '../verify/printFindings';
import { Connection } from '../verify/server/Connection';
import type { Subject } from '../verify/server/Pager';
import { keyColumnsOf } from '../verify/server/Sample';
import { verifyList } from '../verify/verifyList';

interface Options extends EndpointOptions {
  config?: string;
  only?: string[];
  schema?: string[];
  json?: boolean;
}

/** Where standard error is no terminal, progress is told after so many requests. */
const REQUESTS_A_LINE = 25;

export async function run(addresses: string[], options: Options): Promise<string> {
  const [address] = addresses;
  if (address === undefined || addresses.length > 1)
    throw new UsageError('Give one URL. If a header has spaces, put it in quotes.');
  const endpoint = readEndpoint(address, options);
  const only = options.only
    ?.flatMap((text) => text.split(','))
    .map((name) => name.trim())
    .filter(Boolean);
  if (only?.length === 0) throw new UsageError('--only needs the name of a list, as in --only orders.');
  const config = options.config === undefined ? undefined : await readConfig(options.config);
  const schema = await schemaOf(endpoint, options.schema);

  const names = only ?? (config && [...config.keys()]);
  const lists = names ? namedLists(schema, names, config, options.config) : usableLists(schema);
  if (!lists.size)
    throw new Fault('plainql', 'There is no list to verify. Name one with --only or in --config.');

  const findings: ListFinding[] = [];
  for (const [name, list] of lists) {
    const connection = new Connection(endpoint, (sent) => showProgress(name, sent));
    const result = await verifyList(list, config?.get(name) ?? {}, connection);
    if (process.stderr.isTTY) process.stderr.write('\n');
    findings.push(...result.findings.map((finding) => forReport(endpoint, name, finding)));
    if (result.failure)
      report(new Fault(name, `The rows cannot be read. ${redact(endpoint, result.failure)}`));
    if (result.failure || result.findings.some(({ verdict }) => verdict === 'refuted')) process.exitCode = 1;
  }
  return options.json ? JSON.stringify(findings, undefined, 2) : printFindings(findings);
}

async function schemaOf(endpoint: Endpoint, files: string[] | undefined): Promise<WithSchema> {
  if (files?.some(isUrl))
    throw new UsageError('--schema takes files. Leave it out to ask the URL for its schema.');
  if (files) return readSchema(await expandPatterns(files), {});
  const introspection = await fetchIntrospection(endpoint, { followsRedirects: false });
  try {
    return withSchema(introspection);
  } catch (error) {
    const { place, message } = faultOf(error, endpoint.name);
    throw new Fault(place, redact(endpoint, message));
  }
}

/** All are made before any is asked, so that a fault in the last declaration costs no request. */
function namedLists(
  schema: WithSchema,
  names: readonly string[],
  config: ReadonlyMap<string, ConfigEntry> | undefined,
  place = 'plainql',
): Map<string, Subject> {
  return new Map(
    names.map((name) => {
      const list = subjectOf(schema, name, config?.get(name) ?? {});
      if (list instanceof QueryError) throw new Fault(place, `${name}: ${list.message}`);
      return [name, list];
    }),
  );
}

/** The lists of a family, or else those that need no arguments. */
function usableLists(schema: WithSchema): Map<string, Subject> {
  const ofFamily = schema.lists();
  return new Map(
    (ofFamily.length ? ofFamily : schema.lists({ all: true })).flatMap((name) => {
      const list = subjectOf(schema, name, {});
      return list instanceof QueryError ? [] : [[name, list] as const];
    }),
  );
}

function subjectOf(schema: WithSchema, name: string, entry: ConfigEntry): Subject | QueryError {
  const { args, parentArgs, ...options } = entry;
  try {
    const list = { ...schema.list(name, options), args, parentArgs };
    // This shows the arguments that are lacking.
    toListQuery({}, { ...list, paths: keyColumnsOf(list), total: false });
    return list;
  } catch (error) {
    if (error instanceof QueryError) return error;
    throw error;
  }
}

function showProgress(name: string, sent: number): void {
  const line = `Verifying ${name}: request ${sent} of at most 300`;
  if (process.stderr.isTTY) process.stderr.write(`\r${line}`);
  else if (sent === 1 || sent % REQUESTS_A_LINE === 0) process.stderr.write(`${line}\n`);
}
