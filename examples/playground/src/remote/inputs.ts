import { fromPlainData, QueryError } from 'plainql';
import type { ListSource, View } from 'plainql/filter';
import { parseObject } from '../editor/objectSyntax';
import { readObject } from '../editor/readObject';
import type { Args, Declaration } from './declaration';
import { asError } from './Problem';

type Inputs = NonNullable<ListSource['inputs']>;
export type InputType = Inputs['keys'][string];

/** A value that a list takes beside its rules, and that gets a box in the page. */
export interface Input {
  /** Such as `repository.owner`. No two of a list are alike. */
  readonly label: string;
  /** Where it goes in `Given`. */
  readonly at: readonly string[];
  readonly type: InputType;
  readonly isRequired?: boolean;
  /** What the declaration gives, which holds while the box is blank. */
  readonly declared?: unknown;
}

/** The text in each box, by its label. */
export type Typed = Readonly<Record<string, string | undefined>>;

/** Two options of a list, and two keys of a view. */
export type Given = Pick<Declaration, 'parentArgs' | 'args'> & Pick<View, 'search' | 'params'>;

/** The arguments of a list's parents, those of its own that are required, and its declared search and params. */
export function inputsOf(source: ListSource, declaration: Declaration): Input[] {
  const { parents = [], inputs, requiredArgs, otherArgs, filters } = source;
  const { search, params = {} } = filters ?? {};
  const names = parents.map(({ name }) => name);
  const ofParents = parents.flatMap(({ name, inputs: { keys, required = [] } }, index) => {
    // plainql takes a parent's name or its path. Where two have one name, only the path tells them apart.
    const path = names.slice(0, index + 1).join('.');
    const parent = names.indexOf(name) < index || declaration.parentArgs?.[path] ? path : name;
    const isPaging = (key: string) => index === parents.length - 1 && pagesOnParent(source, key);
    return Object.entries(keys)
      .filter(([key]) => !isPaging(key))
      .map(([key, type]) => ({
        label: `${parent}.${key}`,
        at: ['parentArgs', parent, key],
        type,
        isRequired: required.includes(key),
        declared: unlessBlank(declaration.parentArgs?.[parent]?.[key]),
      }));
  });
  const ofView = [
    ...(search ? [{ label: search.at.join('.'), at: ['search'], type: 'String' }] : []),
    ...Object.entries(params).map(([key, { takes }]) => ({ label: key, at: ['params', key], type: takes })),
  ];
  const own = requiredArgs
    .filter((key) => otherArgs.includes(key) && !ofView.some(({ label }) => label === key))
    .map((key) => ({
      label: key,
      at: ['args', key],
      type: inputs?.keys[key] ?? 'Json',
      isRequired: true,
      declared: unlessBlank(declaration.args?.[key]),
    }));
  return [...ofParents, ...own, ...ofView];
}

/** A draft has blanks for the values that it cannot guess. */
function unlessBlank(value: unknown): unknown {
  return value === '' ? undefined : value;
}

function pagesOnParent({ paging }: ListSource, key: string): boolean {
  if (!paging?.isOnParent) return false;
  return [paging.size, paging.offset, paging.cursor, paging.number].some((keys) => keys?.join() === key);
}

export function missingAmong(inputs: readonly Input[], typed: Typed): Input[] {
  return inputs.filter(
    ({ label, isRequired, declared }) => isRequired && !typed[label]?.trim() && declared === undefined,
  );
}

/** What is typed, over what is declared. */
export function readInputs(inputs: readonly Input[], typed: Typed, { parentArgs, args }: Declaration): Given {
  return inputs.reduce<Args>(
    (given, input) => {
      const text = typed[input.label]?.trim();
      return text ? withValue(given, input.at, readInput(input, text)) : given;
    },
    { parentArgs, args },
  );
}

function readInput({ label, type, at }: Input, text: string): unknown {
  const refuse = (advice: string): never => {
    throw new QueryError('INVALID_VALUE', `${JSON.stringify(text)} is not valid for ${label}. ${advice}`, at);
  };
  if (type === 'Boolean') return text === 'true';
  if (type === 'Int')
    return /^-?\d{1,10}$/.test(text) ? Number(text) : refuse('Write a whole number, like 1500.');
  if (type === 'Float')
    return Number.isFinite(Number(text)) ? Number(text) : refuse('Write a number, like 1500.25.');
  if (!literalFor(type)) return text;
  try {
    // Plain data is an object at the top, and this may be a list.
    return (fromPlainData({ [label]: readObject(parseObject(text)) }) as Args)[label];
  } catch (error) {
    return refuse(`Write it like ${literalFor(type)}. ${asError(error).message}`);
  }
}

/** How a value looks, for a type that is typed as JSON. */
export function literalFor(type: InputType): string | undefined {
  if (typeof type === 'string') return type === 'Json' ? '{ "key": "value" }' : undefined;
  if ('keys' in type) return `{ "${type.required?.[0] ?? Object.keys(type.keys)[0]}": … }`;
  return 'list' in type ? `[${itemFor(type.list)}]` : undefined;
}

function itemFor(type: InputType): string {
  if (type === 'Int' || type === 'Float') return '1, 2';
  return literalFor(type) ?? (typeof type === 'object' && 'enum' in type ? `"${type.enum[0]}"` : '"a", "b"');
}

function withValue(object: Args | undefined, [key, ...rest]: readonly string[], value: unknown): Args {
  return { ...object, [key!]: rest.length ? withValue(object?.[key!] as Args, rest, value) : value };
}
