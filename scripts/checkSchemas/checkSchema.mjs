import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
} from 'graphql';
import { EnumType } from 'plainql';
import { withSchema } from 'plainql/graphql';
import { checkList, emptyTally } from './checkList.mjs';

/** Tries each list of a schema, with the columns of relations up to `depth` away. Gives counts and faults. */
export function checkSchema(source, depth) {
  const bound = withSchema(source);
  const tally = emptyTally();
  const ofFamily = bound.lists();
  for (const path of bound.lists({ all: true })) {
    try {
      // A family's other lists have the tables that its root fields have, so their relations would add only time.
      const list = listAt(bound, path, ofFamily.length && !ofFamily.includes(path) ? 0 : depth);
      checkList(bound, path, { ...list, ...neededBy(bound.schema, path, list.source) }, tally);
    } catch (error) {
      tally.faults.push(`${path}: ${error}`);
    }
  }
  return tally;
}

/** Nothing is declared, unless the field has no query at all without the number of its first page. */
function listAt(bound, path, depth) {
  const list = bound.list(path, { depth });
  const { paging, inputs, parents } = list.source;
  const { required } = (paging?.isOnParent ? parents.at(-1).inputs : inputs) ?? {};
  const needsNumber = paging?.firstPage === undefined && required?.includes(paging?.number?.[0]);
  return needsNumber ? bound.list(path, { depth, firstPage: 1 }) : list;
}

/** The `args` and `parentArgs` without which a list has no query. */
function neededBy(schema, path, { otherArgs, paging = {} }) {
  const fields = [];
  for (const name of path.split('.'))
    fields.push((fields.length ? getNamedType(fields.at(-1).type) : schema.getQueryType()).getFields()[name]);
  const pages = [paging.size, paging.offset, paging.cursor, paging.number].map((keys) => keys?.join('.'));
  const own = fields.pop().args.filter(({ name }) => otherArgs.includes(name));
  return {
    args: requiredOf(own, pages),
    parentArgs: Object.fromEntries(
      fields.map(({ name, args }) => [name, requiredOf(args, paging.isOnParent ? pages : [])]),
    ),
  };
}

/** Values for the arguments or input fields that must be given, but for those that page. */
function requiredOf(inputs, pages, prefix = '') {
  const required = inputs.filter(
    (input) => isRequiredArgument(input) && !pages.includes(prefix + input.name),
  );
  return Object.fromEntries(
    required.map(({ name, type }) => [name, sampleOf(getNullableType(type), pages, `${prefix}${name}.`)]),
  );
}

function sampleOf(type, pages, prefix) {
  if (isListType(type)) return [];
  if (isInputObjectType(type)) return requiredOf(Object.values(type.getFields()), pages, prefix);
  if (isEnumType(type)) return new EnumType(type.getValues()[0].name);
  return { Int: 1, Float: 1, Boolean: true }[type.name] ?? 'a';
}
