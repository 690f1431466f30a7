import { hasura as dialect } from '../../../filter/dialects/hasura';
import type { Family, ListField } from '../Family';
import { keysOfLookUps, lookUpsOf } from '../lookUps';
import type { RowType, SchemaField } from '../rows';
import { hasOperator } from './signs';

export const hasura: Family = {
  dialect,
  recognises: (list) => hasOperator(list, '_is_null', '_isNull') && hasOperator(list, '_eq'),
  sortArguments: ['order_by', 'orderBy'],
  pageArguments: ['limit', 'offset', 'first', 'after'],
  logicKeys: ['_and', '_or', '_not'],
  toOneFilterAt: [{ suffix: '' }],
  toManyFilterAt: [{ suffix: '' }],
  // The graphql-default convention writes the names of Postgres's types with a capital.
  scalars: { Timestamp: { type: 'DateTime' } },
  textOperators: ['_like', '_ilike'],
  hidesRequiredRows: true,
  // Its Relay API shows the node id under the name of the column `id`, while the filter still has the column.
  column: ({ row, field }) => (field.name === 'id' && isRelayRow(row) ? { known: { type: 'Opaque' } } : {}),
  countsOf: (name) => [`${name}_aggregate.aggregate.count`, `${name}Aggregate.aggregate.count`],
  countFilterAt: ['count', 'predicate'],
  totals: ['aggregate.count', '_count'],
  stem: (name) => name.replace(/(_a|A)ggregate$/, ''),
  provenKeys,
  source: ({ rows }) => ({ addsKey: isRelayRow(rows.type) }),
};

function isRelayRow(row: RowType): boolean {
  return row.getInterfaces().some(({ name }) => name === 'Node');
}

/** A field that takes only columns finds a row by its primary key, whatever it is called. A function takes `args`. */
function provenKeys(list: ListField): string[][] {
  const lookUps = lookUpsOf(list);
  const keys = [
    ...lookUps.filter(({ field }) => isByPk(field)).map(({ key }) => key),
    ...keysOfLookUps(lookUps),
  ];
  // A schema may hide all such fields, and their absence then says nothing about a table.
  const showsKeys = Object.values(list.schema.getQueryType()?.getFields() ?? {}).some(isByPk);
  return showsKeys ? keys : [...keys, ['id']];
}

function isByPk({ name }: SchemaField): boolean {
  return /by_?pk$/i.test(name);
}
