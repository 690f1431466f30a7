import type { FieldName, HasArguments, HeadKey, NameInKey } from '../keys';
import type { Named, Table } from '../schema';
import type { Falsy, IsOpen, List, MayHaveArguments, ObjectIn } from '../selection';
import type { NoKeys, RequiredKeys, Scope } from './arguments';
import type { Fault, Text } from './fault';
import type { LeafNotation } from './offers';
import type { CheckReserved, CheckSelection, FieldOwner, Place } from './selection';

export type CheckField<Key, Value, P extends Place, Whole = Value> = unknown extends Value
  ? Value
  : Value extends object
    ? Value extends List | Date
      ? [ObjectIn<Value>] extends [never]
        ? CheckNamed<Key, true, NameInKey<Key>, P> extends infer Message extends string
          ? Message
          : Value
        : { [I in keyof Value]: CheckField<Key, Value[I], P> }
      : CheckNamed<Key, Value, FieldName<Key, Value>, P>
    : IsAbsent<Value, Whole> extends true
      ? Value
      : CheckNamed<Key, Value, NameInKey<Key>, P>;

/**
 * The objects in a list get each other's keys as `undefined`, and in `flag && { … }` only the object names a field.
 * So it does in `flag ? { … } : false`, where `false` may have been widened.
 */
type IsAbsent<Value, Whole> = Value extends undefined
  ? true
  : Value extends Falsy | (boolean extends Whole ? true : never)
    ? [ObjectIn<Whole>] extends [never]
      ? false
      : true
    : false;

type CheckNamed<Key, Value, Name, P extends Place> = Name extends keyof P['fields']
  ? CheckValue<Value, Name, P['fields'][Name], Key, P['scope']>
  : Name extends '__typename'
    ? CheckValue<Value, Name, { type: 'String!' }, Key, P['scope']>
    : string extends Name
      ? Value
      : [FieldInAny<P['fields'], Name>] extends [never]
        ? `${P['name']} has no field ${Text<Name>}`
        : CheckValue<Value, Name, FieldInAny<P['fields'], Name>, Key, P['scope']>;

type FieldInAny<Fields extends Table, Name> = Fields extends unknown
  ? Name extends keyof Fields
    ? Fields[Name]
    : never
  : never;

type CheckValue<Value, Name, Field extends Table, Key, S extends Scope> = Value extends object
  ? (HasOwnArguments<Value> extends true ? unknown : Lacks<Field['args'], Name, Key>) &
      CheckObject<Value, FieldOwner<Name, Field['args']>, Named<Field['type']>, S>
  : Value extends Falsy
    ? Value
    : Named<Field['type']> extends S['typeName']
      ? `${Text<Name>} needs a selection of ${Text<Named<Field['type']>>}`
      : Lacks<Field['args'], Name, Key> extends Fault<infer Message>
        ? Message
        : Value;

type HasOwnArguments<Body> = Body extends { readonly __args: object } ? true : MayHaveArguments<Body>;

/** Arguments that are spelled in the key are not checked. */
type Lacks<Arguments, Name, Key> = NoKeys extends Arguments
  ? unknown
  : HasArguments<Key> extends true
    ? unknown
    : Fault<`${Text<Name>} needs the argument ${Text<RequiredKeys<Arguments>>}`>;

type CheckObject<Body, O extends FieldOwner, Type, S extends Scope> = Type extends S['typeName']
  ? keyof Body extends HeadKey
    ? IsOpen<Body> extends true
      ? Body
      : Fault<`${Text<O['name']>} needs a selection of ${Type}`> & CheckSelection<Body, Type, O, S>
    : CheckSelection<Body, Type, O, S>
  : Body extends Date
    ? Body
    : {
        [Key in keyof Body]: Key extends HeadKey
          ? CheckReserved<Key, Body[Key], never, O, S>
          : `${Text<O['name']>} is of the type ${Text<Type>}, which has no fields`;
      } & LeafNotation;
