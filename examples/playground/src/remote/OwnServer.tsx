import { useMemo, useState } from 'react';
import { Fault } from '../Fault';
import { Panel } from '../Panel';
import { Select } from '../Select';
import { connect, type Address, type Connection } from './connect';
import { ConnectForm } from './ConnectForm';
import { ListSearch } from './ListSearch';
import { useAnswer } from './useAnswer';

export function OwnServer() {
  const [address, setAddress] = useState<Address>();
  const question = useMemo(() => address && ((signal: AbortSignal) => connect(address, signal)), [address]);
  const { value, error, isWaiting } = useAnswer(question);
  const connection = isWaiting ? undefined : value;

  return (
    <>
      <Panel
        title="Server"
        aside={
          <span role="status" className="note">
            {isWaiting
              ? 'Reading the schema…'
              : connection
                ? `Connected to ${connection.url}`
                : 'Not connected'}
          </span>
        }
      >
        <ConnectForm onConnect={setAddress} onForget={() => setAddress(undefined)} />
        <Fault error={error} />
      </Panel>
      {connection && <Lists connection={connection} />}
    </>
  );
}

/** No list is chosen at first, so no rows are asked for until the visitor picks one. */
function Lists({ connection }: { connection: Connection }) {
  const [name, setName] = useState<string>();
  const list = useMemo(() => (name === undefined ? undefined : connection.list(name)), [connection, name]);
  return (
    <>
      <div className="lists">
        <Select
          label="List"
          options={[undefined, ...connection.names]}
          nameOf={(option) => option ?? 'Pick a list'}
          value={name}
          onChange={setName}
        />
        {list && <span className="note">{list.dialect.name}</span>}
      </div>
      {list && <ListSearch key={name} list={list} request={connection.request} />}
    </>
  );
}
