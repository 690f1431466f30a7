import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
} from 'graphql';
import type { Fields, List } from '../../../filter';
import { guess, type Guess } from './Guess';
import { fieldsNamed, operatorNamed, relatedFields, rulesNamed, wordsOf, type RuleGuess } from './names';

type Key = GraphQLArgument | GraphQLInputField;

/** Some keys of an input, and how a declaration names them. */
interface Position {
  readonly keys: readonly Key[];
  readonly type?: GraphQLInputObjectType;
  /** What stands before each name: a path of arguments, or an input type. */
  readonly start: string;
  readonly fields: Fields;
  /** Set inside an input such as `not`, whose tests mean their opposite. */
  readonly isNegated?: boolean;
  /** Set inside the input of a relation, where there is neither a search nor a param. */
  readonly isRelated?: boolean;
}

const SEARCH = /^(q|query|search|searchterm|searchtext|term|text|keywords?)$/;
const OPPOSITES: Readonly<Record<string, string>> = { eq: 'ne', in: 'notIn' };
const MOST_LEVELS = 3;

/** The paths of the arguments that are filters of a list as it is. */
export function sureArguments({ source }: List): string[] {
  const { fields = [], nested = [] } = source.filters?.inputs[0] ?? {};
  const rules = fields.flatMap(({ at, rules }) => rules.map((rule) => [...at, ...rule.at]));
  return [...rules, ...nested.map(({ at }) => at)].map((at) => at.join('.'));
}

/** A guess for each argument that has no meaning yet. No guess counts on another, so each can be taken by itself. */
export function guessFilters(list: List, args: readonly Key[]): Guess[] {
  const { paging = {}, sorting } = list.source;
  const { size, offset, cursor, number } = paging;
  const own = [size, offset, cursor, number, ...(sorting?.at ?? [])].map((at) => at?.join('.'));
  // A list is never paged backwards.
  const known = new Set([...own, ...sureArguments(list), ...(cursor ? ['before', 'last'] : [])]);
  const guesses = new Map<string, Guess>();
  const types = new Set<string>();
  const positions: Position[] = [{ keys: args, start: '', fields: list.fields }];
  // The list grows as inputs are met.
  for (const position of positions) for (const key of position.keys) readKey(position, key);
  return [...guesses.values()];

  function add(key: string, values: readonly unknown[], about: Key): void {
    if (values.length && !guesses.has(key)) guesses.set(key, guess(key, values, about));
  }

  function readKey(position: Position, key: Key): void {
    const name = position.start + key.name;
    if (known.has(name)) return;
    const type = objectOf(key);
    if (type) return readObject(position, key, type);
    const hasSearch = [...guesses.values()].some(({ values }) => values[0] === 'search');
    add(name, valuesFor(position, key, hasSearch), key);
  }

  function readObject(position: Position, key: Key, type: GraphQLInputObjectType): void {
    const { start, fields, isRelated, isNegated } = position;
    const [name, words] = [start + key.name, wordsOf(key.name)];
    const isGroup = ['and', 'or'].includes(words)
      ? takesList(key)
      : words === 'not' && type === position.type;
    if (isGroup) return add(name, [words], key);
    const [field] = fieldsNamed(words, fields);
    const isExact = field !== undefined && wordsOf(field) === words && !isNegated;
    const related = field === undefined ? undefined : relatedFields(fields, field);
    if (related && isExact) return isRelated ? undefined : readRelation(type, related);
    if (field !== undefined && !related && !isNegated && !takesList(key))
      return readOperators(type, fields[field], isExact ? undefined : { start: `${name}.`, field });

    if (isRelated) return;
    const isPlain =
      !takesList(key) && !related && type !== position.type && name.split('.').length < MOST_LEVELS;
    const hasOwnRows =
      keysIn(type).some((inner) => objectOf(inner) === type) && start !== '' && !/filter|where/.test(words);
    if (!isPlain || hasOwnRows) return add(name, ['param'], key);
    positions.push({
      keys: keysIn(type),
      type,
      start: `${name}.`,
      fields,
      isNegated: isNegated || /^(not|exclude)$/.test(words),
    });
  }

  function readRelation(type: GraphQLInputObjectType, fields: Fields): void {
    if (types.has(type.name)) return;
    types.add(type.name);
    const quantifiers = keysIn(type).filter(
      (key) => ['some', 'every', 'none'].includes(key.name) && objectOf(key),
    );
    for (const key of quantifiers) {
      add(`${type.name}.${key.name}`, [key.name], key);
      readRelation(objectOf(key) as GraphQLInputObjectType, fields);
    }
    if (!quantifiers.length)
      positions.push({ keys: keysIn(type), type, start: `${type.name}.`, fields, isRelated: true });
  }

  /** Where an input is named for its column, the keys of its type hold for every such column. */
  function readOperators(
    type: GraphQLInputObjectType,
    column: Fields[string] | undefined,
    only?: { start: string; field: string },
  ): void {
    for (const key of keysIn(type)) {
      const name = (only?.start ?? `${type.name}.`) + key.name;
      const rule = operatorNamed(key.name);
      const inner = objectOf(key);
      const isOpenRange = inner && rule?.op === 'between' && !String(keysIn(inner)[0]?.type).endsWith('!');
      if (isOpenRange && inner !== type) readOperators(inner, column, only && { ...only, start: `${name}.` });
      else if (rule && suits(rule, column)) add(name, [{ ...(only && { field: only.field }), ...rule }], key);
    }
  }
}

function valuesFor({ fields, isNegated, isRelated }: Position, key: Key, hasSearch: boolean): unknown[] {
  const isId = ({ field = '' }: RuleGuess): number => Number(/(^|\.)id$/.test(field));
  const rules = rulesNamed(key.name, fields, takesList(key));
  if (getNamedType(key.type).name === 'ID') rules.sort((a, b) => isId(b) - isId(a));
  if (isRelated) return rules;
  if (isNegated) return [...rules.flatMap((rule) => opposite(rule, fields)), 'param'];
  const isSearch = !hasSearch && SEARCH.test(wordsOf(key.name)) && !(key.name in fields);
  return isSearch ? ['search', 'param'] : [...rules, 'param'];
}

/** On a path through a to-many, `ne` would say that some row differs, and not that none is equal. */
function opposite(rule: RuleGuess, fields: Fields): RuleGuess[] {
  const op = OPPOSITES[rule.op];
  const first = fields[rule.field?.split('.')[0] ?? ''];
  return op && !(typeof first === 'object' && 'many' in first) ? [{ ...rule, op }] : [];
}

/** Spares most of the trials that would fail, each of which reads the whole list again. */
function suits({ op, ignoreCase }: RuleGuess, column: Fields[string] | undefined): boolean {
  if (op === 'isNull') return true;
  if (typeof column !== 'string')
    return (column && 'array' in column ? /^has/ : /^(eq|ne|in|notIn)$/).test(op) && !ignoreCase;
  if (column.startsWith('Opaque') || op.startsWith('has')) return false;
  if (ignoreCase || /^(contains|startsWith|endsWith)$/.test(op)) return /^(String|Citext)/.test(column);
  return /^(eq|ne|in|notIn)$/.test(op) || !/^(ID|UUID|Bytes|Boolean)/.test(column);
}

function objectOf({ type }: Key): GraphQLInputObjectType | undefined {
  const named = getNamedType(type);
  return isInputObjectType(named) ? named : undefined;
}

function keysIn(type: GraphQLInputObjectType): Key[] {
  return Object.values(type.getFields());
}

function takesList({ type }: Key): boolean {
  return isListType(getNullableType(type));
}
