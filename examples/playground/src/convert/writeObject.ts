import { toPlainData } from 'plainql';
import { MARKERS } from '../editor/readObject';

const LINE_WIDTH = 64;

/** The source of a query object, as one would write it in JavaScript. `readObject` reads it back. */
export function writeObject(query: object): string {
  return write(toPlainData(query), '', LINE_WIDTH);
}

function write(data: unknown, indent: string, room: number): string {
  if (typeof data === 'string') return quote(data);
  if (typeof data !== 'object' || data === null) return Object.is(data, -0) ? '-0' : `${data}`;

  const entries = Object.entries(data);
  if (entries.length === 1) {
    const [tag, content] = entries[0]!;
    if (tag === '__bigint') return `${content}n`;
    for (const [name, marker] of MARKERS) if (tag === marker) return `new ${name}(${quote(`${content}`)})`;
  }

  const isList = Array.isArray(data);
  const inner = `${indent}  `;
  const items = entries.map(([key, value]) => {
    const head = isList ? '' : `${writeKey(key)}: `;
    return head + write(value, inner, LINE_WIDTH - inner.length - head.length);
  });
  const line = isList ? `[${items.join(', ')}]` : items.length ? `{ ${items.join(', ')} }` : '{}';
  if (indent && line.length <= room && !line.includes('\n')) return line;
  const lines = `\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}`;
  return isList ? `[${lines}]` : `{${lines}}`;
}

function writeKey(key: string): string {
  // Written any other way, it would set the prototype in code that it is pasted into.
  if (key === '__proto__') return `[${quote(key)}]`;
  return /^[_a-z]\w*$/i.test(key) ? key : quote(key);
}

function quote(text: string): string {
  const json = JSON.stringify(text);
  return text.includes("'") ? json : `'${json.slice(1, -1).replaceAll('\\"', '"')}'`;
}
