import { useState } from 'react';
import { graphQLToObject, objectToGraphQL, type Failure } from './convert';
import { Editor } from './Editor';
import { Options } from './Options';
import { SAMPLES, type Sample } from './samples';
import { DEFAULTS, type Settings } from './settings';

type Side = 'object' | 'graphql';

interface State extends Record<Side, string> {
  readonly settings: Settings;
  /** The side that was typed in last. The other follows it. */
  readonly source: Side;
  readonly failure?: Failure;
}

const SIDES = [
  { side: 'object', title: 'Query object', placeholder: 'Type an object literal or JSON' },
  { side: 'graphql', title: 'GraphQL', placeholder: 'Type GraphQL' },
] as const;

export function Converter() {
  const [state, setState] = useState(() => load(SAMPLES[0]!));

  function configure(settings: Settings) {
    // Printing the old object again would overwrite GraphQL that is half typed.
    const source = state.failure ? state.source : 'object';
    setState(follow({ ...state, settings, source }));
  }

  return (
    <>
      <div className="intro">
        <p>Type on either side, and the other follows. The object is parsed, never run.</p>
        <div role="group" aria-label="Examples" className="chips">
          <span aria-hidden>Examples</span>
          {SAMPLES.map((sample) => (
            <button key={sample.title} onClick={() => setState(load(sample))}>
              {sample.title}
            </button>
          ))}
        </div>
      </div>
      <div className="pair">
        {SIDES.map(({ side, ...labels }) => (
          <Editor
            key={side}
            {...labels}
            text={state[side]}
            failure={side === state.source ? state.failure : undefined}
            isStale={side !== state.source && !!state.failure && !!state[side]}
            onChange={(text) => setState(follow({ ...state, [side]: text, source: side }))}
          />
        ))}
      </div>
      <Options settings={state.settings} onChange={configure} />
    </>
  );
}

function load({ object, settings }: Sample): State {
  return follow({ object, graphql: '', settings: { ...DEFAULTS, ...settings }, source: 'object' });
}

/** Converts the source into the other side, which keeps its last text if that fails. */
function follow(state: State): State {
  const [target, result] =
    state.source === 'object'
      ? ['graphql', objectToGraphQL(state.object, state.settings)]
      : ['object', graphQLToObject(state.graphql)];
  return typeof result === 'string'
    ? { ...state, [target]: result, failure: undefined }
    : { ...state, failure: result };
}
