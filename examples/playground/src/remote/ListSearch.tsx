import { QueryError } from 'plainql';
import type { List } from 'plainql/filter';
import { useMemo, type ReactNode } from 'react';
import { Checkboxes } from '../Checkboxes';
import { QueryText } from '../explore/QueryText';
import { isRuleError, RuleBuilder } from '../explore/RuleBuilder';
import { SortAndPage } from '../explore/SortAndPage';
import { Fault } from '../Fault';
import { Panel } from '../Panel';
import type { Connection } from './connect';
import { InputFields } from './InputFields';
import { inputsOf } from './inputs';
import { ListRows } from './ListRows';
import { offersFor, type Offers } from './offers';
import { PathPicker } from './PathPicker';
import { isColumn } from './paths';
import { plan, type Search } from './plan';
import { TIME_ZONE } from './times';
import type { ListState } from './work';

interface Props {
  list: List;
  request: Connection['request'];
  state: ListState;
  onChange: (change: Partial<ListState>) => void;
  /** The editor of the list's declaration, if it takes one. */
  children?: ReactNode;
}

export function ListSearch({ list, request, state, onChange, children }: Props) {
  const { declaration, added } = state;
  const inputs = useMemo(() => inputsOf(list.source, declaration), [list, declaration]);
  const offers = useMemo(() => offersFor(list, declaration, added), [list, declaration, added]);
  const search = useMemo(() => settle(state, list, offers), [state, list, offers]);
  const { text, question, todo, error } = useMemo(
    () => plan(search, list, inputs, request),
    [search, list, inputs, request],
  );
  const faultIn = (panel: PanelName) => (
    <Fault error={panelOf(error, inputs.length > 0) === panel ? error : undefined} />
  );

  const { columns, fields, sizes } = offers;
  const offered = [...new Set([...columns.map(({ path }) => path), ...search.paths])];
  const startOver = (change: Partial<ListState>) => onChange({ ...change, turns: [] });

  function addColumn(path: string) {
    const all = [...new Set([...offered, path])];
    onChange({
      added: [...added, path],
      paths: all.filter((other) => other === path || search.paths.includes(other)),
    });
  }

  return (
    <div className="pair">
      <div className="stack">
        {inputs.length > 0 && (
          <Panel title="Arguments">
            <InputFields inputs={inputs} typed={state.typed} onChange={(typed) => startOver({ typed })} />
            {faultIn('Arguments')}
          </Panel>
        )}
        <Panel
          title="Filter"
          aside={
            columns.some(({ type }) => type === 'DateTime') && (
              <span className="note">Days and times are in {TIME_ZONE}</span>
            )
          }
        >
          {fields.length || state.rules.rules.length ? (
            <RuleBuilder
              fields={fields}
              rules={state.rules}
              error={isRuleError(error) ? error : undefined}
              onChange={(rules) => rules !== state.rules && startOver({ rules })}
            />
          ) : (
            <p className="body note">
              {children
                ? 'No argument is known to filter by these columns. Say what the arguments mean under Declaration.'
                : 'The server cannot filter by any of these columns. Add another.'}
            </p>
          )}
          {faultIn('Filter')}
        </Panel>
        <Panel title="Columns and order">
          <div className="body">
            <Checkboxes
              label="Columns"
              options={offered}
              nameOf={String}
              chosen={search.paths}
              onChange={(paths) => onChange({ paths })}
            />
            <PathPicker fields={list.fields} onPick={addColumn} />
            <SortAndPage
              sortable={[undefined, ...columns.filter(({ sortable }) => sortable).map(({ path }) => path)]}
              nameOf={(path) => path ?? 'default order'}
              sizes={sizes}
              sort={search.sort}
              page={search.page}
              onChange={startOver}
            />
            {list.source.total && (
              <div className="chips">
                <label>
                  <input
                    type="checkbox"
                    checked={state.total}
                    onChange={({ target }) => onChange({ total: target.checked })}
                  />
                  Count the rows
                </label>
              </div>
            )}
          </div>
        </Panel>
        {children}
      </div>
      <div className="stack">
        <ListRows
          question={question}
          todo={todo}
          columns={columns}
          turns={state.turns}
          onTurn={(turns) => onChange({ turns })}
        />
        <Panel title="Query">
          <QueryText text={text} otherwise={todo ?? 'No query'} />
          {faultIn('Query')}
        </Panel>
      </div>
    </div>
  );
}

/** Leaves out the columns, sort and page size that the list lacks. Without a rule the rows would be wrong, so that stays. */
function settle(state: ListState, list: List, { firstPaths, columns, sizes }: Offers): Search {
  const isSortable = ({ field }: { field: string }) =>
    columns.some(({ path, sortable }) => path === field && sortable);
  return {
    ...state,
    paths: (state.paths ?? firstPaths).filter((path) => isColumn(list.fields, path)),
    sort: state.sort?.filter(isSortable),
    page: sizes.includes(state.page?.limit) ? state.page : {},
  };
}

type PanelName = 'Arguments' | 'Filter' | 'Query';

/** An error is shown beside what can mend it. */
function panelOf(error: Error | undefined, hasInputs: boolean): PanelName {
  const start = error instanceof QueryError ? `${error.path[0]}` : '';
  if (['rules', 'filter'].includes(start)) return 'Filter';
  return hasInputs && ['parentArgs', 'args', 'params', 'search'].includes(start) ? 'Arguments' : 'Query';
}
