import type { Expression, Property, SpreadElement } from 'acorn';
import { QueryError } from 'plainql';
import { keyOf } from './objectSyntax';

/** A stretch of text, by offsets. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

export type Path = QueryError['path'];

type Part = Expression | SpreadElement | Property;

/** A message quotes a long key only in part, but always this much of it. */
const QUOTED_LENGTH = 60;

/** Where an error lies. The path of a bad key ends at the object around it, and the message then starts with the key. */
export function placeOfError(root: Expression, error: QueryError): Place | undefined {
  const cause = causeOf(error);
  const part = partAt(root, error.path);
  const quoted = propertiesOf(part).find((property) =>
    cause.startsWith(JSON.stringify(keyOf(property)).slice(0, QUOTED_LENGTH)),
  );
  if (quoted) return quoted.key;
  if (part === root) return undefined;
  return part.type === 'Property' && !isNested(part.value) ? part : headOf(part);
}

/** An error's message, less the path that it starts with. */
export function causeOf({ code, message, path }: QueryError): string {
  return message.slice(new QueryError(code, '', path).message.length);
}

/** The key that a path ends in. */
export function placeOfKey(root: Expression, path: Path): Place {
  return headOf(partAt(root, path));
}

/** What a path leads to, or as near as it gets. */
function partAt(part: Part, [step, ...rest]: Path): Part {
  if (step === undefined) return part;
  const value = valueOf(part);
  const item = value.type === 'ArrayExpression' ? value.elements[+step] : undefined;
  const child = item ?? propertiesOf(part).find((property) => keyOf(property) === `${step}`);
  return child ? partAt(child, rest) : part;
}

/** A list of sample data stands for its first object, and a path has no index for that. */
function propertiesOf(part: Part | null): Property[] {
  const value = part && valueOf(part);
  if (value?.type === 'ArrayExpression') return value.elements.flatMap(propertiesOf);
  if (value?.type !== 'ObjectExpression') return [];
  return value.properties.filter((property): property is Property => keyOf(property) !== undefined);
}

function valueOf(part: Part): Expression | SpreadElement {
  return part.type === 'Property' ? part.value : part;
}

function isNested({ type }: Part): boolean {
  return type === 'ObjectExpression' || type === 'ArrayExpression';
}

/** A mark over all the lines of an object would point at nothing. */
function headOf(part: Part): Place {
  if (part.type === 'Property') return part.key;
  return isNested(part) ? { start: part.start, end: part.start + 1 } : part;
}
