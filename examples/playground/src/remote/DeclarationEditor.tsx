import { Editor } from '../editor/Editor';
import type { Reading } from './declaration';

const EXAMPLE = `{
  // What each argument means. Comments are allowed.
  "filters": { "states": { "field": "state", "op": "in" } }
}`;

interface Props {
  path: string;
  text: string;
  reading: Reading;
  /** The list's arguments, but for those that page it. */
  argumentNames: readonly string[];
  onChange: (text: string) => void;
}

export function DeclarationEditor({ path, text, reading, argumentNames, onChange }: Props) {
  const { failure, paths } = reading;
  return (
    <Editor title="Declaration" text={text} placeholder={EXAMPLE} failure={failure} onChange={onChange}>
      <div className="footnote note">
        {failure && <p>Until this is mended, the list stays as it was.</p>}
        {paths && !paths.includes(path) && (
          <p role="status">
            This file has no entry for {path}. It has {paths.join(', ')}.
          </p>
        )}
        <p>
          Paste this list’s declaration, or the whole file that <code>plainql lists --draft</code> writes.{' '}
          {argumentNames.length > 0 && `The list takes ${argumentNames.join(', ')}.`}
        </p>
      </div>
    </Editor>
  );
}
