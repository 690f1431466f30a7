import { printSchema } from 'graphql';
import { QueryError } from 'plainql';
import { useMemo, useState } from 'react';
import { prepareRuleGroup } from 'react-querybuilder';
import { Checkboxes } from '../Checkboxes';
import { Fault } from '../Fault';
import { Highlighted } from '../Highlighted';
import { Panel } from '../Panel';
import { Select } from '../Select';
import { COLUMNS } from './columns';
import { Rows } from './Rows';
import { RuleBuilder } from './RuleBuilder';
import { fetchRows, servers, writeQuery, type Cell, type Search, type Server } from './search';
import { SortAndPage } from './SortAndPage';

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

export function Explorer() {
  const [search, setSearch] = useState(FIRST_SEARCH);
  const [server, setServer] = useState(servers[0]!);
  const { query, rows, error } = useMemo(() => run(search, server), [search, server]);
  // Other errors are a dialect's refusals, which belong beside the choice of dialect.
  const ruleError = error instanceof QueryError && error.path[0] === 'rules' ? error : undefined;
  const change = (part: Partial<Search>) => setSearch((old) => ({ ...old, ...part }));

  return (
    <>
      <div className="intro">
        <p>
          Build a filter and pick a dialect. A GraphQL schema of that shape runs the query, here in the page.
        </p>
      </div>
      <div className="pair">
        <div className="stack">
          <Panel title="Filter">
            <RuleBuilder rules={search.rules} error={ruleError} onChange={(rules) => change({ rules })} />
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
              <SortAndPage sort={search.sort} page={search.page} onChange={change} />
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
            <pre className="query">
              {query ? <Highlighted text={query} /> : <span className="note">No query</span>}
            </pre>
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
                {rows
                  ? `${rows.length} ${rows.length === 1 ? 'boat' : 'boats'}`
                  : error
                    ? 'None'
                    : 'Pick a column'}
              </span>
            }
          >
            {rows && <Rows columns={search.columns} rows={rows} />}
          </Panel>
        </div>
      </div>
    </>
  );
}

function run(search: Search, server: Server): { query?: string; rows?: Cell[][]; error?: Error } {
  if (!search.columns.length) return {};
  let query: string | undefined;
  try {
    query = writeQuery(search, server);
    return { query, rows: fetchRows(query, search.columns, server) };
  } catch (error) {
    return { query, error: error as Error };
  }
}
