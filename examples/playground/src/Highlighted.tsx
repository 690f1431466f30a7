import type { ReactNode } from 'react';

/** Only colours depend on this, so one rough pattern serves both JavaScript and GraphQL. */
const TOKEN = new RegExp(
  [
    /(?<comment>(?:\/\/|#).*|\/\*[^]*?\*\/)/,
    /(?<string>"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/,
    /(?<keyword>[$@]\w+|\b__\w+|\b(?:query|mutation|subscription|fragment|on|new)\b)/,
    /(?<constant>\b(?:\d[\w.]*|true|false|null|undefined|[A-Z][A-Z\d_]+)\b)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Beyond this, an element for each token would make typing lag. */
const MAX_LENGTH = 20_000;

export function Highlighted({ text }: { text: string }) {
  if (text.length > MAX_LENGTH) return text;
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: token, index, groups } of text.matchAll(TOKEN)) {
    const kind = Object.keys(groups!).find((name) => groups![name]);
    parts.push(
      text.slice(end, index),
      <span key={parts.length} className={kind}>
        {token}
      </span>,
    );
    end = index + token.length;
  }
  return [...parts, text.slice(end)];
}
