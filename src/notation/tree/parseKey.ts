import { TOKEN, VARIABLE } from '../keyForms';
import { EnumType } from '../markers';
import { hasOwn, setKey, type RawObject } from '../../walk/objects';
import { describe } from '../../walk/describe';
import { fail, refuse } from '../walk';
import { reference } from './references';
import type { Definition, Directive, Selection } from './types';

// Takes apart a key whose shape has been checked, so nothing here can meet a syntax error.

type Tokens = RegExpMatchArray[];

export function parseSelectionKey(key: string, hasSelections: boolean): Selection {
  const tokens = tokenize(key);
  const first = next(tokens);
  if (first.startsWith('...')) {
    if (!hasSelections) return { kind: 'spread', name: next(tokens), directives: directives(tokens) };
    return {
      kind: 'inline',
      typeName: first === '...' ? undefined : next(tokens),
      directives: directives(tokens),
      selections: [],
    };
  }
  const name = skip(tokens, ':') ? next(tokens) : first;
  return {
    kind: 'field',
    key: first,
    name,
    args: args(tokens),
    directives: directives(tokens),
    selections: undefined,
  };
}

export function parseDefinitionKey(key: string): Omit<Definition, 'selections'> {
  const tokens = tokenize(key);
  const type = (next(tokens) || 'query') as Definition['type'];
  const name = /^\w/.test(peek(tokens)) ? next(tokens) : undefined;
  const typeName = skip(tokens, 'on') ? next(tokens) : undefined;
  const variables = new Map<string, string>();
  if (skip(tokens, '(')) {
    while (!skip(tokens, ')')) {
      const variable = next(tokens).slice(1);
      if (variables.has(variable)) refuseRepeat('$' + variable);
      variables.set(variable, variableType(tokens, key));
    }
  }
  return { type, name, typeName, variables, directives: directives(tokens) };
}

/** The text from a variable's colon to the next variable, or to the closing parenthesis. */
function variableType(tokens: Tokens, key: string): string {
  const start = tokens.pop()!.index! + 1;
  for (let depth = 0; depth || !/^[$)]/.test(peek(tokens));) {
    const token = next(tokens);
    depth += Number(token === '(') - Number(token === ')');
  }
  let end = tokens[tokens.length - 1]!.index!;
  while (/[\s,]/.test(key[end - 1]!)) end--;
  return key.slice(start, end).trimStart();
}

function directives(tokens: Tokens): Directive[] {
  const list = [];
  while (skip(tokens, '@')) {
    const directive = { name: next(tokens), args: args(tokens) };
    // Under `__directives`, where it is written back, this string would turn into the variable.
    const condition = directive.args?.if;
    if (typeof condition === 'string' && VARIABLE.test(condition))
      refuse('INVALID_VALUE', condition, 'a valid if. Remove its quotes');
    list.push(directive);
  }
  return list;
}

function args(tokens: Tokens): RawObject | undefined {
  return skip(tokens, '(') ? entries(tokens, ')') : undefined;
}

function entries(tokens: Tokens, close: string): RawObject {
  const object = {};
  while (!skip(tokens, close)) {
    const name = next(tokens);
    if (hasOwn(object, name)) refuseRepeat(name);
    skip(tokens, ':');
    setKey(object, name, value(tokens));
  }
  return object;
}

/** No server takes a name twice, and an object would keep only the last. */
function refuseRepeat(name: string): never {
  fail('CONFLICT', `This key gives ${describe(name)} twice. Remove one.`);
}

function value(tokens: Tokens): unknown {
  const token = next(tokens);
  if (token === '{') return entries(tokens, '}');
  if (token === '[') {
    const list = [];
    while (!skip(tokens, ']')) list.push(value(tokens));
    return list;
  }
  if (token.startsWith('$')) return reference(token.slice(1));
  if (token.startsWith('"""')) return blockString(token.slice(3, -3).replaceAll('\\"""', '"""'));
  // GraphQL's strings are JSON's, except that they may hold a control character as it is.
  if (token.startsWith('"'))
    return JSON.parse(token.replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1)));
  // A number that JavaScript would spell otherwise, such as 1.10, stays a token.
  const isPlain = /^(true|false|null)$/.test(token) || (/^[-\d]/.test(token) && `${Number(token)}` === token);
  return isPlain ? JSON.parse(token) : new EnumType(token);
}

/** https://spec.graphql.org/October2021/#BlockStringValue() */
function blockString(raw: string): string {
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

/** The tokens that count, last first. */
function tokenize(text: string): Tokens {
  return [...text.matchAll(TOKEN)].filter(([, ignored]) => !ignored).reverse();
}

function peek(tokens: Tokens): string {
  return tokens[tokens.length - 1]?.[0] ?? '';
}

function next(tokens: Tokens): string {
  return tokens.pop()?.[0] ?? '';
}

function skip(tokens: Tokens, token: string): boolean {
  return peek(tokens) === token && !!tokens.pop();
}
