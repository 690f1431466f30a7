import { GraphQLError, Kind, validate, type ASTNode, type GraphQLSchema, type ValidationRule } from 'graphql';
import { QueryError } from '../index';
import { Fault } from './Fault';
import { faultOf } from './input/parseGraphQL';
import { STAND_IN } from './input/PlainData';
import { definitionsWithLoans, placeOf, type QueryFile } from './input/QueryFile';
import { causeOf } from './operationsOf';

/** A fault that was found with a file. */
export interface Finding {
  readonly file: QueryFile;
  readonly fault: Fault;
  /** Its message without a path. */
  readonly cause: string;
  /** It lies wholly in fragments of other files. */
  readonly isBorrowed: boolean;
  /** Where it is: at these nodes of GraphQL, or at this path in plain data. */
  readonly nodes?: readonly ASTNode[];
  readonly path?: QueryError['path'];
}

const MAX_ERRORS = 1000;

/** Runs graphql-js's rules on a GraphQL file and the fragments that it borrows. */
export function validateFile(
  schema: GraphQLSchema,
  file: QueryFile,
  rules: readonly ValidationRule[],
): Finding[] {
  const definitions = definitionsWithLoans(file);
  // A file that is only imported is not checked on its own, so its faults are reported from here.
  const imported = new Set(
    [...file.borrowed.values()].flatMap(({ lender }) => (lender.isOnlyImported ? lender.name : [])),
  );
  const errors = validate(schema, { kind: Kind.DOCUMENT, definitions }, rules, { maxErrors: MAX_ERRORS });
  return errors.flatMap(({ message, nodes = [] }) => {
    // A marker in a borrowed fragment declares itself.
    if (message.includes(`"$${STAND_IN}`)) return [];
    const own =
      nodes.find(({ loc }) => loc?.source.name === file.name) ??
      nodes.find(({ loc }) => loc && imported.has(loc.source.name));
    const fault = own
      ? faultOf(new GraphQLError(message, { nodes: own }), file.name)
      : new Fault(placeOf(file, file.definitions[0]), message);
    return { file, fault, cause: message, isBorrowed: !own && nodes.length > 0, nodes };
  });
}

/** An error that the library gave for a file's query object. */
export function findingOf(error: unknown, file: QueryFile): Finding {
  const { plain } = file;
  if (!plain || !(error instanceof QueryError) || (error.cause as GraphQLError | undefined)?.source) {
    const fault = faultOf(error, placeOf(file, file.definitions[0]));
    return { file, fault, cause: fault.message, isBorrowed: false };
  }
  const [key] = error.path;
  const isBorrowed = key !== undefined && !Object.hasOwn(plain.query, key);
  return { file, fault: plain.faultOf(error), cause: causeOf(error), isBorrowed, path: error.path };
}

/** The faults of some findings. One in a borrowed fragment is left to the file that has it, if that found it too. */
export function faultsOf(findings: Finding[]): Fault[] {
  const keyOf = ({ name }: QueryFile, cause: string): string => `${name}\0${cause}`;
  const own = new Set(
    findings.flatMap(({ file, cause, isBorrowed }) => (isBorrowed ? [] : keyOf(file, cause))),
  );
  const isLenders = ({ file, cause, isBorrowed }: Finding): boolean =>
    isBorrowed && [...file.borrowed.values()].some(({ lender }) => own.has(keyOf(lender, cause)));
  return findings.filter((finding) => !isLenders(finding)).map(({ fault }) => fault);
}
