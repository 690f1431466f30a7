import type { Falsy, List } from '../selection';
import type { CheckArguments, RequiredKeys, Scope } from './arguments';
import type { Text } from './fault';
import type { Offer } from './offers';

/** Clients have directives of their own, so only those of the schema are checked. */
export type CheckDirectives<Given, S extends Scope> = Given extends List
  ? { [I in keyof Given]: CheckDirectives<Given[I], S> }
  : Given extends object
    ? {
        [Name in keyof Given]: Name extends keyof S['schema']['directives']
          ? CheckDirective<Given[Name], S['schema']['directives'][Name], `@${Text<Name>}`, S>
          : Given[Name];
      } & Offer<S['schema']['directives']>
    : Given;

type CheckDirective<Given, Inputs, Name extends string, S extends Scope> = unknown extends Given
  ? Given
  : Given extends Falsy
    ? Given
    : Given extends { readonly if: infer Condition extends string }
      ? string extends Condition
        ? Given
        : Condition extends `$${string}`
          ? Given
          : CheckArguments<Given, Inputs, Name, S>
      : Given extends object
        ? CheckArguments<Given, Inputs, Name, S>
        : [RequiredKeys<Inputs>] extends [never]
          ? Given
          : `${Name} needs the argument ${Text<RequiredKeys<Inputs>>}`;
