import { Around, punctuate, spell } from '../notation/checkedNames';
import { isVariable } from '../notation/isVariable';
import { VariableType } from '../notation/markers';
import { omitsUndefined, type Options } from '../notation/options';
import { applyToJSON } from '../notation/values';
import type { Variable } from '../notation/variable';
import { tailOf } from '../tree/order';
import { keyOf, labelOf } from '../tree/traverse';
import type { Definition, Directive, Field, Selection, Spread, Tree } from '../tree/types';
import { under, walk } from '../walk/Cursor';
import { printDirective } from './head';
import { CHUNK_LENGTH, closeBrace, flatten, indent, startLine } from './layout';
import { appendFragments, createPrinter, defineFragment, type Printer } from './Printer';
import { printArguments } from './values';

type Fragments = Tree['fragments'];

/**
 * Prints a tree with the bytes that its query object, from `write`, would give.
 *
 * @param names the variable that each `variable` marker stands for.
 */
export function printTree(
  { roots, fragments }: Tree,
  options: Options,
  names?: ReadonlyMap<Variable, string>,
): string {
  // The read has applied `toJSON`, and has left out what is ignored.
  const own = options.ignoreArgs ? { ...options, ignoreArgs: undefined } : options;
  const line = options.pretty ? '\n' : '';
  const topLevel = [...fragments.values()].filter(
    ({ name, isObject }) =>
      !isObject && !roots.some((root) => root.type === 'fragment' && root.name === name),
  );
  return walk(options, (cursor) => {
    const printer = createPrinter(cursor, own, false, (_, value, key) =>
      isVariable(value) ? (referenceTo(value, names) ?? applyToJSON(cursor, value, key)) : value,
    );
    let text = '';
    for (const definition of [...roots, ...topLevel]) {
      if (!definition.selections.length) continue;
      const printed = under(cursor, keyOf(definition)!, () =>
        printDefinition(printer, fragments, definition, line),
      );
      if (definition.type === 'fragment') defineFragment(printer, definition.name!, printed, true);
      text += text ? (line || ' ') + printed : printed;
    }
    return appendFragments(printer, text, line);
  });
}

function referenceTo(marker: Variable, names?: ReadonlyMap<Variable, string>): VariableType | undefined {
  const name = names?.get(marker);
  return name === undefined ? undefined : new VariableType(name);
}

function printDefinition(
  printer: Printer,
  fragments: Fragments,
  definition: Definition,
  line: string,
): string {
  const { options } = printer;
  const { type, name, typeName, variables, directives, selections } = definition;
  // A fragment object is printed within its operation, and goes by that one's rule.
  if (!definition.isObject)
    printer.omitsUndefined = omitsUndefined(options, type === 'query' || type === 'subscription');
  const head = type === 'fragment' ? `fragment ${name} on ${typeName}` : name ? `${type} ${name}` : type;
  return (
    head +
    printDeclarations(variables) +
    printDirectives(printer, directives) +
    printSelections(printer, fragments, selections, line)
  );
}

/** Prints an operation's variables, whose names and types have been checked. */
export function printDeclarations(variables: Definition['variables']): string {
  let text = '';
  variables?.forEach((type, name) => {
    const around = text ? Around.NextVariable : Around.FirstVariable;
    text += (spell(name, around) ?? punctuate(name, around)) + type;
  });
  return text && text + ')';
}

/** Prints selections in their braces, after something that stands on `line`. */
function printSelections(
  printer: Printer,
  fragments: Fragments,
  selections: readonly Selection[],
  line: string,
): string {
  const { cursor } = printer;
  const inner = indent(line);
  let tail: ReturnType<typeof tailOf> | undefined;
  let chunks = '';
  let text = ' {';
  cursor.enter(selections);
  for (let index = 0; index < selections.length; index++) {
    const selection = selections[index]!;
    cursor.visit(labelOf(selection));
    if (selection.kind === 'field') {
      text = appendField(printer, fragments, text, selection, inner);
    } else if (selection.kind === 'inline') {
      const condition = selection.typeName ? ' on ' + selection.typeName : '';
      text += startLine(cursor, inner) + '...' + condition + printDirectives(printer, selection.directives);
      text += printSelections(printer, fragments, selection.selections, inner);
    } else if (
      fragments.get(selection.name)?.isObject &&
      index < (tail ??= tailOf(selections, fragments)).spreadsFrom
    ) {
      // `write` has no other way to keep such a spread in its place, and stored ids are the hash of that text.
      text += startLine(cursor, inner) + '...' + printSelections(printer, fragments, [selection], inner);
    } else {
      text += startLine(cursor, inner) + printSpread(printer, fragments, selection, inner);
    }
    if (text.length > CHUNK_LENGTH) {
      chunks += flatten(text);
      text = '';
    }
  }
  cursor.leave();
  return chunks + text + closeBrace(cursor, line);
}

function appendField(
  printer: Printer,
  fragments: Fragments,
  before: string,
  field: Field,
  line: string,
): string {
  const { cursor } = printer;
  const { key, name, args, directives, selections } = field;
  let text =
    before +
    ((!line && spell(key, Around.NextField)) || startLine(cursor, line) + printLongKey(printer, field));
  if (name !== key) text += spell(name, Around.Aliased) ?? ': ' + name;
  if (args) {
    cursor.enter(field);
    cursor.visit('__args');
    text += printArguments(printer, args, 'field');
    cursor.leave();
  }
  if (directives.length) text += printDirectives(printer, directives);
  return selections ? text + printSelections(printer, fragments, selections, line) : text;
}

/** A key that the table of names lacks: a long name, or raw text, which is trimmed where nothing follows it. */
function printLongKey({ cursor }: Printer, { key, name, args, directives, selections }: Field): string {
  cursor.spend(key.length);
  return name !== key || args || directives.length || selections ? key.trimStart() : key.trim();
}

/** Prints a spread. The definition of a fragment object is kept for the end of the document. */
function printSpread(
  printer: Printer,
  fragments: Fragments,
  { name, directives }: Spread,
  line: string,
): string {
  const fragment = fragments.get(name);
  if (fragment?.isObject)
    defineFragment(printer, name, printDefinition(printer, fragments, fragment, line && '\n'), false);
  return '...' + name + printDirectives(printer, directives);
}

function printDirectives(printer: Printer, directives: readonly Directive[]): string {
  const { cursor } = printer;
  let text = '';
  for (const { name, args } of directives)
    text += under(cursor, '__directives', () =>
      under(cursor, name, () => printDirective(printer, name, args ?? true)),
    );
  return text;
}
