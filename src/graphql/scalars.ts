import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { leafNamed } from '../notation/tree/leaves';
import { isScalars } from '../notation/tree/scalars';
import type { Selection } from '../notation/tree/types';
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
          .map(({ name }) => leafNamed(name)!)
      : selection,
  );
}
