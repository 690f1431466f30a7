import { Highlighted } from '../Highlighted';

export function QueryText({ text, otherwise }: { text: string | undefined; otherwise: string }) {
  return (
    <pre className="query" role="group" aria-label="Text of the query" tabIndex={0}>
      {text ? <Highlighted text={text} /> : <span className="note">{otherwise}</span>}
    </pre>
  );
}
