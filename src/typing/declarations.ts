import type { Before, Space, Trim, Unquote } from './keys';
import type { At } from './schema';

// Reads the declarations of variables: `'[ID!]! = []'` under `__variables`, and `($ids: [ID!]!)` in a key.

/** The variables that an operation declares, as pairs of name and text. */
export type Declared<Key, Body> = InKey<Key> | InObject<NonNullable<VariablesIn<Body>>>;

/** An index signature answers to every key, but what it describes are fields. */
type VariablesIn<Body> = string extends keyof Body
  ? Body extends { readonly __variables: infer Variables }
    ? Variables
    : never
  : At<Body, '__variables'>;

type InObject<Variables> = Variables extends object
  ? { [Name in keyof Variables]-?: [Name, Variables[Name]] }[keyof Variables]
  : unknown extends Variables
    ? [string, string]
    : never;

type InKey<Key> = Key extends `${string}(${string}`
  ? Unquote<Key> extends `${string}$${infer Rest}`
    ? Split<Rest>
    : never
  : never;

/** The last declaration ends at the parenthesis. After that, a `$` is the use of a variable in a directive. */
type Split<Text, Found = never> = Text extends `${infer Name}:${infer Rest}`
  ? Trim<Name> extends `${string}${Space | ')'}${string}`
    ? Found
    : Rest extends `${infer Declaration}$${infer Next}`
      ? Split<Next, Found | [Trim<Name>, Declaration]>
      : Found | [Trim<Name>, Rest]
  : Found;

/** The type in a declaration, without spaces. */
export type TypeIn<Text> = Text extends `${string}${Space | '=' | '@' | ')'}${string}`
  ? Squeeze<Before<Before<Before<Text, '='>, '@'>, ')'>>
  : Text;

type Squeeze<Text> = Text extends `${infer Start} ${infer Rest}` ? Squeeze<`${Start}${Rest}`> : Trim<Text>;

export type HasDefault<Text> = Text extends `${infer Start}=${string}`
  ? Start extends `${string}@${string}`
    ? false
    : true
  : false;
