import { useState, type KeyboardEvent } from 'react';
import { Editor } from '../editor/Editor';
import { Options } from './Options';
import { SAMPLES } from './samples';
import { fromSample, withSettings, withText, type Texts } from './texts';

const SIDES = [
  { side: 'object', title: 'Query object', placeholder: 'Type an object literal or JSON' },
  { side: 'graphql', title: 'GraphQL', placeholder: 'Type GraphQL' },
] as const;

export function Converter() {
  const [texts, setTexts] = useState(() => fromSample(SAMPLES[0]!));
  // A browser cannot undo what a script has written, so typed text is kept here before it is replaced.
  const [replaced, setReplaced] = useState<readonly Texts[]>([]);

  function change(next: Texts) {
    if (texts.typed && texts.typed !== next.typed) setReplaced([...replaced, texts]);
    setTexts(next);
  }

  function restore() {
    const last = replaced.at(-1);
    if (!last) return;
    // What was typed since goes to the far end, where it comes back in its turn.
    setReplaced([...(texts.typed ? [texts] : []), ...replaced.slice(0, -1)]);
    setTexts(last);
  }

  /** While there is typed text, the keys undo the typing as usual. */
  function restoreOnUndo(event: KeyboardEvent) {
    const isUndo = event.key === 'z' && (event.ctrlKey || event.metaKey) && !event.shiftKey;
    if (!isUndo || texts.typed || !replaced.length) return;
    event.preventDefault();
    restore();
  }

  return (
    <div className="stack" onKeyDown={restoreOnUndo}>
      <div className="intro">
        <p>Type on either side, and the other follows. The object is parsed, never run.</p>
        <div className="chips">
          <div role="group" aria-label="Examples" className="chips">
            <span aria-hidden>Examples</span>
            {SAMPLES.map((sample) => (
              <button key={sample.title} onClick={() => change(fromSample(sample))}>
                {sample.title}
              </button>
            ))}
          </div>
          <button aria-disabled={!replaced.length} onClick={restore}>
            Restore my text
          </button>
        </div>
      </div>
      <div className="pair">
        {SIDES.map(({ side, ...labels }) => (
          <Editor
            key={side}
            {...labels}
            text={texts[side]}
            {...(side === texts.source
              ? { failure: texts.failure, warnings: texts.warnings }
              : { isStale: !!texts.failure && !!texts[side] })}
            onChange={(text) => change(withText(texts, side, text))}
          />
        ))}
      </div>
      <Options settings={texts.settings} onChange={(settings) => change(withSettings(texts, settings))} />
    </div>
  );
}
