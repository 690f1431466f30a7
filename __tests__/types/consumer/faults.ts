import { EnumType, fields, fragment, t, typed, variable, VariableType } from 'plainql';
import type { Schema } from './schema.js';

const check = typed<Schema>();
const id = true;
declare const flag: boolean;
declare const text: string;
declare const maybe: string | undefined;

// Fields

check({
  query: {
    boats: {
      id,
      // error: Boat has no field nmae
      nmae: true,
      // error: Boat has no field off
      off: false,
      // error: Boat has no field nmae
      'title: nmae': true,
      // error: Boat has no field nmae
      label: { __aliasFor: 'nmae' },
      // error: owner needs a selection of Person
      owner: true,
      // error: crew needs a selection of Person
      crew: { __args: { first: 1 } },
      // error: crew needs a selection of Person
      'mates: crew': {},
      // error: name is of the type String, which has no fields
      name: { length: true },
      // error: Person has no field aeg
      'hands: crew': { id, boats: { owner: { id, aeg: true } } },
      // error: Person has no field aeg
      'sample: crew': [{ id, aeg: true }],
      // error: Person has no field aeg
      'some: crew': flag && { id, aeg: true },
      // error: owner needs a selection of Person
      'who: owner': t.string,
      // error: __variables belongs to an operation
      __variables: { n: 'Int' },
    },
    // error: Found has no field id
    search: { id },
  },
});

const misspelt = { id: true, nmae: true };
// error: Boat has no field nmae
check({ query: { boats: misspelt } });
// error: qurey is no operation
check({ qurey: { count: true } });
// error: The schema has no subscription
check({ subscription: { count: true } });
// error: Changes has no field count
check({ 'mutation M': { count: true } });

// error: boats needs a selection of Boat
check({ query: { boats: [] } });
// error: boat needs the argument id
check({ query: { boat: fields('id') } });

const below = <const Selection>(owner: Selection) => ({ id, owner });
const above = <const Selection>(boats: Selection) => ({ id, boats });
const deep = below(above(below(above(below(above(below(above(below(above({ id, nmae: true }))))))))));
// error: Boat has no field nmae
check({ query: { boats: deep } });

// Fragments

check({
  query: {
    vessels: {
      __on: [
        // error: Raft has no field rig
        { __typeName: 'Raft', logs: true, rig: true },
        // error: '"Rfat"' is not assignable to type '"Boat" | "Raft"'
        { __typeName: 'Rfat', logs: true },
        // error: '"Person"' is not assignable to type '"Boat" | "Raft"'
        { __typeName: 'Person', id },
        // error: Raft has no field rig
        { __typeName: 'Node', __on: { __typeName: 'Raft', rig: true } },
      ],
      // error: Raft has no field rig
      __all_on: [fragment('Bits', 'Raft', { id, rig: true })],
      // error: Raft has no field rig
      '... on Raft': { id, rig: true },
      // error: Vessel can never be Person
      '... on Person': { id },
    },
  },
  // error: Raft has no field rig
  'fragment F on Raft': { id, rig: true },
  // error: The schema has no object, interface or union Rfat
  'fragment G on Rfat': { id },
});

const branch = { __typeName: 'Raft', lgos: true };
// error: has no field lgos
check({ query: { vessels: { __on: branch } } });

// Arguments

check({
  query: {
    // error: boat needs the argument id
    a: { __aliasFor: 'boat', id },
    // error: boat needs the argument id
    'b: boat': { __args: {}, id },
    // error: Expected<"ID!">
    'c: boat': { __args: { id: null }, id },
    // error: Expected<"ID!">
    'd: boat': { __args: { id: maybe }, id },
    // error: boat has no argument di
    'e: boat': { __args: { id: 1, di: 1 }, id },
    // error: count has no argument n
    count: { __args: { n: 1 } },
    boats: {
      __args: {
        // error: Expected<"Int">
        limit: '5',
        // error: Rig has no value YAWL
        rigs: [new EnumType('KETCH'), new EnumType('YAWL')],
        // error: Expected<"Int">
        cells: [[1, 'a']],
        where: {
          // error: Where has no field nmae
          and: [{ not: { name: 'a', nmae: 'a' } }],
          // error: Expected Rig. Write new EnumType(name)
          rig: 'KETCH',
          // error: Expected<"String">
          name: new EnumType('KETCH'),
          // error: Expected<"Where">
          not: 'a',
          // error: Expected<"Date">
          after: 5,
        },
      },
      // error: flag needs the argument size
      flag: true,
      // error: @cached needs the argument seconds
      id: { __directives: { cached: true } },
      // error: Expected<"Boolean">
      name: { __directives: { include: { if: 1 } } },
    },
    // error: Lookup takes exactly one field
    'f: person': { __args: { by: { id: 1, name: 'a' } }, id },
    // error: Lookup takes exactly one field
    'g: person': { __args: { by: {} }, id },
    // error: Expected<"ID!">
    'h: person': { __args: { by: { id: null } }, id },
  },
  // error: Draft needs the field name
  mutation: { launch: { __args: { draft: { extra: 1 } }, id } },
});

