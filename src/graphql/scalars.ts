import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { isScalars } from '../tree/scalars';
import { leafNamed, type Selection } from '../tree/types';
import { fieldsOf, type Parent } from './lookUp';

/** Replaces `__scalars` in one list of selections. */
export function expandScalars(selections: readonly Selection[], parent: Parent): readonly Selection[] {
  if (!selections.some(isScalars)) return selections;
  return selections.flatMap((selection) =>
    isScalars(selection)
      ? Object.values(fieldsOf(parent) ?? {})
          .filter(
            ({ name, type, args, deprecationReason }) =>
              isLeafType(getNamedType(type)) &&
              typeof deprecationReason !== 'string' &&
              !args.some(isRequiredArgument) &&
              !selection.except.includes(name),
          )
          .map(({ name }) => leafNamed(name))
      : selection,
  );
}
