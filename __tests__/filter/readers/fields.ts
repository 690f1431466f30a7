import { refusal } from '../../support/refusal';

export const fields = {
  id: 'ID!',
  title: 'String!',
  note: 'String',
  total: 'Float',
  quantity: 'Int!',
  serial: 'BigInt',
  paid: 'Boolean',
  status: { enum: ['OPEN', 'PAID', 'VOID'] },
  dueOn: 'Date',
  placedAt: 'DateTime',
  customer: { one: { name: 'String!' } },
  items: { many: { sku: 'String', quantity: 'Int' } },
};

// Short ways to write the filters that the tables expect.
export const is = (field: string, op: string, value: unknown) => ({ field, op, value });
export const caseless = (field: string, op: string, value: unknown) => ({
  field,
  op,
  value,
  ignoreCase: true,
});
export const isNull = (field: string) => ({ field, op: 'isNull' });
export const notNull = (field: string) => is(field, 'isNull', false);
export const and = (...parts: object[]) => ({ and: parts });
export const or = (...parts: object[]) => ({ or: parts });

/** The code and the path of a refusal. */
export function fault(run: () => unknown) {
  const { code, path } = refusal(run);
  return `${code} ${path.join('.')}`.trim();
}
