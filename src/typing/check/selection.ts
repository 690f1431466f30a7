import type { AfterDots, FieldName, HasArguments, HeadKey, TypeCondition } from '../keys';
import type { At, FieldType, Named } from '../schema';
import type { Falsy, IsOpen, List, NonFieldKey } from '../selection';
import type { CheckArguments, CheckDirectives, RequiredKeys, Scope } from './arguments';
import type { Fault, Offer, Text } from './fault';
import type { CheckDeclarations } from './query';

/** What an object stands for, which decides the reserved keys that it takes. */
type Owner = FieldOwner | 'operation' | 'inline' | 'spread';

interface FieldOwner<Name = unknown, Arguments = unknown> {
  name: Name;
  args: Arguments;
}

interface Notation {
  /** The name of the object's type. */
  __typename?: unknown;
  /** The arguments of this field. */
  __args?: unknown;
  /** The field to select, if this key is an alias. */
  __aliasFor?: unknown;
  /** Directives by name, such as `{ include: { if: '$full' } }`. */
  __directives?: unknown;
  /** An inline fragment, `{ __typeName: 'T', ...fields }`, or a list of them. */
  __on?: unknown;
  /** A list of fragment objects or names. */
  __all_on?: unknown;
}

interface OperationNotation {
  /** The name of the operation. */
  __name?: unknown;
  /** The types of its variables by name, such as `{ first: 'Int = 10' }`. */
  __variables?: unknown;
  __directives?: unknown;
}

type FieldsOf<Name, S extends Scope> = At<At<S['schema']['types'], Name>, 'fields'>;

/** `Name` is a union where the type is not known, and a field of any of its members will do. */
export type CheckSelection<Body, Name, O extends Owner, S extends Scope> = string extends keyof Body
  ? Body
  : {
      [Key in keyof Body]: Key extends NonFieldKey
        ? CheckReserved<Key, Body[Key], Name, O, S>
        : CheckField<Key, Body[Key], Name, S>;
    } & Offer<FieldsOf<Name, S>> &
      (O extends 'operation' ? OperationNotation : Notation);

type CheckReserved<Key, Value, Name, O extends Owner, S extends Scope> = unknown extends Value
  ? Value
  : Value extends Falsy
    ? Value
    : Key extends '__args' | '__aliasFor'
      ? O extends FieldOwner
        ? Key extends '__args'
          ? CheckArguments<Value, O['args'], O['name'], S>
          : Value
        : `${Key} belongs to a field`
      : Key extends '__on' | '__all_on'
        ? CheckFragments<Value, Name, Key extends '__on' ? 'inline' : 'spread', S>
        : Key extends '__directives'
          ? CheckDirectives<Value, S>
          : Key extends '__variables' | '__name'
            ? [Key, O] extends [string, 'operation'] | ['__name', 'spread']
              ? CheckDeclarations<Value, S['schema']>
              : `${Key} belongs to an operation`
            : Key extends `...${string}`
              ? CheckFragmentKey<Key, Value, Name, S>
              : Value;

// Fields

type CheckField<Key, Value, Parent, S extends Scope> = unknown extends Value
  ? Value
  : Value extends undefined
    ? Value
    : CheckNamed<Key, Value, FieldName<Key, Value extends List ? Value[0] : Value>, Parent, S>;

type CheckNamed<Key, Value, Name, Parent, S extends Scope, Field = FieldIn<Parent, Name, S>> = [
  Field,
] extends [never]
  ? string extends Name
    ? Value
    : `${Text<Parent>} has no field ${Text<Name>}`
  : Value extends Falsy
    ? Value
    : Field extends FieldType
      ? CheckValue<
          Value,
          Name,
          Named<Field['type']>,
          'args' extends keyof Field ? Field['args'] : NoArguments,
          Key,
          S
        >
      : never;

type NoArguments = Record<never, never>;

type FieldIn<Parent, Name, S extends Scope> = Name extends '__typename'
  ? { type: 'String!' }
  : Parent extends unknown
    ? Name extends keyof FieldsOf<Parent, S>
      ? FieldsOf<Parent, S>[Name]
      : never
    : never;

