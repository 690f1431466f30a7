import { useMemo, useState } from 'react';
import { Fault } from '../Fault';
import { Panel } from '../Panel';
import { connect, type Address } from './connect';
import { ConnectForm } from './ConnectForm';
import { Lists } from './Lists';
import { useAnswer } from './useAnswer';
import { workOn, type Work } from './work';

export function OwnServer() {
  const [address, setAddress] = useState<Address>();
  const [work, setWork] = useState<Work>();
  const question = useMemo(() => address && ((signal: AbortSignal) => connect(address, signal)), [address]);
  const { value, error, isWaiting } = useAnswer(question);
  const connection = isWaiting ? undefined : value;

  function forget() {
    setAddress(undefined);
    setWork(undefined);
  }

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
        <ConnectForm onConnect={setAddress} onForget={forget} />
        <Fault error={error} />
      </Panel>
      {connection && (
        <Lists
          connection={connection}
          work={workOn(connection.url, work)}
          onChange={(update) => setWork((old) => update(workOn(connection.url, old)))}
        />
      )}
    </>
  );
}
