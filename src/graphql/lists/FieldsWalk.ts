import type { Fields } from '../../filter/meaning/fields';
import { setKey } from '../../walk/objects';
import { withoutAbsent } from './withoutAbsent';

export interface ColumnStep {
  readonly name: string;
  readonly entry: Fields[string];
}

export interface RelationStep<Row> {
  readonly name: string;
  readonly to: Row;
  readonly isMany: boolean;
  /** Whether a to-one is never null. */
  readonly required: boolean;
  readonly mayBeHidden?: boolean;
}

export type Step<Row> = ColumnStep | RelationStep<Row>;

/**
 * The walk from a type of row to its `fields`. Its user says what a row's columns and relations are, and the walk
 * follows the relations. Each row is read once for each depth, or the work would be a power of the depth.
 */
export class FieldsWalk<Row> {
  private readonly byDepth = new Map<Row, Fields[]>();

  constructor(private readonly stepsOf: (row: Row, withRelations: boolean) => readonly Step<Row>[]) {}

  /** The columns of a row, and the relations that lead to a column within `depth`. */
  fieldsOf(row: Row, depth: number): Fields {
    const known = this.byDepth.get(row) ?? [];
    this.byDepth.set(row, known);
    return (known[depth] ??= this.walk(row, depth));
  }

  private walk(row: Row, depth: number): Fields {
    const fields = {};
    let hasRelations = false;
    for (const step of this.stepsOf(row, depth > 0)) {
      const entry = 'entry' in step ? step.entry : this.follow(step, depth - 1);
      if (!entry) continue;
      setKey(fields, step.name, entry);
      hasRelations ||= 'to' in step;
    }
    // A row without relations is one object at every depth, so that a generated module holds it once.
    return hasRelations || depth === 0 ? fields : this.fieldsOf(row, 0);
  }

  private follow(
    { to, isMany, required, mayBeHidden }: RelationStep<Row>,
    depth: number,
  ): Fields[string] | undefined {
    const fields = this.fieldsOf(to, depth);
    if (!Object.keys(fields).length) return undefined;
    return isMany ? { many: fields } : withoutAbsent({ one: fields, required, mayBeHidden });
  }
}