type CheckValue<Value, Name, Type, Arguments, Key, S extends Scope> = Value extends object
  ? Value extends List
    ? { [I in keyof Value]: CheckValue<Value[I], Name, Type, Arguments, Key, S> }
    : CheckObject<Value, FieldOwner<Name, Arguments>, Type, S> &
        ('__args' extends keyof Value
          ? Value['__args'] extends object
            ? unknown
            : Lacks<Arguments, Name, Key>
          : Lacks<Arguments, Name, Key>)
  : Type extends keyof S['schema']['types']
    ? `${Text<Name>} needs a selection of ${Text<Type>}`
    : Lacks<Arguments, Name, Key> extends Fault<infer Message>
      ? Message
      : Value;

/** Arguments that are spelled in the key are not checked. */
type Lacks<Arguments, Name, Key> = [RequiredKeys<Arguments>] extends [never]
  ? unknown
  : HasArguments<Key> extends true
    ? unknown
    : Fault<`${Text<Name>} needs the argument ${Text<RequiredKeys<Arguments>>}`>;

type CheckObject<Body, O extends FieldOwner, Type, S extends Scope> = Type extends keyof S['schema']['types']
  ? CheckSelection<Body, Type, O, S> &
      (keyof Body extends HeadKey
        ? IsOpen<Body> extends true
          ? unknown
          : Fault<`${Text<O['name']>} needs a selection of ${Text<Type>}`>
        : unknown)
  : Body extends Date
    ? Body
    : {
        [Key in keyof Body]: Key extends HeadKey
          ? CheckReserved<Key, Body[Key], never, O, S>
          : `${Text<O['name']>} is of the type ${Text<Type>}, which has no fields`;
      } & Pick<Notation, '__args' | '__aliasFor' | '__directives'>;

// Fragments

type CheckFragments<Value, Parent, O extends Owner, S extends Scope> = Value extends List
  ? { [I in keyof Value]: CheckFragments<Value[I], Parent, O, S> }
  : Value extends object
    ? IsOpen<Value> extends true
      ? Value extends { readonly __typeName: infer Name extends string }
        ? CheckFragment<Value, Name, Parent, O, S>
        : Value
      : Value extends { readonly __typeName: infer Name extends string }
        ? CheckFragment<Value, Name, Parent, O, S>
        : CheckSelection<Value, Parent, O, S> & { __typeName?: PossibleTypes<Parent, S> }
    : Value extends Falsy
      ? Value
      : O extends 'spread'
        ? Value & string
        : '__on takes an inline fragment, or a list of them';

type PossibleTypes<Name, S extends Scope> = At<At<S['schema']['types'], Name>, 'possible'>;

type Overlaps<Name, Parent, S extends Scope> = [PossibleTypes<Name, S> & PossibleTypes<Parent, S>] extends [
  never,
]
  ? [Name] extends [Parent]
    ? true
    : false
  : true;

type CheckFragment<Body, Name, Parent, O extends Owner, S extends Scope> = string extends Name
  ? CheckSelection<Body, Parent | PossibleTypes<Parent, S>, O, S>
  : Overlaps<Name, Parent, S> extends true
    ? CheckSelection<Body, Name, O, S>
    : { [Key in keyof Body]: Key extends '__typeName' ? PossibleTypes<Parent, S> : Body[Key] };

type CheckFragmentKey<Key, Value, Parent, S extends Scope, Name = TypeCondition<Key>> = Name extends string
  ? Overlaps<Name, Parent, S> extends true
    ? CheckInline<Value, Name, S>
    : `${Text<Parent>} can never be ${Name}`
  : AfterDots<Key> extends ''
    ? CheckInline<Value, Parent, S>
    : Value;

type CheckInline<Value, Name, S extends Scope> = Value extends object
  ? CheckSelection<Value, Name, 'inline', S>
  : `A fragment needs a selection of ${Text<Name>}`;
