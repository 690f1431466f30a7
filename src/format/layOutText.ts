import {
  inBrackets,
  parse,
  parseDefinition,
  parseSelection,
  peek,
  positionOf,
  take,
  type Source,
} from '../notation/parser';
import type {
  ArgumentSyntax,
  DirectiveSyntax,
  SelectionSyntax,
  ValueSyntax,
  VariableSyntax,
} from '../notation/syntax';
import { breakOr, group, indented, join, NEW_LINE, type Layout } from './Layout';
import { layOutString } from './layOutString';

// Where Prettier may break each part of a document. Each function takes `text`, the whole that was parsed, since a
// blank line in it is kept.

/** The query shorthand has no keyword. */
const OPERATION_KEYWORDS = ['', 'query', 'mutation', 'subscription'];

/** Lays out a document or a bare selection. It gives nothing if the text is neither. */
export function layOutText(text: string): Layout | undefined {
  const all = (layOutOne: typeof definition): Layout | undefined =>
    parse(
      text,
      (source) => {
        const items = [];
        while (peek(source) !== '') items.push(inSequence(text, source, layOutOne));
        return lines(items);
      },
      Infinity,
    );
  return all(definition) ?? all(selection);
}

function definition(text: string, source: Source): Layout {
  const syntax = parseDefinition(source);
  const { start: keyword = '', name, type: typeName } = syntax;
  if (!typeName && !OPERATION_KEYWORDS.includes(keyword)) take(source, false);
  const words = [keyword, name, typeName && `on ${typeName}`].filter(Boolean).join(' ');
  const variables = syntax.args.map((item) => variableDefinition(text, item));
  const list = syntax.directives.map((item) => directive(text, item));
  return [
    words,
    variables.length ? [name ? '' : ' ', inGroup('(', variables, ')')] : '',
    list.length ? group(breakOr(' '), join(list, breakOr(' '))) : '',
    keyword && ' ',
    selectionSet(text, source),
  ];
}

function variableDefinition(
  text: string,
  { name, type, value: byDefault, directives: list }: VariableSyntax,
): Layout {
  return [
    `$${name}: ${type}`,
    byDefault === undefined ? '' : [' = ', value(byDefault)],
    directives(text, list),
  ];
}

function selectionSet(text: string, source: Source): Layout {
  if (peek(source) !== '{') take(source, false);
  const items = inBrackets(source, () => inSequence(text, source, selection), '}');
  return ['{', indented(NEW_LINE, lines(items)), NEW_LINE, '}'];
}

function selection(text: string, source: Source): Layout {
  const syntax = parseSelection(source);
  const hasSelections = syntax.start === '...' ? !syntax.name : peek(source) === '{';
  return [
    startOf(syntax),
    args(text, syntax.args),
    directives(text, syntax.directives),
    hasSelections ? [' ', selectionSet(text, source)] : '',
  ];
}

function startOf({ start, name, type }: SelectionSyntax): string {
  if (type) return `... on ${type}`;
  return start === '...' || !name ? start + (name ?? '') : `${start}: ${name}`;
}

function directives(text: string, list: readonly DirectiveSyntax[]): Layout {
  if (!list.length) return '';
  const items = list.map((item) => directive(text, item));
  return [' ', group(indented(breakOr(''), join(items, breakOr(' '))))];
}

function directive(text: string, syntax: DirectiveSyntax): Layout {
  return [`@${syntax.name}`, args(text, syntax.args)];
}

function args(text: string, list: readonly ArgumentSyntax[]): Layout {
  if (!list.length) return '';
  const items = list.map((item) => ({ layout: entry(item), hasBlankLine: isBlankLineAt(text, item.end) }));
  return inGroup('(', withBlankLines(items), ')');
}

function entry(syntax: ArgumentSyntax): Layout {
  return [`${syntax.name}: `, value(syntax.value)];
}

function value(syntax: ValueSyntax): Layout {
  if (typeof syntax === 'string') return syntax.startsWith('"') ? layOutString(syntax) : syntax;
  if (Array.isArray(syntax)) return inGroup('[', syntax.map(value), ']');
  return inGroup('{', syntax.args.map(entry), '}', ' ');
}

/** Items between brackets: on one line with commas, or one a line without. */
function inGroup(open: string, items: readonly Layout[], close: string, padding = ''): Layout {
  if (!items.length) return group(open, breakOr(''), close);
  return group(open, indented(breakOr(padding), join(items, breakOr(', '))), breakOr(padding), close);
}

/** A definition, a selection or an argument, and whether a blank line follows it in the text. */
interface Item {
  readonly layout: Layout;
  readonly hasBlankLine: boolean;
}

function inSequence(text: string, source: Source, layOutOne: typeof definition): Item {
  return { layout: layOutOne(text, source), hasBlankLine: isBlankLineAt(text, positionOf(source)) };
}

function isBlankLineAt(text: string, position: number | undefined): boolean {
  return /^[ \t,]*(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text.slice(position));
}

function withBlankLines(items: readonly Item[]): Layout[] {
  return items.map(({ layout, hasBlankLine }, index) =>
    hasBlankLine && index < items.length - 1 ? [layout, NEW_LINE] : layout,
  );
}

function lines(items: readonly Item[]): Layout {
  return join(withBlankLines(items), NEW_LINE);
}
