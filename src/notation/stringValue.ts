/** The text that a string token stands for. */
export function stringValue(token: string): string {
  if (token.startsWith('"""')) return blockStringValue(token.slice(3, -3).replaceAll('\\"""', '"""'));
  // GraphQL's strings are JSON's, except that they may hold a control character as it is.
  return JSON.parse(
    token.replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1)),
  ) as string;
}

/** https://spec.graphql.org/October2021/#BlockStringValue() */
function blockStringValue(raw: string): string {
  const lines = raw.split(/\r\n?|\n/);
  const indents = lines.map((line) => line.search(/[^ \t]/));
  const common = indents.reduce(
    (least, indent, index) => (index && indent >= 0 ? Math.min(least, indent) : least),
    Infinity,
  );
  const filled = indents.map((indent) => indent >= 0);
  return lines
    .map((line, index) => (index ? line.slice(common) : line))
    .slice(filled.indexOf(true), filled.lastIndexOf(true) + 1)
    .join('\n');
}
