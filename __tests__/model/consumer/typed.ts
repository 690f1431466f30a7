// Compiled, not run: a selection fits a typed query without a cast, and claims nothing of its answer.
import { typed, type Result } from 'plainql';
import { select } from 'plainql/model';
import { Person } from './entities';
import type { Schema } from './schema';

export const query = typed<Schema>()({ query: { me: select(Person) } });
export const mutation = typed<Schema>()({
  mutation: { publish: { __args: { title: 'Sails' }, author: { ...select(Person), id: true } } },
});
export const spread = typed<Schema>()({
  mutation: { publish: { __args: { title: 'Sails' }, ...select(Person) } },
});

export const loose = (data: Result<typeof query>): unknown => data.me?.name;
// @ts-expect-error -- only the run knows which fields there are
export const unproven = (data: Result<typeof query>): string | null | undefined => data.me?.name;
// @ts-expect-error -- the arguments beside it are still checked
typed<Schema>()({ mutation: { publish: { __args: { title: 7 }, ...select(Person) } } });
