/** Anything in a schema that has a name and may be described. */
interface Element {
  readonly name: string;
  readonly description?: string | null;
  readonly deprecationReason?: string | null;
}

/** A property of an object type in TypeScript. */
export interface Member {
  readonly element: Element;
  readonly type: string | readonly Member[];
  readonly isOptional: boolean;
}

export function member(element: Element, type: Member['type'], isOptional = false): Member {
  return { element, type, isOptional };
}

export function printMembers(members: readonly Member[], descriptions: boolean, indent = ''): string {
  if (!members.length) return '{}';
  const inner = indent + '  ';
  const lines = members.map(({ element, type, isOptional }) => {
    const text = typeof type === 'string' ? type : printMembers(type, descriptions, inner);
    return `${printComment(element, descriptions, inner)}${element.name}${isOptional ? '?' : ''}: ${text}`;
  });
  const line = `{ ${lines.join('; ')} }`;
  return line.length <= 100 && !line.includes('\n')
    ? line
    : `{\n${lines.map((text) => `${inner}${text};\n`).join('')}${indent}}`;
}

/** A doc comment and the start of the next line, or nothing. */
export function printComment(element: Element, descriptions: boolean, indent = ''): string {
  const { description, deprecationReason } = element;
  const lines = [
    descriptions && description?.trim() && asText(description),
    typeof deprecationReason === 'string' && `@deprecated ${asText(deprecationReason)}`,
  ].flatMap((text) => (text ? text.split(/\r\n?|[\n\u2028\u2029]/) : []));
  if (!lines.length) return '';
  return lines.length === 1
    ? `/** ${lines[0]} */\n${indent}`
    : `/**\n${lines.map((line) => `${indent} * ${line}`.trimEnd()).join('\n')}\n${indent} */\n${indent}`;
}

/** Keeps text from ending the comment or starting a tag. Editors read comments as Markdown, which drops the backslashes. */
function asText(text: string): string {
  return text
    .trim()
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\w`])@(?=\w)/g, '\\@');
}
