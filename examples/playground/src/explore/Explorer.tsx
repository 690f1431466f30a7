import { useState } from 'react';
import { OwnServer } from '../remote/OwnServer';
import { Samples } from './Samples';

const SOURCES = [
  {
    title: 'Sample boats',
    intro:
      'Build a filter and pick a dialect. A GraphQL schema of that shape runs the query, here in the page.',
    View: Samples,
  },
  {
    title: 'Your server',
    intro: 'Nothing is sent until you connect, and then only queries. The header stays in this tab’s memory.',
    View: OwnServer,
  },
] as const;

export function Explorer() {
  const [current, setCurrent] = useState<(typeof SOURCES)[number]>(SOURCES[0]);
  return (
    <>
      <div className="intro">
        <p>{current.intro}</p>
        <div role="radiogroup" aria-label="Source" className="chips">
          {SOURCES.map((source) => (
            <label key={source.title}>
              <input
                type="radio"
                name="source"
                checked={source === current}
                onChange={() => setCurrent(source)}
              />
              {source.title}
            </label>
          ))}
        </div>
      </div>
      {SOURCES.map((source) => (
        <div key={source.title} className="stack" hidden={source !== current}>
          <source.View />
        </div>
      ))}
    </>
  );
}
