// Arguments that are built piece by piece.
import { EnumType, typed, variable, VariableType, type Input, type Variables } from 'plainql';
import type { Schema as GitHub } from './github.schema.js';
import { same } from './same.js';
import type { Schema as Stored } from './stored-0.1.0.js';
import type { $Draft, $Lookup, $Where, Schema } from './schema.js';

const check = typed<Schema>();
declare const flag: boolean;
declare const text: string;

export const where: Input<Schema, 'Where'> = { not: { rig: new EnumType('SLOOP') }, after: null };
if (flag) where.rig = new EnumType('KETCH');
where.rig = new EnumType(text);
(where.and ??= []).push({ name: text }, { and: [{ rig: new EnumType('KETCH') }] });

export const rig: EnumType = where.rig;
export const by: Input<Schema, 'Lookup'> = flag ? { id: 1 } : { name: 'a' };
export const draft: Input<Schema, 'Draft'> = { name: 'Tern', extra: { a: [1] } };
export const order: Input<GitHub, 'IssueOrder'> = {
  field: new EnumType('COMMENTS'),
  direction: new EnumType('ASC'),
};

// error: Type 'EnumType<"YAWL">' is not assignable to type 'EnumTypeOf<
where.rig = new EnumType('YAWL');
// error: Type 'EnumType<"YAWL">' is not assignable to type 'EnumTypeOf<
where.not = { and: [{ rig: new EnumType('YAWL') }] };
// error: Type 'string' is not assignable to type 'EnumTypeOf<
where.rig = 'KETCH';
// error: is not assignable
where.rig = new VariableType('rig');
// error: is not assignable
where.name = variable('String');
// error: 'nmae' does not exist
where.not = { name: 'a', nmae: 'a' };
// error: 'name' is missing
export const nameless: Input<Schema, 'Draft'> = {};
// error: Type 'null' is not assignable
draft.rig = null;
// error: is not assignable
export const both: Input<Schema, 'Lookup'> = { id: 1, name: 'a' };
// error: is not assignable
export const empty: Input<Schema, 'Lookup'> = { id: null };
// error: Type '"Wehre"' does not satisfy
export type Misspelt = Input<Schema, 'Wehre'>;

export const batch: Input<Stored, 'Batch'> = { rigs: [new EnumType('KETCH')], pick: { ids: [1] }, extra: 1 };
typed<Stored>()({ query: { echo: { __args: { ids: 1, batch, batches: [batch] } } } });

// Their fields agree as far as they share any, but one has fields that the other lacks.
// error: is not assignable to type 'Input<Schema, "Where">'
where.not = draft;

// It goes wherever its type does, and hides no variable.

declare const optional: Input<Schema, 'Where'> | undefined;
declare const partial: Partial<Input<Schema, 'Where'>>;

export const plain = check({
  query: {
    boats: { __args: { where }, id: true },
    'a: boats': { __args: { where: { and: [where, { not: optional }], rig: where.rig } }, id: true },
    'b: boats': { __args: { where: { and: where.and, not: partial } }, id: true },
    person: { __args: { by }, id: true },
  },
  mutation: { launch: { __args: { draft }, id: true } },
});
export const spread = check({
  query: { boats: { __args: { where: { ...where, name: variable('String!') } }, id: true } },
});
export const inScalar = check({
  mutation: { launch: { __args: { draft: { ...draft, extra: variable('JSON!') } }, id: true } },
});

check({ query: { boats: { __args: { where: variable('Where!', where) }, id: true } } });
same<keyof Variables<typeof plain>, never>(true);
same<Variables<typeof spread>, { name: string }>(true);
same<Variables<typeof inScalar>, { extra: unknown }>(true);

// error: Where has no field nmae
check({ query: { boats: { __args: { where: { ...where, nmae: 'a' } }, id: true } } });
// error: Where has no field nmae
check({ query: { boats: { __args: { where: { ...where, not: { name: 'a', nmae: 'a' } } }, id: true } } });
// error: Where has no field extra
check({ query: { boats: { __args: { where: draft }, id: true } } });

// A generated type is an argument only if no enum is inside it. It always suits a variable.

declare const json: { where: $Where; by: $Lookup; draft: $Draft };

check({ query: { person: { __args: { by: json.by }, id: true } } });
check({ query: { boats: { __args: { where: variable('Where!', json.where) }, id: true } } });
// error: Declare it as Input<Schema, 'Draft'>, or pass it to variable()
check({ mutation: { launch: { __args: { draft: json.draft }, id: true } } });
// error: Expected Rig. Write new EnumType(name)
check({ mutation: { launch: { __args: { draft: { name: 'a', rig: 'KETCH', extra: 1 } }, id: true } } });
