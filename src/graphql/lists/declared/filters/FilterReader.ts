import { getNamedType, type GraphQLInputObjectType, type GraphQLSchema } from 'graphql';
import { isRelation } from '../../../../filter/meaning/fields';
import { isWithin, type Argument } from '../../../../filter/server/DeclaredFilters';
import type { InputSource } from '../../../../filter/server/Source';
import type { Keys } from '../../../../filter/server/Structure';
import type { InputReader } from '../../InputReader';
import type { SchemaField } from '../../rows';
import { compareEntries, type Entry, type NestedMeaning, type RuleMeaning } from './entries';
import { addFindings, noFindings, type Findings, type FoundNested } from './Findings';
import { isAlwaysThere, isRequired, keysIn, objectOf, takesList, type InputKey } from './inputKeys';
import { misfitOf } from './misfit';
import { advance, enterRelation, startPattern, targetOf, textOfPattern, type Pattern } from './patterns';
import { fieldNamed, isColumnSubject, outputTypeOf, pathOfSubject, type Row, type Subject } from './Subject';
import { sureGroup, sureRule } from './sure';
import { trustInside, type Trust } from './trust';

/** An input object as it stands in one place, or the field's own arguments. */
interface Position {
  readonly type: GraphQLInputObjectType | undefined;
  readonly keys: readonly InputKey[];
  /** The keys that lead here from the group or relation that holds it, or from the field. */
  readonly at: Keys;
  readonly subject: Subject;
  readonly patterns: readonly Pattern[];
  readonly trust: Trust;
  /** The types around it. */
  readonly outer: readonly GraphQLInputObjectType[];
  readonly oneRuleAt?: number;
  /** The row from which the subject's path starts, and how many relations lead to that. */
  readonly origin: Row;
  readonly depth: number;
  /** Whether no group or relation is around it. */
  readonly isRoot: boolean;
}

/** One key of a position. */
interface Step {
  readonly position: Position;
  readonly key: InputKey;
  readonly at: Keys;
  /** The patterns that go on inside it. */
  readonly onward: readonly Pattern[];
  readonly findings: Findings;
}

/** How deep the input object of a param may be. */
const PARAM_LEVELS = 3;

/**
 * Walks the arguments of a list, and finds what each means. The input of a group or a relation is read once for each
 * type of row and depth, however many paths lead to it.
 */
