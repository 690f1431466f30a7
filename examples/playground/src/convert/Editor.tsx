import { useId, useRef } from 'react';
import { Fault } from '../Fault';
import { Highlighted } from '../Highlighted';
import { Panel } from '../Panel';
import type { Failure } from './convert';

interface Props {
  title: string;
  text: string;
  placeholder: string;
  failure: Failure | undefined;
  /** Whether the other side has changed since, but does not convert. */
  isStale: boolean;
  onChange: (text: string) => void;
}

/** A plain text area, over copies of its text that carry the colours and the mark of an error. */
export function Editor({ title, text, placeholder, failure, isStale, onChange }: Props) {
  const faultId = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const mark = useRef<HTMLElement>(null);
  const place = failure?.place;
  const before = text.slice(0, place?.start);

  function goToPlace() {
    area.current!.setSelectionRange(place!.start, place!.end);
    area.current!.focus({ preventScroll: true });
    mark.current!.scrollIntoView({ block: 'nearest' });
  }

  return (
    <Panel title={title} aside={isStale && <span className="note">Out of date</span>}>
      <div className="editor">
        <div className="layers">
          {place && (
            <pre aria-hidden className="marks">
              {before}
              <mark ref={mark}>{text.slice(place.start, place.end)}</mark>
              {text.slice(place.end)}
            </pre>
          )}
          <pre aria-hidden className={isStale ? 'stale' : undefined}>
            <Highlighted text={`${text}\n`} />
          </pre>
          <textarea
            ref={area}
            aria-label={title}
            aria-invalid={!!failure}
            aria-describedby={faultId}
            placeholder={placeholder}
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            value={text}
            onChange={({ target }) => onChange(target.value)}
          />
        </div>
      </div>
      <Fault id={faultId} error={failure?.error}>
        {place && (
          <button className="link" onClick={goToPlace}>
            Line {before.split('\n').length}, column {before.length - before.lastIndexOf('\n')}
          </button>
        )}
      </Fault>
    </Panel>
  );
}
