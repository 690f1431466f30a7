// The fields of a deferred fragment arrive after the rest, so an answer may lack them.
import { fragment, t, typed, variable, VariableType, type Result } from 'plainql';
import { same } from './same.js';
import type { Schema } from './schema.js';

const check = typed<Schema>();
declare const flag: boolean;

interface Fleet<Selection> {
  query: { boats: { id: true } & Selection };
  'fragment Name on Boat': { name: true };
  '~schema'?: Schema;
}

/** A boat with its `id` and a selection. `infer` keeps `Result` waiting until that is known. */
type Boat<Selection> = [Selection, Fleet<Selection>] extends [Selection, infer Query]
  ? Result<Query> extends { boats: (infer Item)[] }
    ? Item
    : never
  : never;

type Later = { id: string; name?: string };
type AtOnce = { id: string; name: string };

// In a key

type Inline<Key extends string> = Boat<Record<Key, { name: true }>>;

same<Inline<'... @defer'>, Later>(true);
same<Inline<'...@defer'>, Later>(true);
same<Inline<'... on Boat @defer'>, Later>(true);
same<Inline<'... on Vessel @ defer\n'>, Later>(true);
same<Inline<'... @defer@live'>, Later>(true);
same<Inline<'... @live(if: false), @defer'>, Later>(true);
same<Inline<'... @defer @live(if: false)'>, Later>(true);
same<Inline<'... @defer(if: true)'>, Later>(true);
same<Inline<'... @defer (if: $false)'>, Later>(true);
same<Inline<'... @defer(label: "if: false")'>, Later>(true);
same<Inline<'... @defer(label: "\\" if: false)")'>, Later>(true);
same<Inline<'... @tag(name: """a " \\""" b""") @defer'>, Later>(true);
same<Inline<'... @defer(if: false) @skip(if: $brief)'>, Later>(true);
same<Inline<'... @ include\n(if: $full)'>, Later>(true);
same<Boat<{ '...Name @defer': true }>, Later>(true);

same<Inline<'... @defer(if: false)'>, AtOnce>(true);
same<Inline<'... on Boat @defer(\n\tif : false\r\n) @live'>, AtOnce>(true);
same<Inline<'... @defer(if: false, label: "a@b")'>, AtOnce>(true);
same<Inline<'... @defer(label: "a)" if: false)'>, AtOnce>(true);
same<Inline<'... @deferred'>, AtOnce>(true);
same<Inline<'... @tag(name: "@defer")'>, AtOnce>(true);
same<Boat<{ '...Name @defer(if: false)': true }>, AtOnce>(true);

// In __directives

type Under<Directives, Key extends string = '__on'> = Boat<
  Record<Key, { __directives: Directives; name: true }>
>;

same<Under<{ defer: true }>, Later>(true);
same<Under<{ defer: boolean }>, Later>(true);
same<Under<{ defer: { label: 'a' } }>, Later>(true);
same<Under<{ defer: { if: boolean } }>, Later>(true);
same<Under<{ defer: { if?: false } }>, Later>(true);
same<Under<{ defer: { if: '$slow' } }>, Later>(true);
same<Under<{ defer: true } | undefined>, Later>(true);
same<Under<[{ live: true }, { defer: true }]>, Later>(true);
same<Under<{ defer: { if: false }; skip: { if: '$brief' } }>, Later>(true);
same<Under<Record<string, unknown>>, Later>(true);
same<Under<{ defer: true }, '... on Boat'>, Later>(true);
same<Boat<{ '...Name': { __directives: { defer: true } } }>, Later>(true);

same<Under<{ defer: false }>, AtOnce>(true);
same<Under<{ defer: { if: false; label: 'a' } }>, AtOnce>(true);
same<Under<[{ defer: false | { if: false } }, { live: true }]>, AtOnce>(true);

// As queries are written

export const written = check({
  query: {
    boats: {
      owner: { id: true },
      __all_on: [fragment('Rig', 'Boat', { __directives: { defer: {} }, rig: true })],
      __on: [
        { __directives: { defer: { if: new VariableType('slow') } }, owner: { age: true } },
        { __directives: { defer: { if: variable('Boolean!') } }, crew: { id: true } },
        { __directives: flag && { defer: true }, __on: { __typeName: 'Node', id: true } },
        { __directives: { defer: { if: false } }, tags: true },
      ],
    },
    vessels: { __typename: true, '... on Raft @defer': { logs: true } },
  },
});

same<
  Result<typeof written>,
  {
    boats: {
      owner: { id: string; age?: number | null } | null;
      rig?: 'KETCH' | 'SLOOP' | null;
      crew?: { id: string }[];
      id?: string;
      tags: string[];
    }[];
    vessels: ({ __typename: 'Raft'; logs?: number } | { __typename: 'Boat' })[];
  }
>(true);

export const sampled = { query: { count: t.number, '... @defer': { boats: [{ name: t.string }] } } };

same<Result<typeof sampled>, { count: number; boats?: { name: string }[] }>(true);
