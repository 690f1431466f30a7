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

/** A selection, up to its own selections. */
export interface SelectionSyntax {
  readonly kind: 'field' | 'spread' | 'inline';
  readonly alias?: string;
  /** The name of the field, of the fragment or of the type condition. `...` alone has none. */
  readonly name: string | undefined;
  readonly args: readonly ArgumentSyntax[];
  readonly directives: readonly DirectiveSyntax[];
}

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

/** An operation or a fragment definition, up to its selections. */
export interface DefinitionSyntax {
  /** `query`, `mutation`, `subscription` or `fragment`. The query shorthand has none. */
  readonly keyword: string | undefined;
  readonly name?: string;
  readonly typeName?: string;
  readonly variables: readonly VariableSyntax[];
  readonly directives: readonly DirectiveSyntax[];
}
