import type { View } from 'plainql/filter';
import { Select } from '../Select';
import { COLUMNS } from './columns';

type Order = Pick<View, 'sort' | 'page'>;

const SORTABLE = COLUMNS.filter(({ isList }) => !isList);
const DIRECTIONS = { asc: 'ascending', desc: 'descending' };

export function SortAndPage({ sort, page, onChange }: Order & { onChange: (change: Order) => void }) {
  const key = sort![0]!;
  return (
    <div className="fields">
      <Select
        label="Sort by"
        options={SORTABLE}
        nameOf={({ label }) => label}
        value={SORTABLE.find(({ name }) => name === key.field)!}
        onChange={({ name }) => onChange({ sort: [{ ...key, field: name }] })}
      />
      <Select
        label="Direction"
        options={['asc', 'desc'] as const}
        nameOf={(direction) => DIRECTIONS[direction]}
        value={key.direction}
        onChange={(direction) => onChange({ sort: [{ ...key, direction }] })}
      />
      <Select
        label="Page size"
        options={[5, 10, 25, 50]}
        nameOf={String}
        value={page?.limit}
        onChange={(limit) => onChange({ page: { limit } })}
      />
    </div>
  );
}
