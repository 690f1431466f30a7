// Every type that a declaration file must then spell out.
import { t, toRequest, typed, variable, type Input, type Result, type Variables } from 'plainql';
import * as queries from './queries.js';
import type { Schema } from './schema.js';

export * as compose from 'plainql/compose';
export * as client from 'plainql/client';
export * as form from 'plainql/form';
export * as graphql from 'plainql/graphql';
export * as model from 'plainql/model';

declare function send<Query>(query: Query): [Result<Query>, Variables<Query>];

export const answers = [send(queries.union), send(queries.switches), send(queries.launch)] as const;
export const copy = { ...queries.runtime };
export const request = toRequest(queries.leaves);
export const leaves = { name: t.nullable([t.string]), flag: { ...t.number } };
export const check = typed<Schema>();
export const alias = t;

declare const where: Input<Schema, 'Where'>;
declare const by: Input<Schema, 'Lookup'>;
const filtered = check({ query: { boats: { __args: { where: variable('Where') }, id: true } } });

export const pieces = { where, by, copy: { ...where }, rig: where.rig };
export const values = send(filtered)[1];
export const given = values.where!;
export const inner = given.and;
