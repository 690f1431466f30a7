import { typed, variable, type EnumType } from 'plainql';
import { toInput } from 'plainql/form';
import { BoatInput } from './lists.js';
import type { Schema } from './schema.js';

type Same<A, B> = [A, B] extends [B, A] ? true : false;

declare const form: FormData;
declare const names: string[];

export const boat = toInput(form, { ...BoatInput, names: ['name', 'tags[]', 'berth.pier'] });
export const other = toInput(form, { ...BoatInput, names, previous: { name: 'Tern' } });

export const types: [
  Same<typeof boat.name, string>,
  Same<typeof boat.masts, number | undefined>,
  Same<typeof boat.fee, number | null | undefined>,
  Same<typeof boat.rig, EnumType<'KETCH' | 'SLOOP'> | null | undefined>,
  Same<typeof boat.tags, string[] | null | undefined>,
  Same<NonNullable<typeof other.tender>, typeof boat>,
] = [true, true, true, true, true, true];

// @ts-expect-error: The input has no such field.
toInput(form, { ...BoatInput, names: ['nmae'] });
// @ts-expect-error: Nor has the result.
export const id = boat.id;

const check = typed<Schema>();
check({ mutation: { addBoat: { __args: { boat }, id: true } } });
check({ mutation: { addBoat: { __args: { boat: variable('BoatInput!', boat) }, id: true } } });
