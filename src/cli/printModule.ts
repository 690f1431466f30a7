import { EnumType, VariableType } from '../index';

const WIDTH = 80;

/** Writes what `fromGraphQL` made as a TypeScript module that exports it as `query`. */
export function printModule(query: object): string {
  const imports = new Set<string>();

  /** The first `used` columns of its line are taken. */
  function expression(value: unknown, indent: string, used: number): string {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value !== 'object' || value === null) return String(value);
    if (value instanceof EnumType || value instanceof VariableType) {
      const marker = value instanceof EnumType ? 'EnumType' : 'VariableType';
      imports.add(marker);
      return `new ${marker}(${quote(value.value)})`;
    }

    const inner = indent + '  ';
    const isList = Array.isArray(value);
    const items = Object.entries(value).map(([key, item]) => {
      const label = isList ? '' : `${propertyName(key)}: `;
      return label + expression(item, inner, inner.length + label.length);
    });
    const line = isList ? `[${items.join(', ')}]` : items.length ? `{ ${items.join(', ')} }` : '{}';
    if (used + line.length < WIDTH && !line.includes('\n')) return line;
    const lines = items.map((item) => `${inner}${item},\n`).join('');
    return isList ? `[\n${lines}${indent}]` : `{\n${lines}${indent}}`;
  }

  // `as const` keeps `true` from widening to `boolean`, which would make every field of a result optional.
  const declaration = `export const query = ${expression(query, '', WIDTH)} as const;`;
  return (
    (imports.size ? `import { ${[...imports].sort().join(', ')} } from 'plainql';\n\n` : '') + declaration
  );
}

function propertyName(key: string): string {
  // Only in brackets is this a key, and not the object's prototype.
  if (key === '__proto__') return `['${key}']`;
  return /^[a-z_]\w*$/i.test(key) ? key : quote(key);
}

function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))
    .replace(/[\u2028\u2029\u0085]/g, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${escaped}'`;
}