const rigs = [new EnumType('KETCH'), new EnumType('YAWL')];
// error: Rig has no value YAWL
check({ query: { boats: { __args: { rigs }, id } } });
// error: Rig has no value YAWL
check({ query: { boats: { __args: { rigs: flag ? new EnumType('KETCH') : new EnumType('YAWL') }, id } } });

const either = [{ rig: new EnumType('KETCH') }, { rig: new EnumType('YAWL') }];
// error: Rig has no value YAWL
check({ query: { boats: { __args: { where: { and: either } }, id } } });
// error: boat needs the argument id
check({ query: { boat: { __args: flag ? { id: 1 } : undefined, id } } });

// Variables

check({
  query: {
    // error: The schema has no input type Itn
    __variables: { n: 'Itn', text: 'String!', key: 'ID' },
    // error: Expected ID!, but $key is ID
    boat: { __args: { id: new VariableType('key') }, id },
    boats: {
      __args: {
        // error: Expected Int!, but $text is String!
        limit: new VariableType('text'),
        // error: Expected [Rig!], but the variable is [Rig]
        rigs: variable('[Rig]'),
        // error: The value of this variable is no Where
        where: variable('Where', { rig: 'YAWL' }),
        // error: The value of this variable is no [[Int!]]
        cells: variable('[[Int!]]', [['a']]),
      },
      id,
    },
  },
});

// All of this is right.

check({
  query: {
    __variables: { key: 'ID = 1', n: 'Int', rigs: '[Rig!]!' },
    boat: { __args: { id: new VariableType('key') }, id: 1, name: t.string, pin: undefined },
    'a: boats': { __args: { limit: new VariableType('n'), rigs: new VariableType('rigs') }, id },
    'b: boats': { __args: { limit: BigInt(5), rigs: new EnumType(text), cells: 1, where: null }, id },
    'c: boats': { __args: { where: { after: new Date(), name: maybe, and: { name: text } } }, id },
    'd: boats': { __args: { limit: new EnumType('$n'), where: variable('Where!', { rig: 'KETCH' }) }, id },
    'e: boats': { __args: flag ? { limit: 1 } : undefined, id: { __directives: { client: true } } },
    'f: boats': { __args: { rigs: [text].map((name) => new EnumType(name)), cells: [[1], null] }, id },
    'g: person': { __args: { by: flag ? { id: 1 } : { name: 'a' } }, id },
    'h: boats': { flag: { __args: { size: JSON.parse('1') }, ...t.string }, owner: JSON.parse('{}') },
  },
});
check(JSON.parse('{}'));
check({} as Record<string, unknown>);
check({
  query: { count: true, mine: flag && { __aliasFor: 'boats', id }, boat: fields({ __args: { id: 1 } }) },
});
export const byId = <Id extends string>(id: Id) => check({ query: { boat: { __args: { id }, id: true } } });

// Outside the call, this `false` is a `boolean`.
const card = (full: boolean) => ({ id: true, owner: full ? { name: true } : false });
check({ query: { boats: card(flag) } });

declare class Draft {
  name: string;
  describe(): string;
}
check({ mutation: { launch: { __args: { draft: new Draft() }, id } } });

// __scalars

// error: __scalars takes true or false
check({ query: { boats: { __scalars: ['id'] } } });
// error: __scalars would run every mutation
check({ mutation: { __scalars: true } });
// error: __scalars would run every mutation
check({ mutation: { __on: { __scalars: flag } } });
check({
  query: { __scalars: flag },
  mutation: { __scalars: false, launch: { __args: JSON.parse('{}'), __scalars: true } },
});

// The fault comes before the part of a type that the compiler cuts short.

// error: is not assignable to type 'Fault<"boat needs the argument id">
check({ query: { boat: { id } } });
// error: is not assignable to type 'Fault<"Draft needs the field name">
check({ mutation: { launch: { __args: { draft: { extra: 1 } }, id } } });

// error: Root has no field baots
check({ query: { baots: {} as Record<string, any> } });
// error: The schema has no input type [ID
check({ query: { __variables: { ids: '[ID' }, count: true } });
