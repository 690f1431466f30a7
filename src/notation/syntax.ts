// Parsed GraphQL text. Names, numbers and strings stay as they were written.

/** One token, a list, or an input object. */
export type ValueSyntax = string | ValueSyntax[] | { readonly args: readonly ArgumentSyntax[] };

export interface ArgumentSyntax {
  readonly name: string;
  readonly value: ValueSyntax;
  /** Where it ends in the text. */
  readonly end: number | undefined;
}

export interface DirectiveSyntax {
  readonly name: string;
  readonly args: readonly ArgumentSyntax[];
}

/** A selection or a definition, up to its selections. */
export interface KeySyntax<Argument> {
  /** Its first token: a response key, `...`, or a keyword such as `query`. The query shorthand has none. */
  readonly start: string | undefined;
  /** The field behind an alias, or the name of a fragment or an operation. */
  readonly name?: string | undefined;
  /** The type condition. */
  readonly type?: string | undefined;
  /** A field's arguments, or an operation's variables. */
  readonly args: readonly Argument[];
  readonly directives: readonly DirectiveSyntax[];
}

export type SelectionSyntax = KeySyntax<ArgumentSyntax> & { readonly start: string };

export type DefinitionSyntax = KeySyntax<VariableSyntax>;

/** What follows the colon in a variable's definition. */
export interface VariableTypeSyntax {
  readonly type: string;
  /** The default. */
  readonly value: ValueSyntax | undefined;
  readonly directives: readonly DirectiveSyntax[];
  /** Where all that starts and ends in the text. */
  readonly start: number | undefined;
  readonly end: number | undefined;
}

export interface VariableSyntax extends VariableTypeSyntax {
  readonly name: string;
}
