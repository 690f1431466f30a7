import type { Variable } from '../../notation/variable';
import type { HasDefault, TypeIn } from '../declarations';
import type { AnySchema, Named, Nullable } from '../schema';
import type { Scope } from './arguments';
import type { Fault, Text } from './fault';
import type { CheckInput, Only } from './values';

export type CheckDeclarations<Variables, Schema extends AnySchema> = Variables extends object
  ? { [Name in keyof Variables]: CheckDeclaration<Variables[Name], Schema> }
  : Variables;

type CheckDeclaration<Declaration, Schema extends AnySchema> = string extends Declaration
  ? Declaration
  : Named<TypeIn<Declaration>> extends
        keyof Schema['scalars'] | keyof Schema['enums'] | keyof Schema['inputs']
    ? Declaration
    : `The schema has no input type ${Text<Named<TypeIn<Declaration>>>}`;

/** A name that the operation does not declare may be declared by a marker, or in a query that this is merged with. */
export type CheckReference<Value, Name, Type, IsOptional, S extends Scope> = string extends Name
  ? Value
  : Unfit<DeclarationOf<S['variables'], Name>, Type, IsOptional> extends infer Declared extends string
    ? [Declared] extends [never]
      ? Only<'~variable', Name>
      : Fault<`Expected ${Text<Type>}, but $${Text<Name>} is ${Declared}`>
    : never;

type DeclarationOf<Pair, Name> = Pair extends [Name, unknown] ? Pair[1] : never;

export type CheckMarker<Value, Type, IsOptional, S extends Scope> =
  Value extends Variable<infer Declaration, string | undefined, infer Held>
    ? [Unfit<Declaration, Type, IsOptional>] extends [never]
      ? [Held] extends [
          CheckInput<
            Held,
            string extends Declaration ? Type : TypeIn<Declaration>,
            true,
            JsonScope<S['schema']>
          >,
        ]
        ? Value
        : Fault<`The value of this variable is no ${Text<TypeIn<Declaration>>}`>
      : Fault<`Expected ${Text<Type>}, but the variable is ${Text<TypeIn<Declaration>>}`>
    : Value;

interface JsonScope<Schema extends AnySchema> extends Scope<Schema, never> {
  isJson: true;
}

/** The declared type, if it may not be used here: https://spec.graphql.org/October2021/#IsVariableUsageAllowed() */
type Unfit<Declaration, Type, IsOptional> = Declaration extends string
  ? string extends Declaration
    ? never
    : Fits<
          TypeIn<Declaration>,
          true extends IsOptional | HasDefault<Declaration> ? Nullable<Type> : Type
        > extends true
      ? never
      : TypeIn<Declaration>
  : never;

type Fits<Given, Type> = Given extends Type
  ? true
  : Given extends `${infer Inner}!`
    ? Fits<Inner, Nullable<Type>>
    : [Given, Type] extends [`[${infer GivenItem}]`, `[${infer Item}]`]
      ? Fits<GivenItem, Item>
      : false;
