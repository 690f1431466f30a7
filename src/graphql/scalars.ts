import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { leafNamed } from '../notation/tree/leaves';
import { isScalars } from '../notation/tree/scalars';
import type { Selection } from '../notation/tree/types';
import { fieldsOf, type Parent } from './lookUp';

/** Replaces `__scalars` in one list of selections. A key that the list has already keeps what the list says. */
export function expandScalars(selections: readonly Selection[], parent: Parent): readonly Selection[] {
  if (!selections.some(isScalars)) return selections;
  const keys = new Set(selections.map((selection) => selection.kind === 'field' && selection.key));
  return selections.flatMap((selection) =>
    isScalars(selection)
      ? Object.values(fieldsOf(parent) ?? {})
          .filter(
            ({ name, type, args, deprecationReason }) =>
              isLeafType(getNamedType(type)) &&
              typeof deprecationReason !== 'string' &&
              !args.some(isRequiredArgument) &&
              !keys.has(name) &&
              !selection.except.includes(name),
          )
          .map(({ name }) => leafNamed(name)!)
      : selection,
  );
}
