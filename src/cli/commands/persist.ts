import { parse as parsePath } from 'node:path';
import {
  GraphQLSchema,
  Kind,
  KnownFragmentNamesRule,
  LoneAnonymousOperationRule,
  NoFragmentCyclesRule,
  NoUndefinedVariablesRule,
  UniqueOperationNamesRule,
  type DefinitionNode,
} from 'graphql';
import { persist, type Manifest } from '../../compose';
import type { Output } from '../commands';
import { Fault, throwFaults } from '../Fault';
import { placeOf, queryOf, type QueryFile } from '../input/QueryFile';
import { expectFiles, readQueryFiles } from '../input/readQueryFiles';
import { operationsOf } from '../operationsOf';
import { faultsOf, findingOf, validateFile, type Finding } from '../validateFile';

type Operation = Manifest['operations'][number];

/** What can be wrong whatever the schema. The library refuses it too, but graphql-js knows the line. */
const RULES = [
  KnownFragmentNamesRule,
  LoneAnonymousOperationRule,
  NoFragmentCyclesRule,
  NoUndefinedVariablesRule,
  UniqueOperationNamesRule,
];

export async function run(names: string[]): Promise<Output> {
  expectFiles(names);
  const { files, imported, faults } = await readQueryFiles(names);
  const findings: Finding[] = [];
  const byName = new Map<string, [Operation, QueryFile]>();
  for (const file of files) {
    for (const operation of await operationsIn(file, findings)) {
      const [known, owner] = byName.get(operation.name) ?? [];
      if (!known) byName.set(operation.name, [operation, file]);
      else if (known.id !== operation.id) {
        const place = placeOf(
          file,
          file.definitions.find((node) => isOperation(node, operation.name)),
        );
        faults.push(
          new Fault(place, `${owner!.name} has another operation named "${known.name}". Rename one.`),
        );
      }
    }
  }
  throwFaults([...faults, ...faultsOf(findings)], [...names, ...imported]);
  if (!byName.size) throw new Fault('plainql', 'The files hold only fragments. Add one with an operation.');

  // Two files may hold one text, and an id must be listed once.
  const byId = new Map(Array.from(byName.values(), ([operation]) => [operation.id, operation]));
  const manifest = { ...(await persist([])), operations: [...byId.values()] };
  return { text: JSON.stringify(manifest, null, 2), imported };
}

/** A file's operations. If it has faults, they are added to the findings instead. */
async function operationsIn(file: QueryFile, findings: Finding[]): Promise<Operation[]> {
  const { name, plain, definitions } = file;
  try {
    const found = plain ? [] : validateFile(new GraphQLSchema({ assumeValid: true }), file, RULES);
    findings.push(...found);
    const isFragments =
      (!plain || definitions.length) && definitions.every(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
    if (found.length || isFragments) return [];
    return await operationsOf(queryOf(file), name === '<stdin>' ? undefined : parsePath(name).name);
  } catch (error) {
    findings.push(findingOf(error, file));
    return [];
  }
}

function isOperation(node: DefinitionNode, name: string): boolean {
  return node.kind === Kind.OPERATION_DEFINITION && (node.name?.value ?? name) === name;
}
