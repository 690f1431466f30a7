import { getNamedType } from 'graphql';
import { isRelation } from '../../../../filter/meaning/fields';
import type { InputSource } from '../../../../filter/server/Source';
import type { Entry, NestedMeaning, RuleMeaning } from './entries';
import { objectOf, type InputKey } from './inputKeys';
import { misfitOf } from './misfit';
import { addGroup, addRelation, type InputMeaning } from './nestedInputs';
import { targetOf, type Pattern } from './patterns';
import { isColumnSubject, outputTypeOf, type Subject } from './Subject';
import { isBehindRelation, type Step, type Walk } from './Walk';

// Each of these gives nothing if it has done its work, and otherwise the reason why it could not.

/** How deep the input object of a param may be. */
const PARAM_LEVELS = 3;

/** Gives a key the meaning of an entry. */
export function applyEntry(step: Step, pattern: Pattern): string | undefined {
  const { entry } = pattern;
  const { meaning } = entry;
  if (meaning.kind === 'rule') return applyRule(step, pattern, meaning.rule);
  if (meaning.kind === 'nested') return applyNested(step, pattern, meaning.nested);
  return meaning.kind === 'nothing' ? undefined : applySearchOrParam(step, entry);
}

/** `key` is that of the declaration. A rule that leaves no doubt has none. */
export function addRule(step: Step, target: Subject, rule: RuleMeaning, key?: string): string | undefined {
  const { walk, position, key: argument, at } = step;
  const takes = takesOf(walk, argument, target);
  const misfit = misfitOf(rule, target, { typeName: String(argument.type), takes }, position.origin.fields);
  if (misfit !== undefined || takes === undefined) return misfit;
  const found = { ...(key !== undefined && { key }), at, ...rule, takes };
  step.findings.rules.push({ rule: found, argument, target, oneRuleAt: position.oneRuleAt });
  return undefined;
}

function applyRule(step: Step, pattern: Pattern, { field, ...rule }: RuleMeaning): string | undefined {
  const target = targetAt(step, pattern, field);
  return typeof target === 'string' ? target : addRule(step, target, rule, pattern.entry.key);
}

function applyNested(step: Step, pattern: Pattern, { field, ...meaning }: NestedMeaning): string | undefined {
  const { op } = meaning;
  if (!objectOf(step.key))
    return `"${op}" needs an argument that takes filters, and this is ${String(step.key.type)}. Check the key.`;
  const found = { key: pattern.entry.key, ...meaning };
  if (op !== 'and' && op !== 'or' && op !== 'not') return applyQuantifier(step, pattern, field, found);
  if (field !== undefined) return `"${op}" takes no field. Remove it.`;
  if (isBehindRelation(step.position))
    return 'This group is in no input of a relation. Declare that as "some".';
  addGroup(step, found);
  return undefined;
}

/** `some`, `every` or `none`. Of these a to-one can take only `some`. */
function applyQuantifier(
  step: Step,
  pattern: Pattern,
  field: string | undefined,
  meaning: InputMeaning,
): string | undefined {
  const { op } = meaning;
  const needsToMany = `"${op}" needs a to-many, and "${step.key.name}" is named for none. Give { "op": "${op}", "field": … }.`;
  const target = targetAt(step, pattern, field);
  if (typeof target === 'string') return field === undefined ? needsToMany : target;
  const relation = target.steps.at(-1);
  if (!relation || !isRelation(relation) || (relation.type === 'one' && op !== 'some')) return needsToMany;
  addRelation(step, target, step.onward, meaning);
  return undefined;
}

function applySearchOrParam(
  { walk, position, key: argument, at }: Step,
  { key, type, meaning }: Entry,
): string | undefined {
  if (!position.isRoot || (type && isBehindRelation(position)))
    return `A "${meaning.kind}" cannot stand inside a group or a relation. Remove the key.`;
  const takes = walk.inputs.inputOf(argument.type, PARAM_LEVELS) ?? 'Json';
  if (meaning.kind === 'search' && takes !== 'String' && takes !== 'Scalar')
    return `A search needs an argument that takes text, and this is ${String(argument.type)}. Declare it as "param".`;
  if (meaning.kind === 'search') walk.searches.push({ key, at, takes });
  else if (!walk.params.has(key)) walk.params.set(key, { key, at, takes });
  return undefined;
}

/** Behind a relation, a type's key is read in that relation's own input, unless it is about the relation itself. */
function targetAt({ position, key }: Step, pattern: Pattern, field: string | undefined): Subject | string {
  const target = targetOf(pattern, field, key.name, position.subject);
  const isElsewhere = pattern.entry.type && isBehindRelation(position) && target !== position.subject;
  return isElsewhere && typeof target !== 'string'
    ? 'It stands in no input of this list. Remove the key.'
    : target;
}

function takesOf(walk: Walk, { type }: InputKey, target: Subject): InputSource | undefined {
  const takes = walk.inputs.inputOf(type, 1);
  // A scalar that is called Date, but was said to hold instants, takes instants too.
  const holdsInstants =
    isColumnSubject(target) &&
    target.steps.at(-1)?.type === 'DateTime' &&
    outputTypeOf(walk.schema, target) === getNamedType(type);
  if (!holdsInstants || !takes) return takes;
  return typeof takes === 'string' ? 'DateTime' : { list: 'DateTime' };
}
