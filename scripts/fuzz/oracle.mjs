// What a text means, according to graphql-js alone.
import { GraphQLError, Lexer, parse, Source, TokenKind, visit } from 'graphql';

const MAX_BRACKETS = 64;

/** The definitions of a document, or nothing if it has a syntax error. */
export function definitionsIn(text) {
  try {
    return parse(text, { noLocation: true }).definitions;
  } catch (error) {
    if (error instanceof GraphQLError) return undefined;
    throw error;
  }
}

/** The one definition that a text is. */
export function definitionIn(text) {
  return only(definitionsIn(text));
}

/** The one selection that a text is. Its neighbours show whether it runs into them. */
export function selectionIn(text) {
  const selections = definitionIn(`{ before_ ${text} after_ }`)?.selectionSet.selections;
  const [before, selection, after] = selections ?? [];
  const [first, last] = definitionIn('{ before_ after_ }').selectionSet.selections;
  return selections?.length === 3 && isSame([before, after], [first, last]) ? selection : undefined;
}

/** The one variable that a text declares. */
export function variableIn(text) {
  const { variableDefinitions, ...rest } = definitionIn(`query ($v: ${text}) { id_ }`) ?? {};
  return rest.directives?.length ? undefined : only(variableDefinitions);
}

function only(list) {
  return list?.length === 1 ? list[0] : undefined;
}

/** Whether two trees mean the same. How a string is quoted does not count, nor does an alias that repeats the name. */
export function isSame(one, other) {
  function meaning(key, value) {
    return key === 'block' || (key === 'alias' && value?.value === this.name.value) ? undefined : value;
  }
  return JSON.stringify(one, meaning) === JSON.stringify(other, meaning);
}

export function nodesOf(kind, tree) {
  const nodes = [];
  visit(tree, { [kind]: (node) => void nodes.push(node) });
  return nodes;
}

/** Whether a valid text is beyond the limits in docs/notation.md, so that it may be refused. */
export function isBeyondLimits(text, tree) {
  // The query shorthand is a blank key.
  if (/^\W*,\W*$/.test(text) && tree.operation) return true;
  let depth = 0;
  for (const { kind, start, end } of tokensOf(text)) {
    depth += '([{'.includes(kind) - ')]}'.includes(kind);
    if (depth > MAX_BRACKETS || (kind === TokenKind.DOLLAR && !/\w/.test(text[end]))) return true;
    const escapes = kind === TokenKind.STRING ? (text.slice(start, end).match(/\\u..|\\./g) ?? []) : [];
    if (escapes.some((escape) => /^\\u(\{|d[89ab])/i.test(escape))) return true;
  }
  return !!tree.description || nodesOf('VariableDefinition', tree).some(({ description }) => description);
}

/** Whether a valid text has a comment, which must be refused. */
export function hasComment(text) {
  return tokensOf(text).some(({ kind }) => kind === TokenKind.COMMENT);
}

function tokensOf(text) {
  const lexer = new Lexer(new Source(text));
  const start = lexer.token;
  while (lexer.advance().kind !== TokenKind.EOF);
  const tokens = [];
  for (let token = start.next; token; token = token.next) tokens.push(token);
  return tokens;
}

/** Whether a tree that parses is one that no server takes, and that a query object cannot hold. */
export function isUnwritable(tree) {
  const repeats = (list) =>
    new Set(list.map((node) => (node.variable ?? node).name.value)).size < list.length;
  const directives = nodesOf('Directive', tree);
  return (
    [...nodesOf('Field', tree), ...directives].some((node) => repeats(node.arguments)) ||
    nodesOf('ObjectValue', tree).some(({ fields }) => repeats(fields)) ||
    repeats(tree.variableDefinitions ?? []) ||
    directives
      .flatMap((node) => node.arguments)
      .some(({ name, value }) => name.value === 'if' && /^\$\w+$/.test(value.value))
  );
}
