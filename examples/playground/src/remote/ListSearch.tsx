import { columnsOf, toQueryBuilderFields, type List, type QueryBuilderField } from 'plainql/filter';
import { useMemo, useState } from 'react';
import { prepareRuleGroup } from 'react-querybuilder';
import { Checkboxes } from '../Checkboxes';
import { QueryText } from '../explore/QueryText';
import { isRuleError, RuleBuilder } from '../explore/RuleBuilder';
import { SortAndPage } from '../explore/SortAndPage';
import { Fault } from '../Fault';
import { Panel } from '../Panel';
import type { Connection } from './connect';
import { ListRows } from './ListRows';
import { PathPicker } from './PathPicker';
import { firstPaths } from './paths';
import { plan, TIME_ZONE, type ListState } from './plan';

/** No size leaves it to the list, which is the only way to read one that cannot be paged. */
const PAGE_SIZES = [5, 10, 25, 50, undefined];

export function ListSearch({ list, request }: { list: List; request: Connection['request'] }) {
  const [first] = useState(() => firstPaths(list));
  // The columns to show, filter and sort by. None is ever taken away, so no rule loses its field.
  const [offered, setOffered] = useState(first.offered);
  const [state, setState] = useState<ListState>(() => ({
    rules: prepareRuleGroup({ combinator: 'and', rules: [] }),
    paths: first.shown,
    total: true,
    page: { limit: 10 },
    turns: [],
  }));
  const columns = useMemo(() => columnsOf({ ...list, paths: offered }), [list, offered]);
  const fields = useMemo(
    () => toQueryBuilderFields({ ...list, paths: offered, timeZone: TIME_ZONE }).map(namedByPath),
    [list, offered],
  );
  const { text, question, error } = useMemo(() => plan(state, list, request), [state, list, request]);
  const ruleError = isRuleError(error) ? error : undefined;

  const change = (part: Partial<ListState>) => setState((old) => ({ ...old, ...part }));
  const startOver = (part: Partial<ListState>) => change({ ...part, turns: [] });

  function addColumn(path: string) {
    const all = offered.includes(path) ? offered : [...offered, path];
    setOffered(all);
    change({ paths: all.filter((other) => other === path || state.paths.includes(other)) });
  }

  return (
    <div className="pair">
      <div className="stack">
        <Panel title="Filter">
          {fields.length ? (
            <RuleBuilder
              fields={fields}
              rules={state.rules}
              error={ruleError}
              onChange={(rules) => rules !== state.rules && startOver({ rules })}
            />
          ) : (
            <p className="body note">The server cannot filter by any of these columns. Add another.</p>
          )}
          <Fault error={ruleError} />
        </Panel>
        <Panel title="Columns and order">
          <div className="body">
            <Checkboxes
              label="Columns"
              options={offered}
              nameOf={String}
              chosen={state.paths}
              onChange={(paths) => change({ paths })}
            />
            <PathPicker fields={list.fields} onPick={addColumn} />
            <SortAndPage
              sortable={[undefined, ...columns.filter(({ sortable }) => sortable).map(({ path }) => path)]}
              nameOf={(path) => path ?? 'default order'}
              sizes={PAGE_SIZES}
              sort={state.sort}
              page={state.page}
              onChange={startOver}
            />
            <div className="chips">
              <label>
                <input
                  type="checkbox"
                  checked={state.total}
                  onChange={({ target }) => change({ total: target.checked })}
                />
                Count the rows
              </label>
            </div>
          </div>
        </Panel>
      </div>
      <div className="stack">
        <ListRows
          question={question}
          columns={columns}
          turns={state.turns}
          onTurn={(turns) => change({ turns })}
        />
        <Panel title="Query">
          <QueryText text={text} otherwise={error ? 'No query' : 'Pick a column'} />
          <Fault error={ruleError ? undefined : error} />
        </Panel>
      </div>
    </div>
  );
}

/** The page calls a column by its path everywhere, as the query does. */
function namedByPath(field: QueryBuilderField): QueryBuilderField {
  return { ...field, label: field.name };
}
