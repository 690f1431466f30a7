import { GraphQLError, Kind, specifiedRules, type ASTVisitor, type ValidationContext } from 'graphql';
import type { WithSchema } from '../../graphql';
import { throwFaults, UsageError } from '../Fault';
import type { EndpointOptions } from '../input/readEndpoint';
import { expectFiles, queryOf, readQueryFiles, type QueryFile } from '../input/readQueryFiles';
import { readSchema } from '../input/readSchema';
import { faultsOf, findingOf, validateFile, type Finding } from '../validateFile';

export async function run(names: string[], options: EndpointOptions & { schema?: string[] }): Promise<void> {
  if (!options.schema) throw new UsageError('Give the schema, as in --schema schema.graphql.');
  expectFiles(names);
  const schema = await readSchema(options.schema, options);
  const { files, faults } = await readQueryFiles(names);
  const lent = new Set(files.flatMap(({ borrowed }) => [...borrowed.keys()]));

  const findings = files.flatMap((file) => {
    const hasOperation = file.definitions.some(({ kind }) => kind === Kind.OPERATION_DEFINITION);
    return check(schema, file).filter(({ cause }) => {
      // A fragment need not be used in a file of fragments, nor in its own file if another takes it.
      const unused = /^Fragment "(\w+)" is never used/.exec(cause)?.[1];
      return !unused || (hasOperation && !lent.has(unused));
    });
  });
  throwFaults([...faults, ...faultsOf(findings)], names);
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
