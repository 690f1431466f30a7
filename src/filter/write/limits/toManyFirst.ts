import { isGroup, type Condition, type Related } from '../../meaning/condition';
import { cannotExpress } from '../Refusal';
import type { LimitedWrite } from '../Write';

/**
 * For a server that does not notice a to-many behind a to-one. It would count each joined row towards the page's
 * limit, and so cut the page short.
 */
export const toManyFirst: LimitedWrite = (write) => (table, condition) => {
  for (const toOne of rulesOn('one', condition)) {
    const [toMany] = toManyBehind(toOne);
    if (!toMany) continue;
    const what = `a rule on ${toMany.relation.name} behind ${toOne.relation.name}`;
    return cannotExpress(table.server, what, toMany.path);
  }
  return write(table, condition);
};

function toManyBehind({ where }: Related): Related[] {
  return [...rulesOn('many', where), ...rulesOn('one', where).flatMap(toManyBehind)];
}

/** The rules on the row's own relations of one type. */
function rulesOn(type: 'one' | 'many', condition: Condition): Related[] {
  if (isGroup(condition)) return condition.parts.flatMap((part) => rulesOn(type, part));
  return condition.kind === 'related' && condition.relation.type === type ? [condition] : [];
}
