import { getNullableType, isRequiredArgument } from 'graphql';
import { argsAt } from '../../../filter/dialects/declared/argsAt';
import type { RelationSource } from '../../../filter/server/Source';
import type { Keys } from '../../../filter/server/Structure';
import type { Conventions, RelationClues } from '../Conventions';
import { keysOf } from '../inputTypes';
import { isRowType, type SchemaField } from '../rows';
import { withoutAbsent } from '../withoutAbsent';
import { argumentAt } from './argumentsAt';
import { findPageArguments } from './findPageArguments';
import { rowsInPage } from './findRows';
import { findSigns, findSureTotal } from './pageParts';

/** The largest page that most servers give. Some fail if they are asked for more, and some if they are not asked. */
export const USUAL_PAGE_SIZE = 100;

/** How the rows of a server that no family made are read. */
export const declaredConventions: Conventions = {
  wrapping: { rowsIn: rowsInPage, fieldsUnder: () => undefined },
  scalars: {
    AWSDate: { type: 'Date' },
    AWSDateTime: { type: 'DateTime' },
    AWSEmail: { type: 'String' },
    AWSPhone: { type: 'String' },
    AWSTimestamp: { type: 'Int' },
    AWSURL: { type: 'String' },
    ISO8601Date: { type: 'Date' },
    ISO8601DateTime: { type: 'DateTime' },
  },
  countsOf: (name) => [`${name}.total_count`, `${name}.totalItems`],
  relation: pagesOfRelation,
};

/** A to-many that has pages is asked for one, and for whatever shows that it was not all. */
export function pagesOfRelation({
  field,
  related,
  isMany,
}: RelationClues): Pick<RelationSource, 'args' | 'page'> {
  if (!isMany) return {};
  const type = getNullableType(field.type);
  const { hasNextPage, next } = isRowType(type) ? findSigns(type) : {};
  const total = isRowType(type) && !hasNextPage && !next ? findSureTotal(type) : undefined;
  const pageArguments = findPageArguments(field, related);
  if (!pageArguments && !hasNextPage && !next && !total) return {};
  const size = pageArguments?.size && sizeAlone(field, pageArguments.size);
  return withoutAbsent({
    args: size && (argsAt(size, USUAL_PAGE_SIZE) as RelationSource['args']),
    page: withoutAbsent({ hasNextPage, next, total, size: size && USUAL_PAGE_SIZE }),
  });
}

/** The keys to the size, unless an input on the way needs other keys too. */
function sizeAlone(field: SchemaField, size: Keys): Keys | undefined {
  const needsOthers = size
    .slice(1)
    .some((name, index) =>
      keysOf(argumentAt(field, size.slice(0, index + 1))?.type).some(
        (key) => key.name !== name && isRequiredArgument(key),
      ),
    );
  return needsOthers ? undefined : size;
}
