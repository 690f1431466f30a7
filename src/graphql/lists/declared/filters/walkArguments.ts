import type { GraphQLInputObjectType } from 'graphql';
import { isRelation } from '../../../../filter/meaning/fields';
import { isWithin } from '../../../../filter/server/DeclaredFilters';
import type { SchemaField } from '../../rows';
import { addRule, applyEntry } from './applyEntry';
import { addFindings, noFindings, type Findings, type FoundNested } from './Findings';
import { isAlwaysThere, isRequired, keysIn, objectOf, takesList, type InputKey } from './inputKeys';
import { addGroup, presumeRelation } from './nestedInputs';
import { advance, startPattern } from './patterns';
import { fieldNamed, type Row, type Subject } from './Subject';
import { sureGroup, sureRule } from './sure';
import { trustInside } from './trust';
import { isBehindRelation, patternsAt, type Position, type Step, type Walk } from './Walk';

/** Finds what each argument means. It gives the findings for the field's own, and then for each input that they lead to. */
export function walkArguments(walk: Walk, { args }: SchemaField, row: Row): Findings[] {
  const subject = { steps: [], row };
  const patterns = walk.entries.filter(({ type }) => !type).map((entry) => startPattern(entry, subject));
  const own = { type: undefined, keys: args, at: [], subject, patterns, outer: [] };
  walk.positions.push({ ...own, trust: 'all', origin: row, depth: 0, isRoot: true });
  const all: Findings[] = [];
  // The list grows as groups and relations are met.
  for (const position of walk.positions) all.push(readObject(walk, position));
  return all;
}

function readObject(walk: Walk, given: Position): Findings {
  const isOneOf = (given.type as { isOneOf?: boolean } | undefined)?.isOneOf;
  const oneRuleAt = given.oneRuleAt ?? (isOneOf ? given.at.length : undefined);
  const position = { ...given, oneRuleAt, patterns: patternsAt(walk, given) };
  const findings = noFindings();
  const unmet = position.keys.filter((key) => !readKey(walk, position, key, findings) && isRequired(key));
  // The program can give the other arguments of the field, but none inside a rule or a group.
  const isOpen = position.isRoot && !position.subject.steps.length;
  if (unmet[0] && !isOpen) return withdraw(walk, findings, unmet[0]);
  return { ...findings, nested: findings.nested.map((nested) => withSiblings(nested, findings, position)) };
}

/** Gives whether the key has got a meaning. */
function readKey(walk: Walk, position: Position, key: InputKey, findings: Findings): boolean {
  const at = [...position.at, key.name];
  const matching = position.patterns.flatMap((pattern) => advance(pattern, key.name, position.subject) ?? []);
  const step = { walk, position, key, at, findings, onward: matching.filter(({ rest }) => rest.length) };
  const isTaken = position.isRoot && walk.taken.some((other) => isWithin(at, other));
  const ending = matching.filter(({ rest }) => !rest.length);
  for (const pattern of ending) {
    const { entry } = pattern;
    const isNothing = entry.meaning.kind === 'nothing';
    const misfit =
      isTaken && !isNothing
        ? `"${key.name}" sorts or pages the list. Remove the key.`
        : applyEntry(step, pattern);
    if (misfit === undefined) {
      for (const other of ending.slice(ending.indexOf(pattern))) walk.used.add(other.entry);
      return !isNothing;
    }
    if (!walk.misfits.has(entry)) walk.misfits.set(entry, misfit);
  }
  return !isTaken && (objectOf(key) ? readInside(step) : readSure(step));
}

function readSure(step: Step): boolean {
  const { subject, keys, trust } = step.position;
  const isTrusted = trust === 'all' && !isBehindRelation(step.position);
  const sure = isTrusted ? sureRule(step.walk.schema, step.key, subject, keys) : undefined;
  return !!sure && addRule(step, sure.target, sure.rule) === undefined;
}

/** Reads an input object that no entry is about as a whole. */
function readInside(step: Step): boolean {
  const { position, key, findings } = step;
  const isOnRow = position.trust === 'all' && !position.subject.steps.length;
  const group = isOnRow ? sureGroup(key, position.type) : undefined;
  if (group) addGroup(step, { op: group });
  if (group || takesList(key)) return !!group;

  const named = fieldNamed(position.subject, key.name);
  const inside = readPlain(step, named);
  const relation = named?.steps.at(-1);
  const hasQuantifier = inside.nested.some(({ op }) => op === 'some');
  addFindings(findings, inside);
  if (named && relation && isRelation(relation) && !hasQuantifier) presumeRelation(step, named);
  const isMeant = inside.rules.length + inside.nested.length > 0;
  if (isMeant && isAlwaysThere(key)) findings.defaultObjects.push(step.at);
  return isMeant;
}

/** Reads the keys of an input object as if they were those of the one around it. */
function readPlain({ walk, position, key, at, onward }: Step, named: Subject | undefined): Findings {
  const type = objectOf(key) as GraphQLInputObjectType;
  const trust = trustInside(walk.schema, walk.entries, position, key, !!named);
  if (trust === 'paths' && !onward.length) return noFindings();
  const isMany = named?.steps.at(-1)?.type === 'many';
  return readObject(walk, {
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

/** No rule can be sent in an object that lacks a required key. */
function withdraw(walk: Walk, { rules }: Findings, { name }: InputKey): Findings {
  const withdrawn = walk.entries.filter(
    ({ key, type }) => !type && rules.some(({ rule }) => rule.key === key),
  );
  for (const entry of withdrawn) {
    walk.used.delete(entry);
    walk.misfits.set(entry, `It stands beside "${name}", which is required. Declare that too.`);
  }
  return noFindings();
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
