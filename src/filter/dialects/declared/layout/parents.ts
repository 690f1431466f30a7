import { describe } from '../../../../walk/describe';
import { hasOwn, ownValue } from '../../../../walk/objects';
import { QueryError, type Path } from '../../../../walk/QueryError';
import { nodeAt, type QueryNode } from '../../../list/selection';
import { joinNames } from '../../../meaning/fields';
import type { Args } from '../../../server/Dialect';
import { pathOf, type ParentSource, type Source } from '../../../server/Source';
import { completed, expectNoPage, givenEntries, joinGiven, sampleAt, withEnums } from './givenArgs';

// The fields that lead to a nested list, as `repository` does to `repository.issues`.

export interface Parent extends ParentSource {
  /** Its key in `parentArgs`. */
  readonly key: string;
  readonly args: Args;
}

/** Checks the option `parentArgs`. A parent is named by its field or, where two have one name, by its path. */
export function readParents(source: Source, input: unknown): Parent[] {
  const given = new Map(givenEntries(input, 'parentArgs', []));
  const names = parentNames(source);
  const parents = (source.parents ?? []).map((parent, index) => {
    const dotted = names.slice(0, index + 1).join('.');
    const key = given.has(dotted) || names.indexOf(parent.name) < index ? dotted : parent.name;
    return { ...parent, key, args: readArgs(parent, given.get(key) ?? {}, ['parentArgs', key]) };
  });

  const keys = parents.map(({ key }) => key);
  const stray = [...given.keys()].find((key) => !keys.includes(key));
  if (stray !== undefined)
    refuse(
      ['parentArgs', stray],
      `${describe(stray)} is not a parent of ${pathOf(source)}. ${keys.length ? `Use ${joinNames(keys)}.` : 'Leave parentArgs out.'}`,
    );
  const last = parents.at(-1);
  if (last && source.paging?.isOnParent) expectNoPage(source, last.args, ['parentArgs', last.key]);
  return parents;
}

export function parentNames({ parents = [] }: Source): string[] {
  return parents.map(({ name }) => name);
}

/** Puts the parents into an operation, and gives the node of the last. That one takes `pageArgs` too. */
export function placeParents(operation: QueryNode, parents: readonly Parent[], pageArgs: Args): QueryNode {
  return parents.reduce((outer, parent) => {
    const { name, key, inputs } = parent;
    const path = ['parentArgs', key];
    const joined = joinGiven(parent.args, parent === parents.at(-1) ? pageArgs : {}, path);
    const args = completed(inputs, joined, (keys) =>
      refuse(
        [...path, ...keys],
        `${name} needs the argument "${keys.join('.')}". Give it as { ...list, parentArgs: ${sampleAt([key, ...keys])} }.`,
      ),
    );
    const node = nodeAt(outer, [name]);
    if (Object.keys(args).length) node.__args = args;
    return node;
  }, operation);
}

/** A parent that was not found must not pass for one without rows. */
export function expectParents(data: unknown, parents: readonly Parent[]): void {
  const names = parents.map(({ name }) => name);
  for (const [index, { name, key, inputs }] of parents.entries()) {
    const path = names.slice(0, index + 1);
    if (path.reduce(ownValue, data) !== null) continue;
    const check = Object.keys(inputs.keys).length ? `Check parentArgs.${key}, and look` : 'Look';
    throw new QueryError(
      'INVALID_VALUE',
      `The answer has null for ${name}, which was not found or may not be seen. ${check} at the response's errors.`,
      path,
    );
  }
}

function readArgs({ name, inputs }: ParentSource, input: unknown, path: Path): Args {
  const given = givenEntries(input, 'a parent', path);
  const known = Object.keys(inputs.keys);
  for (const [key] of given)
    if (!hasOwn(inputs.keys, key))
      refuse(
        [...path, key],
        `${describe(key)} is not an argument of ${name}. ${known.length ? `Use ${joinNames(known)}.` : 'It has none.'}`,
      );
  return withEnums(inputs, Object.fromEntries(given), path) as Args;
}

function refuse(path: Path, message: string): never {
  throw new QueryError('INVALID_OPTION', message, path);
}
