import { getNullableType, isEnumType, isInputObjectType, isListType, isNonNullType } from 'graphql';
import { EnumType } from 'plainql';
import { withSchema } from 'plainql/graphql';
import { checkList, emptyTally } from './checkList.mjs';

/** Tries each list of a schema, with the columns of relations up to `depth` away. Gives counts and faults. */
export function checkSchema(source, depth) {
  const bound = withSchema(source);
  const tally = emptyTally();
  for (const name of bound.lists()) {
    const { args } = bound.schema.getQueryType().getFields()[name];
    try {
      const list = bound.list(name, { depth });
      const others = args.filter((argument) => list.source.otherArgs.includes(argument.name));
      checkList(bound, name, { ...list, args: requiredOf(others) }, tally);
    } catch (error) {
      tally.faults.push(`${name}: ${error}`);
    }
  }
  return tally;
}

/** Values for the arguments or input fields that must be given, such as those of a database function. */
function requiredOf(inputs) {
  const required = inputs.filter(
    ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined,
  );
  return Object.fromEntries(required.map(({ name, type }) => [name, sampleOf(getNullableType(type))]));
}

function sampleOf(type) {
  if (isListType(type)) return [];
  if (isInputObjectType(type)) return requiredOf(Object.values(type.getFields()));
  if (isEnumType(type)) return new EnumType(type.getValues()[0].name);
  return { Int: 1, Float: 1, Boolean: true }[type.name] ?? 'a';
}
