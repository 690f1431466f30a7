import type { GraphQLInputObjectType } from 'graphql';
import type { FoundNested } from './Findings';
import { keysIn, objectOf, takesList } from './inputKeys';
import { enterRelation, textOfPattern, type Pattern } from './patterns';
import { pathOfSubject, type Subject } from './Subject';
import { patternsAt, type Position, type Step } from './Walk';

// The input of a group or a relation is read later, and once for each type of row and depth, however many paths lead to it.

/** What such an input means, wherever it stands. */
export type InputMeaning = Omit<FoundNested, 'at' | 'input'>;

/** What holds for an input holds in the items of a group that takes the same input. */
export function addGroup(step: Step, meaning: InputMeaning): void {
  const { position, key, onward } = step;
  const carried = objectOf(key) === position.type ? position.patterns : [];
  const { subject, origin, depth } = position;
  addNested(step, meaning, { subject, origin, depth, patterns: [...onward, ...carried] });
}

export function addRelation(
  step: Step,
  relation: Subject,
  onward: readonly Pattern[],
  meaning: InputMeaning,
): void {
  const subject = { steps: [], row: relation.row };
  const patterns = onward.map((pattern) => enterRelation(pattern, relation, subject));
  const depth = step.position.depth + relation.steps.length;
  addNested(
    step,
    { ...meaning, field: pathOfSubject(relation) },
    { subject, origin: relation.row, depth, patterns },
  );
}

/** An input that has a relation's name may hold rules on it, if the declaration reaches that far. */
export function presumeRelation(step: Step, relation: Subject): void {
  const { walk, position, onward } = step;
  const hasGroups = onward.some(({ entry }) => entry.meaning.kind === 'nested');
  const mayBeReached = hasGroups || walk.byType.size > 0;
  if (!mayBeReached || position.subject.steps.length || !['all', 'types'].includes(position.trust)) return;
  const takesOneRule = relation.steps.at(-1)?.type === 'many';
  const patterns = onward.filter(({ entry }) => hasGroups || entry.type || entry.meaning.kind === 'nothing');
  addRelation(step, relation, patterns, {
    op: 'some',
    isPresumed: true,
    ...(takesOneRule && { takesOneRule }),
  });
}

function addNested(
  { walk, key, at, findings }: Step,
  meaning: InputMeaning,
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
  const patterns = patternsAt(walk, position).map(textOfPattern);
  const id = [
    type.name,
    inside.origin.table.name,
    inside.depth,
    pathOfSubject(inside.subject),
    ...patterns,
  ].join('\n');
  const input = walk.indexes.get(id) ?? walk.positions.push(position) - 1;
  walk.indexes.set(id, input);
  findings.nested.push({ ...meaning, at, input, ...(takesList(key) && { isList: true }) });
}
