/** What `entity` returns, or a class with `@SelectionType`. It may be abstract, or have a private constructor. */
export interface Entity {
  readonly prototype: object;
}

/** What to select, beyond an entity's scalar fields. */
export interface Choice {
  /** Each relation is `true`, `false`, or an object of its own relations, `__args` and `__directives`. */
  relations?: object;
  /** What `include` and `skip` go by. A condition that is missing is false. */
  conditions?: object;
}

export interface TypeOptions {
  /** What holds wherever the entity is selected, unless `select` says otherwise. */
  default?: Choice;
}

/** The name of one of the `conditions`, or a function of them all. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers may annotate their own conditions
export type Condition = string | ((conditions: any) => unknown);

export interface FieldOptions {
  /** Selects the field only if this holds. */
  include?: Condition;
  /** Leaves the field out if this holds, whatever `include` says. */
  skip?: Condition;
}

export interface Field extends FieldOptions {
  /** Makes the field a relation. It is a function, so that it can give an entity that is defined later. */
  type?: () => Entity;
}

/** What one class declares itself. Other copies of this package read it: add to this shape, and never change it. */
export interface Definition {
  name?: string;
  default?: Choice;
  /** `false` switches an inherited field off. */
  readonly fields: Map<string, Field | false>;
}
