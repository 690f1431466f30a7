import type { ListSource } from '../../../filter';
import { factsOf } from '../rows';
import { withSource, type Subject } from '../server/Pager';
import { kindOf, type Nest, type Slot, type Slots } from './Slot';

type Filters = NonNullable<ListSource['filters']>;
type Input = Filters['inputs'][number];
type Nested = Input['nested'][number];
type RuleArgument = Input['fields'][number]['rules'][number];

/** An input object, and the groups and relations that lead to it. */
interface Route {
  readonly input: number;
  /** The path of its row, with a dot at the end. */
  readonly prefix: string;
  readonly at: readonly string[];
  readonly parts: readonly string[];
  /** The slots of the relation that it stands in. */
  readonly inside?: Slot[];
}

/** The slots of a list that no family made. What needs no declaration goes by the path of its argument. */
export function declaredSlots(list: Subject, { inputs }: Filters): Slots {
  const rules = new Map<string, Slot>();
  const nests = new Map<string, Nest>();
  const keys = new Set<string>();
  const routes = new Map<string, Route>([['0', { input: 0, prefix: '', at: [], parts: [] }]]);
  // A Map's iterator also gives the routes that are added on the way, so the shortest come first.
  for (const route of routes.values()) {
    const { fields, nested } = inputs[route.input] as Input;
    const slots = fields.flatMap((group) => group.rules.map((rule) => slotOf(list, route, group, rule)));
    route.inside?.push(...slots);
    // Behind a relation, a key that has been met before would only take the blame for that relation.
    for (const slot of slots.filter(({ key }) => !route.prefix || !keys.has(key))) {
      const id = [slot.field, slot.parts.at(-1)].join();
      if (!rules.has(id)) rules.set(id, slot);
      keys.add(slot.key);
    }
    for (const one of nested) {
      const [at, parts] = [
        [...route.at, ...one.at],
        [...route.parts, partOfNested(one)],
      ];
      const key = one.key ?? at.join('.');
      const field = one.field === undefined ? undefined : route.prefix + one.field;
      if (field !== undefined && route.prefix && keys.has(key)) continue;
      const inside: Slot[] = [];
      const id = [partOfNested(one), field].join();
      const isNew = !nests.has(id) && (field !== undefined || !route.prefix);
      if (isNew) nests.set(id, { key, op: one.op, field, parts, argument: one.at.at(-1), inside });
      if (isNew) keys.add(key);
      const prefix = field === undefined ? route.prefix : `${field}.`;
      const onward = [one.input, ...(prefix ? [prefix, field && one.op] : [])].join();
      const isNear = prefix.split('.').length <= 3;
      if (!routes.has(onward) && isNear && (field !== undefined || !route.prefix))
        routes.set(onward, { input: one.input, prefix, at, parts, ...(field !== undefined && { inside }) });
    }
  }
  return { rules: [...rules.values()], nests: [...nests.values()] };
}

/**
 * A variant of a list that has only some parts of its filters. The writer takes any argument that fits a rule, and could
 * otherwise pass over the one in question.
 */
export function withOnly(list: Subject, parts: readonly string[]): Subject {
  const { filters } = list.source;
  if (!filters) return list;
  const inputs = filters.inputs.map((input) => {
    const needed = input.needed?.map(({ at }) => at.join('.')) ?? [];
    const fields = input.fields.flatMap(({ rules, ...group }) => {
      const isNeeded = ({ at }: RuleArgument): boolean => needed.includes([...group.at, ...at].join('.'));
      const kept = rules.filter((rule) => parts.includes(partOfRule(group.field, rule)) || isNeeded(rule));
      // With `dropsNulls`, the writer would need a test for null beside it.
      return kept.length ? [{ ...group, rules: kept.map((rule) => ({ ...rule, dropsNulls: false })) }] : [];
    });
    return { ...input, fields, nested: input.nested.filter((one) => parts.includes(partOfNested(one))) };
  });
  return withSource(list, { filters: { ...filters, inputs } });
}

function slotOf(list: Subject, route: Route, group: Input['fields'][number], rule: RuleArgument): Slot {
  const { op, value, ignoreCase, dropsNulls } = rule;
  const field = route.prefix + group.field;
  const at = [...route.at, ...group.at, ...rule.at];
  const [start = at[0]] = rule.key?.split('.') ?? [];
  return {
    key: rule.key ?? at.join('.'),
    isOfType: start !== at[0] && !start?.includes('*'),
    kind: [rule.key ?? op, kindOf(list, field)].join(),
    field,
    facts: factsOf(list.fields, field),
    op,
    value,
    ignoreCase,
    dropsNulls,
    parts: [...route.parts, partOfRule(group.field, rule)],
    argument: rule.at.at(-1),
  };
}

/** An argument has the same name as a part in each input that has it, as it has in the items of a group. */
function partOfRule(field: string, { key, at, op }: RuleArgument): string {
  return [key, field, at.at(-1), op].join(' ');
}

function partOfNested({ key, field, at, op }: Nested): string {
  return [key, field, at.at(-1), op].join(' ');
}
