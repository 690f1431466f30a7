import type { Column } from '../../../../filter/meaning/fields';
import type { Value } from '../../../../filter/meaning/values';
import type {
  FieldArguments,
  FilterInput,
  NeededArgument,
  NestedInput,
  RuleArgument,
} from '../../../../filter/server/DeclaredFilters';
import type { Keys } from '../../../../filter/server/Structure';
import { allValuesOf, MAX_INT, MIN_INT } from '../../../../filter/write/equivalents';
import type { InputReader } from '../../InputReader';
import { defaultOfKey } from '../../inputTypes';
import { withoutAbsent } from '../../withoutAbsent';
import { hasDefault, isRequired, type InputKey } from './inputKeys';
import { pathOfSubject, type Subject } from './Subject';

/** What the keys of an input object, and of the objects inside it, have been found to mean. */
export interface Findings {
  readonly rules: FoundRule[];
  readonly nested: FoundNested[];
  readonly defaultObjects: Keys[];
}

export interface FoundRule {
  readonly rule: RuleArgument;
  readonly argument: InputKey;
  readonly target: Subject;
  readonly oneRuleAt: number | undefined;
}

export interface FoundNested extends NestedInput {
  /** Set for the input of a relation that only its name vouches for. It counts if the declaration reaches into it. */
  readonly isPresumed?: boolean;
}

export function noFindings(): Findings {
  return { rules: [], nested: [], defaultObjects: [] };
}

export function addFindings(findings: Findings, more: Findings): void {
  findings.rules.push(...more.rules);
  findings.nested.push(...more.nested);
  findings.defaultObjects.push(...more.defaultObjects);
}

/** The inputs that count, as the data of a list. The others are left out, and the indexes closed up. */
export function toInputs(all: readonly Findings[], reader: InputReader): FilterInput[] {
  const declared = reachedByDeclaration(all);
  const indexes = new Map([[0, 0]]);
  const indexOf = (found: number): number => {
    const index = indexes.get(found) ?? indexes.size;
    indexes.set(found, index);
    return index;
  };
  const inputs: FilterInput[] = [];
  // A Map's iterator also gives the keys that are added on the way.
  for (const index of indexes.keys()) {
    const { rules, nested, defaultObjects } = all[index] ?? noFindings();
    const kept = nested.filter(({ isPresumed, input }) => !isPresumed || declared.has(input));
    const needed = rules.flatMap(neededOf);
    inputs.push({
      fields: byField(rules, reader),
      nested: kept.map((one) => ({
        ...withoutAbsent({ ...one, isPresumed: undefined }),
        input: indexOf(one.input),
      })),
      ...(needed.length > 0 && { needed }),
      ...(defaultObjects.length > 0 && { defaultObjects }),
    });
  }
  return inputs;
}

/** The inputs in which, or behind which, a declared rule stands. */
function reachedByDeclaration(all: readonly Findings[]): Set<number> {
  const reached = new Set(
    all.flatMap(({ rules }, index) => (rules.some(({ rule }) => rule.key) ? [index] : [])),
  );
  const outers = new Map<number, number[]>();
  for (const [index, { nested }] of all.entries())
    for (const { input } of nested) outers.set(input, [...(outers.get(input) ?? []), index]);
  for (const index of reached) for (const outer of outers.get(index) ?? []) reached.add(outer);
  return reached;
}

/** The writer takes the first argument that fits. One with a default must be given anyway, and a required one brings others along. */
function byField(rules: readonly FoundRule[], reader: InputReader): FieldArguments[] {
  const rankOf = ({ argument, rule }: FoundRule): number =>
    hasDefault(argument) ? 0 : isRequired(argument) && rule.at.length > 1 ? 2 : 1;
  const groups = new Map<string, FieldArguments>();
  for (const { rule, target, oneRuleAt } of [...rules].sort((a, b) => rankOf(a) - rankOf(b))) {
    const [field, at] = [pathOfSubject(target), rule.at.slice(0, -1)];
    const id = `${field} ${at.join('.')}`;
    const own = reader.share({ ...rule, at: rule.at.slice(-1) });
    const earlier = groups.get(id)?.rules ?? [];
    groups.set(id, { field, at, rules: [...earlier, own], ...(oneRuleAt !== undefined && { oneRuleAt }) });
  }
  return [...groups.values()].map((group) => ({ ...group, rules: reader.share(group.rules) }));
}

function neededOf({ rule, argument, target }: FoundRule): NeededArgument[] {
  // A flag that is false filters nothing.
  const isIdle = rule.value !== undefined && defaultOfKey(argument) === false;
  if (isIdle || !(hasDefault(argument) || isRequired(argument))) return [];
  const isNeverNull = target.steps.every(({ required }) => required);
  const widest = widestValues(rule, target.steps.at(-1) as Column);
  return [
    {
      at: rule.at,
      ...(hasDefault(argument) && { hasDefault: true }),
      ...(widest && (isNeverNull ? { forEveryRow: widest } : { forEveryValue: widest })),
    },
  ];
}

/** The values with which a rule lets all pass but null. */
function widestValues({ op, value, alone }: RuleArgument, column: Column): readonly Value[] | undefined {
  if (value !== undefined || alone) return undefined;
  if (op === 'in') return allValuesOf(column);
  if (column.type !== 'Int') return undefined;
  return op === 'gte' ? [MIN_INT] : op === 'lte' ? [MAX_INT] : undefined;
}
