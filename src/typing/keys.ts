import type { Falsy, List } from './selection';

// Reads the key forms: `'alias: field(n: 1) @live'`, `'... on T'`, `'query Name($n: Int)'`, `'fragment F on T'`.

export type Space = ' ' | ',' | '\n' | '\r' | '\t';

export type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

export type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;

/** A text with `0` for each of its strings, which may have anything in them. */
export type Unquote<Text> = Text extends `${infer Start}"${infer Rest}`
  ? Unquote<`${Start}0${Rest extends `""${infer Block}` ? AfterBlockString<Block> : AfterString<Rest>}`>
  : Text;

type AfterString<Text> = Text extends `${infer Content}"${infer Rest}`
  ? Content extends `${string}\\${string}`
    ? Text extends `${string}\\${string}${infer Escaped}`
      ? AfterString<Escaped>
      : ''
    : Rest
  : '';

type AfterBlockString<Text> = Text extends `${infer Content}"""${infer Rest}`
  ? Content extends `${string}\\`
    ? AfterBlockString<Rest>
    : Rest
  : '';

/** A key without its arguments and directives. */
type Head<Key> = Trim<Before<Before<Key, '('>, '@'>>;

/** The keys that select nothing. Those with a tilde exist only in types. */
export type HeadKey =
  | '__args'
  | '__alias'
  | '__aliasFor'
  | '__directives'
  | '__name'
  | '__typeName'
  | '__variables'
  | '~nullable'
  | '~schema'
  | '~type';

export type FragmentKey = '__on' | '__all_on' | `...${string}`;

type KeyForm = `${string}${':' | '(' | '@' | ' '}${string}`;

/** The key under which a field is answered. */
export type ResponseKey<Key> = Key extends KeyForm ? Trim<Before<Head<Key>, ':'>> : Key;

/** The field that a key and its value select. */
export type FieldName<Key, Value> = unknown extends Value
  ? NameInKey<Key>
  : Value extends Falsy
    ? never
    : Value extends List
      ? FieldName<Key, Value[0] extends Falsy ? true : Value[0]>
      : '__aliasFor' extends keyof Value
        ? AliasTarget<Key, Value>
        : NameInKey<Key>;

/** An index signature answers to `__aliasFor` too, and `any` must not reach the result. */
type AliasTarget<Key, Value> = Value extends { readonly __aliasFor: infer Name extends string }
  ? unknown extends Name
    ? string
    : Name
  : NameInKey<Key>;

export type NameInKey<Key> = Key extends KeyForm
  ? Head<Key> extends `${string}:${infer Name}`
    ? Trim<Name>
    : Head<Key>
  : Key;

export type HasArguments<Key> = Before<Key, '@'> extends `${string}(${string}` ? true : false;

/** What follows the dots of a fragment's key: `on T`, a fragment's name, or nothing. */
export type AfterDots<Key> = Head<Key> extends `...${infer Rest}` ? Trim<Rest> : never;

/** The type condition of an inline fragment's key, or `false`. */
export type TypeCondition<Key> = AfterDots<Key> extends `on${Space}${infer Name}` ? Trim<Name> : false;

type Operation = 'query' | 'mutation' | 'subscription';

/** The kind of operation that a top-level key starts, or `never`. */
export type OperationOf<Key> = Key extends Operation
  ? Key
  : Head<Key> extends ''
    ? 'query'
    : Head<Key> extends `${string}:${string}`
      ? never
      : Before<Head<Key>, Space> & Operation;

export type OperationKey<Key> = Key extends string
  ? [OperationOf<Key>] extends [never]
    ? never
    : Key
  : never;

export type DefinitionKey = `fragment ${string} on ${string}`;

export interface Definition<Name = unknown, On = unknown, Body = unknown> {
  name: Name;
  on: On;
  body: Body;
}

/** The fragments that the top level of a query defines. */
export type Definitions<Query, Key = keyof Query> = Key extends DefinitionKey & keyof Query
  ? Head<Key> extends `fragment ${infer Name} on ${infer On}`
    ? Definition<Trim<Name>, Trim<On>, Query[Key]>
    : never
  : never;
