/** The text of a file, of standard input or of a response, and what messages call it. */
export interface Input {
  readonly name: string;
  readonly text: string;
}

/** `file:line:column`, counted as graphql-js and editors do. */
export function placeAt({ name, text }: Input, offset: number): string {
  let line = 1;
  let start = 0;
  for (const { index, 0: end } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    start = index + end.length;
  }
  return `${name}:${line}:${offset - start + 1}`;
}

/** Whether an input is meant as JSON. No GraphQL starts with a list, or with a quote after a brace. */
export function isJson({ name, text }: Input): boolean {
  return /\.json$/i.test(name) || /^\s*(\[|\{\s*")/.test(text);
}
