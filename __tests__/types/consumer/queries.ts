// Each export is a query that is also sent to a real server.
import { EnumType, fields, fragment, typed, variable, VariableType } from 'plainql';
import { hasura, toArgs } from 'plainql/filter';
import type { Schema } from './schema.js';

const check = typed<Schema>();
const yes: boolean = Date.now() > 0;
const no: boolean = Date.now() < 0;

export const leaves = check({
  query: {
    count: true,
    boats: { __typename: true, id: true, rig: true, built: true, extra: true, tags: true, grid: true },
    boat: { __args: { id: 0 }, owner: { age: true, boats: { name: true } } },
  },
});

export const aliases = check({
  query: {
    first: { __aliasFor: 'boat', __args: { id: '1' }, title: { __aliasFor: 'name' } },
    'second: boat': { __args: { id: 2 }, 'id:length': { __args: { feet: true } } },
    'third : boat(id: "a:b@c")': { 'kind: __typename': true, 'flag(size: 1)': true },
  },
});

export const switches = check({
  query: {
    __variables: { full: 'Boolean! = false' },
    boats: {
      id: true,
      pin: false,
      rig: null,
      name: no,
      tags: { __directives: { include: { if: '$full' } } },
      grid: { __directives: [{ skip: { if: new VariableType('full') } }] },
      length: { __directives: { skip: false, cached: { seconds: 1 } } },
      'built @skip(if: true)': true,
      owner: no && { name: true },
      crew: { name: false },
      'mates: crew': { name: no },
      'hands: crew': yes ? { id: true, name: true } : { id: true, age: true },
    },
  },
});

const names = fragment('Names', 'Boat', { name: true, owner: { name: true } });

export const fragments = check({
  query: {
    boats: {
      owner: { id: true },
      __all_on: [names, 'Rigging', no && fragment('Tags', 'Boat', { tags: true })],
      '...Size': true,
      __on: { __directives: { include: { if: false } }, built: true, owner: { age: true } },
      '... on Node': { id: true },
    },
  },
  'fragment Rigging on Boat': { rig: true },
  'fragment Size on Boat': { length: true },
});

export const scalars = check({
  query: { boats: { __scalars: true, extra: false, grid: no, owner: { __scalars: true } } },
});

export const union = check({
  query: {
    search: {
      __typename: true,
      __on: [
        { __typeName: 'Vessel', name: true, __on: { __typeName: 'Raft', logs: true } },
        { __typeName: 'Boat', rig: true },
      ],
    },
  },
});

export const interfaces = check({
  query: {
    vessels: { name: true },
    nodes: { id: true, '... on Raft': { logs: true } },
    'all: search': { __on: { __typeName: 'Node', id: true } },
    'kinds: vessels': { __typename: true, __scalars: true },
  },
});

const widened = { id: true, name: true };
const literal = { id: true, name: true } as const;
const branch = { __typeName: 'Raft', logs: true };

export const separate = check({
  query: { boats: { ...literal, owner: widened, crew: [literal] }, vessels: { id: true, __on: branch } },
});

const view = toArgs({ page: { limit: 1 } }, { dialect: hasura, fields: { name: 'String' } });
const columns: string[] = ['name', 'owner.name'];

export const runtime = check({
  query: {
    page: { __args: { ...view, tag: 'a' }, id: true },
    'whole: page': { __args: view, id: true },
    boats: { __args: { ...view, rigs: new EnumType('KETCH') }, id: true, ...fields(columns) },
    vessels: fields('id'),
  },
});

export const launch = check({
  'mutation Launch($rig: Rig = KETCH)': {
    launch: {
      __args: {
        draft: { name: variable('String!', 'Tern'), rig: new VariableType('rig'), extra: { a: [1] } },
      },
      id: true,
    },
  },
});

export const meta = check({ '': { __typename: true, __schema: { queryType: { name: true } } } });
