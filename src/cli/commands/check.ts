import {
  GraphQLError,
  isExecutableDefinitionNode,
  Kind,
  specifiedRules,
  type ASTVisitor,
  type ValidationContext,
} from 'graphql';
import type { WithSchema } from '../../graphql';
import { Fault, throwFaults, UsageError } from '../Fault';
import { expandPatterns } from '../input/expandPatterns';
import { queryOf, type QueryFile } from '../input/QueryFile';
import type { EndpointOptions } from '../input/readEndpoint';
import { expectFiles, readQueryFiles } from '../input/readQueryFiles';
import { readSchema } from '../input/readSchema';
import { LOCAL, LocalParts } from '../LocalParts';
import { faultsOf, findingOf, validateFile, type Finding } from '../validateFile';

interface Options extends EndpointOptions {
  schema?: string[];
  'allow-directives'?: string[];
  'allow-unused-fragments'?: boolean;
}

export async function run(names: string[], options: Options): Promise<void> {
  if (!options.schema) throw new UsageError('Give the schema, as in --schema schema.graphql.');
  expectFiles(names);
  const directives = readDirectives(options['allow-directives'] ?? []);
  const { files, imported, faults } = await readQueryFiles(names);
  // Standard input that is named for both is a fault of usage, which reading the schema reports.
  if (!(names.includes('-') && options.schema.includes('-'))) refuseSchemaParts(files);
  const schema = await readSchema(await expandPatterns(options.schema), options);
  const lent = new Set(files.flatMap(({ borrowed }) => [...borrowed.keys()]));
  const localParts = directives.includes(LOCAL) ? new LocalParts(files) : undefined;

  function isAllowed(finding: Finding): boolean {
    const unused = /^Fragment "(\w+)" is never used/.exec(finding.cause)?.[1];
    // A fragment need not be used in a file of fragments, nor in its own file if another takes it.
    if (unused) return !!options['allow-unused-fragments'] || !hasOperation(finding.file) || lent.has(unused);
    return directives.includes(unknownDirectiveIn(finding) ?? '') || !!localParts?.explains(finding);
  }

  const findings = files.flatMap((file) => check(schema, file)).filter((finding) => !isAllowed(finding));
  throwFaults([...faults, ...faultsOf(findings.map(withAdvice))], [...names, ...imported]);
}

/** A shell expands `--schema parts/*.graphql` to many names, and all but the first are taken for queries. */
function refuseSchemaParts(files: readonly QueryFile[]): void {
  const part = files.find(
    ({ definitions }) => definitions.length && !definitions.some(isExecutableDefinitionNode),
  );
  if (!part) return;
  throw new Fault(
    part.name,
    'This file holds a schema, but was given as a query. --schema takes one value: ' +
      'repeat it for each file, or put a pattern in quotes, as in --schema "parts/*.graphql".',
  );
}

function readDirectives(lists: string[]): string[] {
  return lists
    .flatMap((list) => list.split(','))
    .map((item) => {
      const name = /^@?([a-z_]\w*)$/i.exec(item.trim())?.[1];
      if (name) return name;
      throw new UsageError(
        `--allow-directives takes names, as in client,connection, not ${JSON.stringify(item)}.`,
      );
    });
}

function hasOperation({ definitions }: QueryFile): boolean {
  return definitions.some(({ kind }) => kind === Kind.OPERATION_DEFINITION);
}

function unknownDirectiveIn({ cause }: Finding): string | undefined {
  return /^Unknown directive "@(\w+)"/.exec(cause)?.[1];
}

function withAdvice(finding: Finding): Finding {
  const name = unknownDirectiveIn(finding);
  if (!name) return finding;
  const { place, message } = finding.fault;
  const advice = `If your client handles it, add --allow-directives ${name}.`;
  return { ...finding, fault: new Fault(place, `${message} ${advice}`) };
}

function check({ schema, validate }: WithSchema, file: QueryFile): Finding[] {
  try {
    return file.plain
      ? validate(queryOf(file)).map((error) => findingOf(error, file))
      : validateFile(schema, file, [...specifiedRules, knownOperationTypesRule]);
  } catch (error) {
    return [findingOf(error, file)];
  }
}

/** graphql-js has this rule from version 17, in the same words, and a line is reported once. */
function knownOperationTypesRule(context: ValidationContext): ASTVisitor {
  return {
    OperationDefinition(node) {
      if (context.getSchema().getRootType(node.operation)) return;
      const message = `The ${node.operation} operation is not supported by the schema.`;
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
  };
}
