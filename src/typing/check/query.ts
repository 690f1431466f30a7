import type { Declared } from '../declarations';
import type { DefinitionKey, Definitions, HeadKey, OperationOf } from '../keys';
import type { AnySchema, At } from '../schema';
import type { Falsy, IsOpen } from '../selection';
import type { Scope } from './arguments';
import type { Explained } from './causes';
import type { Fault, Text } from './fault';
import type { Offer } from './offers';
import type { CheckSelection } from './selection';

export type CheckQuery<Query, Schema extends AnySchema> = Query extends unknown
  ? Explained<Query, CheckRoots<Query, Schema>>
  : never;

type CheckRoots<Query, Schema extends AnySchema> =
  IsOpen<Query> extends true
    ? Query & Offer<Schema['roots']>
    : '__typeName' extends keyof Query
      ? CheckDefinition<Query, Query['__typeName'], Scope<Schema, never>>
      : { [Key in keyof Query]: CheckRoot<Query, Key, Query[Key], Schema> } & Offer<Schema['roots']>;

type CheckRoot<Query, Key extends keyof Query, Body, Schema extends AnySchema> = unknown extends Body
  ? Body
  : Body extends Falsy
    ? Body
    : Key extends HeadKey
      ? Body
      : Key extends DefinitionKey
        ? CheckDefinition<Body, At<Definitions<Query, Key>, 'on'>, Scope<Schema, AllDeclared<Query>>>
        : OperationOf<Key> extends never
          ? `${Text<Key>} is no operation. Put fields under query, mutation or subscription`
          : OperationOf<Key> extends keyof Schema['roots']
            ? CheckOperation<Body, Schema['roots'][OperationOf<Key>], Scope<Schema, Declared<Key, Body>>>
            : `The schema has no ${Text<OperationOf<Key>>}`;

type AllDeclared<Query, Key = keyof Query> = Key extends keyof Query ? Declared<Key, Query[Key]> : never;

type CheckOperation<Body, Name extends string, S extends Scope> = Body extends object
  ? CheckSelection<Body, Name, 'operation', S>
  : `An operation needs a selection of ${Text<Name>}`;

type CheckDefinition<Body, Name, S extends Scope> = string extends Name
  ? Body
  : Name extends S['typeName']
    ? Body extends object
      ? CheckSelection<Body, Name, 'spread', S>
      : `A fragment needs a selection of ${Text<Name>}`
    : Fault<`The schema has no object, interface or union ${Text<Name>}`>;
