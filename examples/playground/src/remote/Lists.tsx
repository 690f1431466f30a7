import { declared, type List } from 'plainql/filter';
import { useMemo } from 'react';
import { Fault } from '../Fault';
import type { Connection } from './connect';
import { readDeclaration, type Declaration } from './declaration';
import { DeclarationEditor } from './DeclarationEditor';
import { ListPicker } from './ListPicker';
import { ListSearch } from './ListSearch';
import { asError } from './Problem';
import { stateOf, withChange, type Work } from './work';

interface Props {
  connection: Connection;
  work: Work;
  onChange: (update: (work: Work) => Work) => void;
}

/** No list is chosen at first, so no rows are asked for until the visitor picks one. */
export function Lists({ connection, work, onChange }: Props) {
  const { path = '' } = work;
  const state = stateOf(work, path);
  const { declarationText } = state;
  const reading = useMemo(
    () => readDeclaration(declarationText, path, connection),
    [declarationText, path, connection],
  );
  const declaration = reading.declaration ?? state.declaration;
  const { list, error } = useMemo(
    () => (path ? makeList(connection, path, declaration) : {}),
    [connection, path, declaration],
  );
  const declaredState = useMemo(() => ({ ...state, declaration }), [state, declaration]);

  /** A whole file goes to each list that it names, so that it is pasted once. */
  function declare(text: string) {
    const { paths = [] } = readDeclaration(text, path, connection);
    const change = { declarationText: text, turns: [] };
    for (const other of paths) onChange((old) => withChange(old, other, change));
    onChange((old) => withChange(old, path, { ...change, declaration }));
  }

  const isOfFamily = list && list.dialect.name !== declared.name;
  const editor = (!isOfFamily || declarationText) && (
    <DeclarationEditor
      path={path}
      text={declarationText}
      reading={reading}
      argumentNames={list?.source.otherArgs ?? []}
      onChange={declare}
    />
  );

  return (
    <>
      <div className="lists">
        <ListPicker
          names={connection.names}
          path={work.path}
          onChange={(path) => onChange((old) => ({ ...old, path }))}
        />
        {list && <span className="note">{isOfFamily ? list.dialect.name : 'No known family'}</span>}
      </div>
      {!connection.names.length && !path && (
        <p className="note">
          No field near the root of this schema gives rows. Give a deeper path, or a header that shows more.
        </p>
      )}
      {error && <Fault error={error} />}
      {list && (
        <ListSearch
          key={path}
          list={list}
          request={connection.request}
          state={declaredState}
          onChange={(change) => onChange((old) => withChange(old, path, change))}
        >
          {editor}
        </ListSearch>
      )}
    </>
  );
}

/** A declaration that fitted the last schema may not fit this one. Its editor says so, and the list does without. */
function makeList(
  connection: Connection,
  path: string,
  declaration?: Declaration,
): { list?: List; error?: Error } {
  try {
    return { list: connection.list(path, declaration) };
  } catch (error) {
    return declaration ? makeList(connection, path) : { error: asError(error) };
  }
}
