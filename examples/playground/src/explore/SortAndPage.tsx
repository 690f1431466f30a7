import type { View } from 'plainql/filter';
import { Select } from '../Select';

type Order = Pick<View, 'sort' | 'page'>;

interface Props extends Order {
  /** The paths to sort by, where `undefined` is no sort. */
  sortable: readonly (string | undefined)[];
  nameOf: (path: string | undefined) => string;
  sizes: readonly (number | undefined)[];
  onChange: (change: Order) => void;
}

const DIRECTIONS = { asc: 'ascending', desc: 'descending' };

export function SortAndPage({ sortable, nameOf, sizes, sort, page, onChange }: Props) {
  const key = sort?.[0];
  return (
    <div className="fields">
      <Select
        label="Sort by"
        options={sortable}
        nameOf={nameOf}
        value={key?.field}
        onChange={(field) => onChange({ sort: field ? [{ field, direction: key?.direction ?? 'asc' }] : [] })}
      />
      {key && (
        <Select
          label="Direction"
          options={['asc', 'desc'] as const}
          nameOf={(direction) => DIRECTIONS[direction]}
          value={key.direction}
          onChange={(direction) => onChange({ sort: [{ ...key, direction }] })}
        />
      )}
      <Select
        label="Page size"
        options={sizes}
        nameOf={(size) => String(size ?? 'largest')}
        value={page?.limit}
        onChange={(limit) => onChange({ page: { limit } })}
      />
    </div>
  );
}
