import type { Unquote } from './keys';
import type { Falsy, List } from './selection';

/**
 * Whether a directive may keep a field or fragment out of an answer: `@skip`, `@include`, or `@defer`, whose fields
 * arrive later.
 */
export type IsConditional<Key, Value> = Key extends `${string}@${string}`
  ? true extends InKey<Squeeze<Unquote<Key>>> | InValue<Value>
    ? true
    : false
  : true extends InValue<Value>
    ? true
    : false;

type Squeeze<Text> = Without<Without<Without<Without<Without<Text, ' '>, ','>, '\n'>, '\r'>, '\t'>;

type Without<Text, Mark extends string> = Text extends `${infer Start}${Mark}${infer Rest}`
  ? Without<`${Start}${Rest}`, Mark>
  : Text;

type InKey<Text> = Text extends `${string}@${infer Rest}`
  ? Rest extends `${infer Directive}@${string}`
    ? InText<Directive> | InKey<Rest>
    : InText<Rest>
  : false;

type InText<Directive> = Directive extends NeverDeferred
  ? false
  : Directive extends 'defer' | `${'skip' | 'include' | 'defer'}(${string}`
    ? true
    : false;

type NeverDeferred = 'defer(if:false)' | `defer(if:falselabel:${string})` | `defer(label:${string}if:false)`;

type InValue<Value> = unknown extends Value
  ? false
  : Value extends List
    ? InValue<Value[0]>
    : '__directives' extends keyof Value
      ? string extends keyof Value
        ? false
        : InDirectives<Value['__directives']>
      : false;

type InDirectives<Directives> = unknown extends Directives
  ? true
  : Directives extends List
    ? InDirectives<Directives[number]>
    : Directives[keyof Directives & ('skip' | 'include')] extends Falsy
      ? Directives[keyof Directives & 'defer'] extends Falsy | { readonly if: false }
        ? false
        : true
      : true;
