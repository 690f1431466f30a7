import { Fragment, useId, useRef, type ReactNode } from 'react';
import { Fault } from '../Fault';
import { Highlighted } from '../Highlighted';
import { Panel } from '../Panel';
import type { Place } from './placeOf';
import type { Failure, Warning } from './remarks';

interface Props {
  title: string;
  text: string;
  placeholder: string;
  failure?: Failure;
  /** In the order of the text. */
  warnings?: readonly Warning[];
  /** Whether the text follows another, which has changed since but does not convert. */
  isStale?: boolean;
  onChange: (text: string) => void;
  /** Shown below the text. */
  children?: ReactNode;
}

/** A plain text area, over copies of its text that carry the colours and the marks. */
export function Editor({
  title,
  text,
  placeholder,
  failure,
  warnings = [],
  isStale,
  onChange,
  children,
}: Props) {
  const remarksId = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const marks = useRef<HTMLPreElement>(null);
  const places = failure?.place ? [failure.place] : warnings.map(({ place }) => place);

  function goTo(place: Place) {
    area.current!.setSelectionRange(place.start, place.end);
    area.current!.focus({ preventScroll: true });
    marks.current!.children[places.indexOf(place)]?.scrollIntoView({ block: 'nearest' });
  }

  const linkTo = (place: Place) => (
    <button className="link" onClick={() => goTo(place)}>
      {lineAndColumn(text, place)}
    </button>
  );

  return (
    <Panel title={title} aside={isStale && <span className="note">Out of date</span>}>
      <div className="editor">
        <div className="layers">
          {places.length > 0 && (
            <pre ref={marks} aria-hidden className={failure ? 'marks' : 'marks cautious'}>
              <Marked text={text} places={places} />
            </pre>
          )}
          <pre aria-hidden className={isStale ? 'stale' : undefined}>
            {text ? <Highlighted text={`${text}\n`} /> : <span className="room">{placeholder}</span>}
          </pre>
          <textarea
            ref={area}
            aria-label={title}
            aria-invalid={!!failure}
            aria-describedby={remarksId}
            placeholder={placeholder}
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            value={text}
            onChange={({ target }) => onChange(target.value)}
          />
        </div>
      </div>
      <div id={remarksId}>
        <Fault error={failure?.error}>{failure?.place && linkTo(failure.place)}</Fault>
        <div aria-live="polite">
          {warnings.map(({ message, place }, index) => (
            <div key={index} className="warning">
              <p>{message}</p>
              {linkTo(place)}
            </div>
          ))}
        </div>
      </div>
      {children}
    </Panel>
  );
}

function Marked({ text, places }: { text: string; places: readonly Place[] }) {
  return (
    <>
      {places.map(({ start, end }, index) => (
        <Fragment key={index}>
          {text.slice(places[index - 1]?.end, start)}
          <mark>{text.slice(start, end)}</mark>
        </Fragment>
      ))}
      {text.slice(places.at(-1)?.end)}
    </>
  );
}

function lineAndColumn(text: string, { start }: Place): string {
  const before = text.slice(0, start);
  return `Line ${before.split('\n').length}, column ${start - before.lastIndexOf('\n')}`;
}
