import {
  parseExpressionAt,
  tokenizer,
  tokTypes,
  type Expression,
  type Property,
  type SpreadElement,
} from 'acorn';

const OPTIONS = { ecmaVersion: 'latest', sourceType: 'module' } as const;

/** Parses one expression, which may end in a semicolon. A `SyntaxError` has its offset in `pos`. */
export function parseObject(text: string): Expression {
  const root = parseExpressionAt(text, 0, { ...OPTIONS, preserveParens: true });
  // Blanks in place of the expression keep the offsets of what follows it.
  const rest = text.slice(0, root.end).replace(/./g, ' ') + text.slice(root.end);
  for (const { type, start } of tokenizer(rest, OPTIONS)) {
    if (type !== tokTypes.semi)
      throw Object.assign(new SyntaxError('Text follows the object.'), { pos: start });
  }
  return root.type === 'ParenthesizedExpression' ? root.expression : root;
}

/** The key of a property, unless it takes code to know it. */
export function keyOf(property: Property | SpreadElement): string | undefined {
  if (property.type !== 'Property') return undefined;
  const { key, computed } = property;
  if (key.type === 'Literal') return `${key.value}`;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}
