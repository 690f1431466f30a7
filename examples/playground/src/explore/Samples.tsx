import { printSchema } from 'graphql';
import { useMemo, useState } from 'react';
import { prepareRuleGroup } from 'react-querybuilder';
import { Checkboxes } from '../Checkboxes';
import { Fault } from '../Fault';
import { Panel } from '../Panel';
import { Select } from '../Select';
import { COLUMNS, FIELDS } from './columns';
import { QueryText } from './QueryText';
import { Rows } from './Rows';
import { isRuleError, RuleBuilder } from './RuleBuilder';
import { countRows, fetchRows, servers, writeQuery, type Cell, type Search, type Server } from './search';
import { SortAndPage } from './SortAndPage';

const SORTABLE = COLUMNS.filter(({ isList }) => !isList).map(({ name }) => name);

const FIRST_SEARCH: Search = {
  rules: prepareRuleGroup({
    combinator: 'and',
    rules: [
      { field: 'rig', operator: '!=', value: 'SLOOP' },
      {
        combinator: 'or',
        rules: [
          { field: 'length', operator: '>=', value: '20' },
          { field: 'forSale', operator: '=', value: 'true' },
        ],
      },
    ],
  }),
  columns: COLUMNS.filter(({ name }) => ['name', 'rig', 'length', 'forSale', 'port.name'].includes(name)),
  sort: [{ field: 'name', direction: 'asc' }],
  page: { limit: 25 },
};

export function Samples() {
  const [search, setSearch] = useState(FIRST_SEARCH);
  const [server, setServer] = useState(servers[0]!);
  const { query, rows, total = 0, error } = useMemo(() => run(search, server), [search, server]);
  // Other errors are a dialect's refusals, which belong beside the choice of dialect.
  const ruleError = isRuleError(error) ? error : undefined;
  const change = (part: Partial<Search>) => setSearch((old) => ({ ...old, ...part }));

  return (
    <div className="pair">
      <div className="stack">
        <Panel title="Filter">
          <RuleBuilder
            fields={FIELDS}
            rules={search.rules}
            error={ruleError}
            onChange={(rules) => change({ rules })}
          />
          <Fault error={ruleError} />
        </Panel>
        <Panel title="Columns and order">
          <div className="body">
            <Checkboxes
              label="Columns"
              options={COLUMNS}
              nameOf={({ label }) => label}
              chosen={search.columns}
              onChange={(columns) => change({ columns })}
            />
            <SortAndPage
              sortable={SORTABLE}
              nameOf={(path) => COLUMNS.find(({ name }) => name === path)?.label ?? ''}
              sizes={[5, 10, 25, 50]}
              sort={search.sort}
              page={search.page}
              onChange={change}
            />
          </div>
        </Panel>
      </div>
      <div className="stack">
        <Panel
          title="Query"
          aside={
            <Select
              label="Dialect"
              options={servers}
              nameOf={({ dialect }) => dialect.name}
              value={server}
              onChange={setServer}
            />
          }
        >
          <QueryText text={query} otherwise="No query" />
          <Fault error={ruleError ? undefined : error} />
          <details>
            <summary>The schema that runs it</summary>
            <pre className="schema" role="group" aria-label="Schema" tabIndex={0}>
              {useMemo(() => printSchema(server.schema), [server])}
            </pre>
          </details>
        </Panel>
        <Panel
          title="Rows"
          aside={
            <span role="status" className="note">
              {rows ? describePage(rows.length, total) : error ? 'None' : 'Pick a column'}
            </span>
          }
        >
          <Rows
            columns={search.columns.map(({ label, kind }) => ({ label, isNumber: kind === 'number' }))}
            rows={rows}
          />
        </Panel>
      </div>
    </div>
  );
}

function run(
  search: Search,
  server: Server,
): { query?: string; rows?: Cell[][]; total?: number; error?: Error } {
  if (!search.columns.length) return {};
  let query: string | undefined;
  try {
    query = writeQuery(search, server);
    return { query, rows: fetchRows(query, search.columns, server), total: countRows(search, server) };
  } catch (error) {
    return { query, error: error as Error };
  }
}

function describePage(size: number, total: number): string {
  const boats = `${total} ${total === 1 ? 'boat' : 'boats'}`;
  return size < total ? `1–${size} of ${boats}` : boats;
}
