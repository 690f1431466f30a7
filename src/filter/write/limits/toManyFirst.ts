import type { Condition, Related } from '../../meaning/condition';
import { unsupported } from '../../server/Server';
import type { Limit } from './Limit';

/**
 * For a server that does not notice a to-many behind a to-one. It would count each joined row towards the page's
 * limit, and so cut the page short.
 */
export const toManyFirst: Limit = (write) => (server, condition) => {
  for (const toOne of rulesOn('one', condition)) {
    const [toMany] = toManyBehind(toOne);
    if (toMany)
      unsupported(server, `a rule on ${toMany.relation.name} behind ${toOne.relation.name}`, toMany.path);
  }
  return write(server, condition);
};

function toManyBehind({ where }: Related): Related[] {
  return [...rulesOn('many', where), ...rulesOn('one', where).flatMap(toManyBehind)];
}

/** The rules on the row's own relations of one type. */
function rulesOn(type: 'one' | 'many', condition: Condition): Related[] {
  if (typeof condition === 'boolean' || condition.kind === 'test') return [];
  if ('parts' in condition) return condition.parts.flatMap((part) => rulesOn(type, part));
  return condition.relation.type === type ? [condition] : [];
}
