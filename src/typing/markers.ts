import type { Variable } from '../notation/variable';
import type { IsInput } from './Input';
import type { List, MayHaveArguments } from './selection';

/** A variable as one place declares it. */
export interface Slot<Name extends string = string, Text = unknown, HasValue = unknown, Site = unknown> {
  name: Name;
  text: Text;
  hasValue: HasValue;
  /** `'named'`, or else the object that holds the marker, which tells two markers under one key apart. */
  site: Site;
}

/** Stands for the variables in a selection that is built at run time. */
type AnySlot = Slot<string, string, true, 'named'>;

/** What surely holds no marker. Comparing with it is far cheaper than a search. */
type Markerless =
  | string
  | number
  | boolean
  | bigint
  | null
  | undefined
  | { readonly toJSON: unknown }
  | CallableFunction
  | readonly Markerless[]
  | { readonly [key: string]: Markerless; readonly '~runtime'?: 'paths'; readonly '~input'?: never };

/**
 * The `variable` markers in some selections. They are searched level by level, to a fixed depth: the union of a level
 * holds each type once, so arguments of a recursive type cost no more than their size.
 */
export type Markers<Selections> = Search<Objects<Selections>, never, never, ''>;

type Search<Selections, Values, Found, Depth extends string> = [Selections | Values] extends [never]
  ? Found
  : Depth extends '................................................................'
    ? Found
    : Search<
        SelectionsIn<Selections>,
        ArgumentsIn<Selections> | ValuesIn<Values>,
        Found | (true extends OpenIn<Selections> ? AnySlot : never) | MarkersIn<Values>,
        `${Depth}.`
      >;

type ArgumentKey = '__args' | '__directives';

type SelectionsIn<Body> = Body extends unknown
  ? Children<Body, Exclude<keyof Body, ArgumentKey | `~${string}`>>
  : never;
type ArgumentsIn<Body> = Body extends unknown ? Children<Body, keyof Body & ArgumentKey> : never;
type ValuesIn<Value> = Value extends unknown ? Children<Value, keyof Value> : never;
type OpenIn<Body> = Body extends unknown ? MayHaveArguments<Body> : never;

/** Key by key, since one `unknown` would swallow a union of all the values. */
type Children<Parent, Key extends keyof Parent> = Key extends unknown ? Objects<Parent[Key]> : never;

type Objects<Value, Depth extends string = ''> = unknown extends Value
  ? never
  : Value extends Markerless
    ? never
    : Value extends List
      ? Depth extends '....'
        ? never
        : Objects<Value[number], `${Depth}.`>
      : true extends IsVariable<Value> | IsInput<Value>
        ? never
        : Value;

type IsVariable<Value> = string extends keyof Value ? false : '~declares' extends keyof Value ? true : false;

type MarkersIn<Value> = Value extends unknown
  ? { [Key in keyof Value]-?: MarkersAt<Value[Key], Key, Value> }[keyof Value]
  : never;

type MarkersAt<Value, Key, Site, Depth extends string = ''> = unknown extends Value
  ? never
  : Value extends Markerless
    ? never
    : Value extends List
      ? Depth extends '....'
        ? never
        : number extends Value['length']
          ? MarkersAt<Value[number], Key, Site, `${Depth}.`>
          : { [I in keyof Value]: MarkersAt<Value[I], Key, [Site, I], `${Depth}.`> }[number]
      : IsVariable<Value> extends true
        ? Value extends Variable<infer Type, infer Name, infer Held>
          ? Slot<
              Name extends undefined ? Key & string : Name & string,
              Type,
              [Held] extends [undefined] ? false : true,
              Name extends undefined ? Site : 'named'
            >
          : never
        : never;