export class FilterReader {
  readonly searches: Argument[] = [];
  readonly params = new Map<string, Argument>();
  /** The entries that have found an argument, even if one that goes before them took it. */
  readonly used = new Set<Entry>();
  /** Why an entry did not fit, in the first place where it did not. */
  readonly misfits = new Map<Entry, string>();
  private readonly positions: Position[] = [];
  private readonly byType = new Map<string, Entry[]>();
  private readonly indexes = new Map<string, number>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly entries: readonly Entry[],
    private readonly taken: readonly Keys[],
    readonly inputs: InputReader,
  ) {
    for (const entry of entries)
      if (entry.type) this.byType.set(entry.type, [...(this.byType.get(entry.type) ?? []), entry]);
  }

  /** The findings for the field's own arguments, and then for each input that they lead to. */
  read({ args }: SchemaField, row: Row): Findings[] {
    const subject = { steps: [], row };
    const patterns = this.entries.filter(({ type }) => !type).map((entry) => startPattern(entry, subject));
    const own = { type: undefined, keys: args, at: [], subject, patterns, outer: [] };
    this.positions.push({ ...own, trust: 'all', origin: row, depth: 0, isRoot: true });
    const all: Findings[] = [];
    // The list grows as groups and relations are met.
    for (const position of this.positions) all.push(this.readObject(position));
    return all;
  }

  private readObject(given: Position): Findings {
    const isOneOf = (given.type as { isOneOf?: boolean } | undefined)?.isOneOf;
    const oneRuleAt = given.oneRuleAt ?? (isOneOf ? given.at.length : undefined);
    const position = { ...given, oneRuleAt, patterns: this.withTypeKeys(given) };
    const findings = noFindings();
    const unmet = position.keys.filter((key) => !this.readKey(position, key, findings) && isRequired(key));
    // The program can give the other arguments of the field, but none inside a rule or a group.
    const isOpen = position.isRoot && !position.subject.steps.length;
    if (unmet[0] && !isOpen) return this.withdraw(findings, unmet[0]);
    return { ...findings, nested: findings.nested.map((nested) => withSiblings(nested, findings, position)) };
  }

  private withTypeKeys({ type, patterns, subject, trust }: Position): Pattern[] {
    const holds = ({ meaning }: Entry): boolean =>
      trust !== 'paths' && (trust !== 'named fields' || meaning.kind !== 'rule' || !!meaning.rule.field);
    const own = (type && this.byType.get(type.name)?.filter(holds)) ?? [];
    const all = [...patterns, ...own.map((entry) => startPattern(entry, subject))];
    const distinct = new Map(all.map((pattern) => [textOfPattern(pattern), pattern]));
    return [...distinct.values()].sort((a, b) => compareEntries(a.entry, b.entry));
  }

  /** Gives whether the key has got a meaning. */
  private readKey(position: Position, key: InputKey, findings: Findings): boolean {
    const at = [...position.at, key.name];
    const matching = position.patterns.flatMap(
      (pattern) => advance(pattern, key.name, position.subject) ?? [],
    );
    const step = { position, key, at, findings, onward: matching.filter(({ rest }) => rest.length) };
    const isTaken = position.isRoot && this.taken.some((other) => isWithin(at, other));
    const ending = matching.filter(({ rest }) => !rest.length);
    for (const pattern of ending) {
      const { entry } = pattern;
      const isNothing = entry.meaning.kind === 'nothing';
      const misfit =
        isTaken && !isNothing
          ? `"${key.name}" sorts or pages the list. Remove the key.`
          : this.apply(step, pattern);
      if (misfit === undefined) {
        for (const other of ending.slice(ending.indexOf(pattern))) this.used.add(other.entry);
        return !isNothing;
      }
      if (!this.misfits.has(entry)) this.misfits.set(entry, misfit);
    }
    return !isTaken && (objectOf(key) ? this.readInside(step) : this.readSure(step));
  }

  /** Gives a key the meaning of an entry, or tells why it cannot have it. */
  private apply(step: Step, pattern: Pattern): string | undefined {
    const { key, meaning } = pattern.entry;
    if (meaning.kind === 'rule') return this.applyRule(step, pattern, meaning.rule);
    if (meaning.kind === 'nested') return this.applyNested(step, pattern, meaning.nested);
    if (meaning.kind === 'nothing') return undefined;
    if (!step.position.isRoot || (pattern.entry.type && isBehindRelation(step.position)))
      return `A "${meaning.kind}" cannot stand inside a group or a relation. Remove the key.`;
    const takes = this.inputs.inputOf(step.key.type, PARAM_LEVELS) ?? 'Json';
    if (meaning.kind === 'param') this.params.set(key, this.params.get(key) ?? { key, at: step.at, takes });
    else if (takes === 'String' || takes === 'Scalar') this.searches.push({ key, at: step.at, takes });
    else
      return `A search needs an argument that takes text, and this is ${String(step.key.type)}. Declare it as "param".`;
    return undefined;
  }

  private applyRule(step: Step, pattern: Pattern, { field, ...rule }: RuleMeaning): string | undefined {
    const target = this.targetOf(step, pattern, field);
    return typeof target === 'string' ? target : this.addRule(step, target, rule, pattern.entry.key);
  }

  private addRule(step: Step, target: Subject, rule: RuleMeaning, key?: string): string | undefined {
    const { position, key: argument, at } = step;
    const takes = this.takesOf(argument, target);
    const misfit = misfitOf(rule, target, { typeName: String(argument.type), takes }, position.origin.fields);
    if (misfit !== undefined || takes === undefined) return misfit;
    const found = { ...(key !== undefined && { key }), at, ...rule, takes };
    step.findings.rules.push({ rule: found, argument, target, oneRuleAt: position.oneRuleAt });
    return undefined;
  }

  private applyNested(
    step: Step,
    pattern: Pattern,
    { field, ...meaning }: NestedMeaning,
  ): string | undefined {
    const { op } = meaning;
    if (!objectOf(step.key))
      return `"${op}" needs an argument that takes filters, and this is ${String(step.key.type)}. Check the key.`;
    const found = { key: pattern.entry.key, ...meaning };
    if (op === 'and' || op === 'or' || op === 'not') {
      if (field !== undefined) return `"${op}" takes no field. Remove it.`;
      if (isBehindRelation(step.position))
        return 'This group is in no input of a relation. Declare that as "some".';
      this.addGroup(step, found);
      return undefined;
    }
    const target = this.targetOf(step, pattern, field ?? undefined);
    const relation = typeof target === 'string' ? undefined : target.steps.at(-1);
    if (typeof target === 'string' && field !== undefined) return target;
    if (
      typeof target === 'string' ||
      !relation ||
      !isRelation(relation) ||
      (relation.type === 'one' && op !== 'some')
    )
      return `"${op}" needs a to-many, and "${step.key.name}" is named for none. Give { "op": "${op}", "field": … }.`;
    this.addRelation(step, target, step.onward, found);
    return undefined;
  }

  /** Behind a relation, a type's key is read in that relation's own input, unless it is about the relation itself. */
  private targetOf({ position, key }: Step, pattern: Pattern, field: string | undefined): Subject | string {
    const target = targetOf(pattern, field, key.name, position.subject);
    const isElsewhere = pattern.entry.type && isBehindRelation(position) && target !== position.subject;
    return isElsewhere && typeof target !== 'string'
      ? 'It stands in no input of this list. Remove the key.'
      : target;
  }

  private readSure(step: Step): boolean {
    const { subject, keys, trust } = step.position;
    const isTrusted = trust === 'all' && !isBehindRelation(step.position);
    const sure = isTrusted ? sureRule(this.schema, step.key, subject, keys) : undefined;
    return !!sure && this.addRule(step, sure.target, sure.rule) === undefined;
  }

  /** Reads an input object that no entry is about as a whole. */
  private readInside(step: Step): boolean {
    const { position, key, findings } = step;
    const isOnRow = position.trust === 'all' && !position.subject.steps.length;
    const group = isOnRow ? sureGroup(key, position.type) : undefined;
    if (group) this.addGroup(step, { op: group });
    if (group || takesList(key)) return !!group;

    const named = fieldNamed(position.subject, key.name);
    const inside = this.readPlain(step, named);
    const relation = named?.steps.at(-1);
    const hasQuantifier = inside.nested.some(({ op }) => op === 'some');
    addFindings(findings, inside);
    if (named && relation && isRelation(relation) && !hasQuantifier) this.presumeRelation(step, named);
    const isMeant = inside.rules.length + inside.nested.length > 0;
    if (isMeant && isAlwaysThere(key)) findings.defaultObjects.push(step.at);
    return isMeant;
  }

  /** Reads the keys of an input object as if they were those of the one around it. */
  private readPlain({ position, key, at, onward }: Step, named: Subject | undefined): Findings {
    const type = objectOf(key) as GraphQLInputObjectType;
    const trust = trustInside(this.schema, this.entries, position, key, !!named);
    if (trust === 'paths' && !onward.length) return noFindings();
    const isMany = named?.steps.at(-1)?.type === 'many';
    return this.readObject({
      ...position,
      type,
      keys: keysIn(type),
      at,
      subject: named ?? position.subject,
      patterns: onward,
      trust,
      outer: [...position.outer, type],
      oneRuleAt: position.oneRuleAt ?? (isMany ? at.length : undefined),
    });
  }

  private presumeRelation(step: Step, relation: Subject): void {
    const { position, onward } = step;
    const hasGroups = onward.some(({ entry }) => entry.meaning.kind === 'nested');
    const mayBeReached = hasGroups || this.byType.size > 0;
    if (!mayBeReached || position.subject.steps.length || !['all', 'types'].includes(position.trust)) return;
    const takesOneRule = relation.steps.at(-1)?.type === 'many';
    const patterns = onward.filter(
      ({ entry }) => hasGroups || entry.type || entry.meaning.kind === 'nothing',
    );
    this.addRelation(step, relation, patterns, {
      op: 'some',
      isPresumed: true,
      ...(takesOneRule && { takesOneRule }),
    });
  }

  /** What holds for an input holds in the items of a group that takes the same input. */
  private addGroup(step: Step, meaning: Omit<FoundNested, 'at' | 'input'>): void {
    const { position, key, onward } = step;
    const carried = objectOf(key) === position.type ? position.patterns : [];
    const { subject, origin, depth } = position;
    this.addNested(step, meaning, { subject, origin, depth, patterns: [...onward, ...carried] });
  }

  private addRelation(
    step: Step,
    relation: Subject,
    onward: readonly Pattern[],
    meaning: Omit<FoundNested, 'at' | 'input'>,
  ): void {
    const subject = { steps: [], row: relation.row };
    const patterns = onward.map((pattern) => enterRelation(pattern, relation, subject));
    const depth = step.position.depth + relation.steps.length;
    this.addNested(
      step,
      { ...meaning, field: pathOfSubject(relation) },
      { subject, origin: relation.row, depth, patterns },
    );
  }

  private addNested(
    { key, at, findings }: Step,
    meaning: Omit<FoundNested, 'at' | 'input'>,
    inside: Pick<Position, 'subject' | 'origin' | 'depth' | 'patterns'>,
  ): void {
    const type = objectOf(key) as GraphQLInputObjectType;
    const position: Position = {
      ...inside,
      type,
      keys: keysIn(type),
      at: [],
      trust: 'all',
      outer: [type],
      isRoot: false,
    };
    const patterns = this.withTypeKeys(position).map(textOfPattern);
    const id = [
      type.name,
      inside.origin.table.name,
      inside.depth,
      pathOfSubject(inside.subject),
      ...patterns,
    ].join('\n');
    const input = this.indexes.get(id) ?? this.positions.push(position) - 1;
    this.indexes.set(id, input);
    findings.nested.push({ ...meaning, at, input, ...(takesList(key) && { isList: true }) });
  }

  /** No rule can be sent in an object that lacks a required key. */
  private withdraw({ rules }: Findings, { name }: InputKey): Findings {
    for (const entry of this.entries.filter(
      ({ key, type }) => !type && rules.some(({ rule }) => rule.key === key),
    )) {
      this.used.delete(entry);
      this.misfits.set(entry, `It stands beside "${name}", which is required. Declare that too.`);
    }
    return noFindings();
  }

  private takesOf({ type }: InputKey, target: Subject): InputSource | undefined {
    const takes = this.inputs.inputOf(type, 1);
    // A scalar that is called Date, but was said to hold instants, takes instants too.
    const holdsInstants =
      isColumnSubject(target) &&
      target.steps.at(-1)?.type === 'DateTime' &&
      outputTypeOf(this.schema, target) === getNamedType(type);
    if (!holdsInstants || !takes) return takes;
    return typeof takes === 'string' ? 'DateTime' : { list: 'DateTime' };
  }
}

function isBehindRelation({ subject }: Position): boolean {
  return subject.steps.some(isRelation);
}

/**
 * Some servers fail on a rule beside a list of filters. So one is put there only where the declaration has an `or` of
 * the input's own type, and no `and` that could hold the two.
 */
function withSiblings(
  nested: FoundNested,
  { nested: all }: Findings,
  { at, keys, type, oneRuleAt }: Position,
): FoundNested {
  if (nested.at.length !== at.length + 1) return nested;
  const isGroupList = nested.isList && (nested.op === 'and' || nested.op === 'or');
  const isOwnInput = keys.some((key) => key.name === nested.at.at(-1) && objectOf(key) === type);
  const takesSiblings = nested.key !== undefined && isOwnInput && !all.some(({ op }) => op === 'and');
  return (isGroupList && !takesSiblings) || oneRuleAt === at.length
    ? { ...nested, fillsObject: true }
    : nested;
}
