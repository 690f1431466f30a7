import type { EnumType } from '../notation/markers';
import type { Variable } from '../notation/variable';
import type { List } from './selection';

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

export type IsVariable<Value> = string extends keyof Value
  ? false
  : '~declares' extends keyof Value
    ? true
    : false;

/**
 * The `variable` markers in a query. It is searched level by level, to a fixed depth: the union of a level holds each
 * type once, so arguments of a recursive type cost no more than their size.
 */
export type Markers<Query> = Search<Query, never, never, ''>;

type Search<Selections, Values, Found, Depth extends string> = [Selections | Values] extends [never]
  ? Found
  : Depth extends '................................................................'
    ? Found
    : Search<
        SelectionsIn<Selections>,
        ArgumentsIn<Selections> | ValuesIn<Values>,
        Found | OpenIn<Selections> | MarkersIn<Values>,
        `${Depth}.`
      >;

type ArgumentKey = '__args' | '__directives';

type SelectionsIn<Body> = Body extends unknown
  ? string extends keyof Body
    ? never
    : Objects<Body[Exclude<keyof Body, ArgumentKey | '__variables' | `~${string}`>]>
  : never;

type ArgumentsIn<Body> = Body extends unknown ? Objects<Body[keyof Body & ArgumentKey]> : never;

/** What `fields` makes of paths alone has no arguments. */
type OpenIn<Body> = Body extends unknown
  ? '~runtime' extends keyof Body
    ? Body['~runtime'] extends 'paths' | undefined
      ? never
      : AnySlot
    : never
  : never;

type ValuesIn<Value> = Value extends unknown
  ? { [Key in keyof Value]-?: Objects<Value[Key]> }[keyof Value]
  : never;

type Objects<Value, Depth extends string = ''> = Value extends List
  ? Depth extends '....'
    ? never
    : Objects<Value[number], `${Depth}.`>
  : Value extends object
    ? Value extends { toJSON: unknown } | CallableFunction
      ? never
      : IsVariable<Value> extends true
        ? never
        : keyof Value extends keyof EnumType
          ? '~enum' extends keyof Value
            ? never
            : Value
          : Value
    : never;

type MarkersIn<Value> = Value extends unknown
  ? { [Key in keyof Value]-?: MarkersAt<Value[Key], Key, Value> }[keyof Value]
  : never;

type MarkersAt<Value, Key, Site, Depth extends string = ''> = Value extends List
  ? Depth extends '....'
    ? never
    : number extends Value['length']
      ? MarkersAt<Value[number], Key, Site, `${Depth}.`>
      : { [I in keyof Value]: MarkersAt<Value[I], Key, [Site, I], `${Depth}.`> }[number]
  : IsVariable<Value> extends true
    ? Value extends Variable<infer Type, infer Name, infer Held>
      ? Slot<
          Name extends string ? Name : Key & string,
          Type,
          [Held] extends [undefined] ? false : true,
          Name extends string ? 'named' : Site
        >
      : never
    : never;
