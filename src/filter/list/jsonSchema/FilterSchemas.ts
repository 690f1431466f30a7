import { everyRow } from '../../meaning/combine';
import type { Column, ColumnAt, Relation } from '../../meaning/fields';
import type { Filter, Operator } from '../../meaning/format';
import { operatorsFor, ORDER, takesList } from '../../meaning/operators';
import { readFilter } from '../../meaning/readFilter';
import { reading } from '../../meaning/reading';
import type { Table } from '../../server/Table';
import { samplesOf } from '../../write/samples';
import { takesFilter } from '../../write/writeFilter';
import { Abilities } from '../abilities';
import { operatorFinder } from '../operatorFinder';
import { objectSchema, oneOfTexts, valueSchema, type JsonSchema } from './valueSchemas';

/** Rules on a field that are written alike: all their keys but `field`. */
interface Shape {
  readonly operators: readonly Operator[];
  readonly value: JsonSchema;
  readonly ignoreCase?: JsonSchema;
  readonly required: readonly string[];
}

const NULL_TEST: Shape = {
  operators: ['isNull'],
  value: { type: 'boolean', description: 'false asks for the rows that have a value.' },
  required: [],
};

/**
 * Makes the `$defs` for a list's filter. Columns that take the same rules share one schema, and each type of value is
 * defined once, so the size grows with the columns.
 */
export class FilterSchemas {
  readonly definitions: Record<string, JsonSchema> = {};
  private readonly operatorsOf: (at: ColumnAt) => readonly Operator[];
  /** The paths of one kind have the same array of operators. */
  private readonly shapesByKind = new Map<readonly Operator[], Shape[]>();
  private readonly shapesByRelation = new Map<string, Shape[]>();
  /** Relations that lead to the same type of row mostly take the same rules, and then share one definition. */
  private readonly filtersByRules = new Map<string, JsonSchema>();
  private readonly enumNames = new Map<string, string>();

  constructor(private readonly table: Table) {
    this.operatorsOf = operatorFinder(table);
  }

  /** Defines the filter on the rows that the first `depth` relations of these columns lead to, and refers to it. */
  filter(name: string, columns: readonly ColumnAt[], depth: number): JsonSchema {
    const rules = this.ruleSchemas(columns, depth);
    const key = JSON.stringify(rules);
    const known = this.filtersByRules.get(key);
    if (known) return known;

    const self = { $ref: `#/$defs/${encodeURIComponent(name)}` };
    const groups = [
      objectSchema({ and: { type: 'array', items: self } }, ['and']),
      objectSchema({ or: { type: 'array', items: self } }, ['or']),
      objectSchema({ not: self }, ['not']),
    ];
    this.definitions[name] = { anyOf: [...rules, ...groups] };
    this.filtersByRules.set(key, self);
    return self;
  }

  /** One schema for each shape of rule, with all the fields that take it. */
  private ruleSchemas(columns: readonly ColumnAt[], depth: number): JsonSchema[] {
    const rules = new Map<string, { shape: Shape; fields: string[] }>();
    for (const [path, shapes] of this.shapesByPath(columns, depth)) {
      for (const shape of shapes) {
        const key = JSON.stringify(shape);
        const rule = rules.get(key) ?? { shape, fields: [] };
        rules.set(key, rule);
        rule.fields.push(pathFrom(path, depth));
      }
    }
    return [...rules.values()].map(ruleSchema);
  }

  /** The rules on each column, and on each relation that leads to one. */
  private shapesByPath(columns: readonly ColumnAt[], depth: number): [string, Shape[]][] {
    const relations = new Map<string, { through: readonly Relation[]; behind: ColumnAt[] }>();
    for (const at of columns) {
      for (let end = depth + 1; end <= at.through.length; end++) {
        const through = at.through.slice(0, end);
        const path = through.map(({ name }) => name).join('.');
        const relation = relations.get(path) ?? { through, behind: [] };
        relations.set(path, relation);
        relation.behind.push(at);
      }
    }
    return [
      ...columns.map((at): [string, Shape[]] => [at.path, this.columnShapes(at)]),
      ...[...relations].map(([path, { through, behind }]): [string, Shape[]] => {
        const shapes = this.shapesByRelation.get(path) ?? this.relationShapes(path, through, behind);
        this.shapesByRelation.set(path, shapes);
        return [path, shapes];
      }),
    ];
  }

  private columnShapes(at: ColumnAt): Shape[] {
    const offered = this.operatorsOf(at);
    const shapes = this.shapesByKind.get(offered) ?? this.findShapes(at, offered);
    this.shapesByKind.set(offered, shapes);
    return shapes;
  }

  private findShapes(at: ColumnAt, offered: readonly Operator[]): Shape[] {
    const caseless = caselessOperators(this.table, at);
    const shapes = new Map<string, Shape>();
    for (const op of operatorsFor(at.column)) {
      const [heedsCase, ignoresCase] = [offered.includes(op), caseless.includes(op)];
      if (op === 'isNull' || !(heedsCase || ignoresCase)) continue;
      const shape = {
        value: operandSchema(op, this.valueOf(at.column)),
        ...(ignoresCase && { ignoreCase: heedsCase ? { type: 'boolean' } : { const: true } }),
        required: heedsCase ? ['value'] : ['value', 'ignoreCase'],
      };
      const key = JSON.stringify(shape);
      shapes.set(key, { ...shape, operators: [...(shapes.get(key)?.operators ?? []), op] });
    }
    return [...shapes.values(), ...(offered.includes('isNull') ? [NULL_TEST] : [])];
  }

  private relationShapes(field: string, through: readonly Relation[], behind: readonly ColumnAt[]): Shape[] {
    const relation = through.at(-1) as Relation;
    if (relation.type === 'one') {
      const isTaken = [true, false].every((value) => this.takes({ field, op: 'isNull', value }));
      return isTaken && !relation.required ? [NULL_TEST] : [];
    }
    const value = this.sampleRule(behind, through.length);
    const operators = operatorsFor(relation).filter((op) => this.takes({ field, op, value }));
    if (!operators.length) return [];
    return [
      { operators, value: this.filter(`filter.${field}`, behind, through.length), required: ['value'] },
    ];
  }

  /** A rule that the server takes on a related row, if it takes any. */
  private sampleRule(columns: readonly ColumnAt[], depth: number): Filter {
    for (const at of columns) {
      const op = this.operatorsOf(at).find((known) => known !== 'isNull' && known !== 'between');
      if (op) return { field: pathFrom(at.path, depth), op, value: sampleOf(at.column, op) };
    }
    return everyRow();
  }

  private takes(filter: Filter): boolean {
    const condition = reading({ fields: this.table.fields }, (context) => readFilter(context, filter));
    return takesFilter(this.table, condition);
  }

  /** A value's schema, or a reference to it if it is long. */
  private valueOf(column: Column): JsonSchema {
    const schema = valueSchema(column);
    if (Object.keys(schema).join() === 'type') return schema;
    const name = this.nameOfType(column);
    this.definitions[name] = schema;
    return { $ref: `#/$defs/${name}` };
  }

  /** A column does not know its enum's name, so enums are numbered. A Date takes the values of a DateTime. */
  private nameOfType({ type, values }: Column): string {
    if (!values) return type === 'Date' ? 'DateTime' : type;
    const key = JSON.stringify(values);
    const name = this.enumNames.get(key) ?? `Enum${this.enumNames.size + 1}`;
    this.enumNames.set(key, name);
    return name;
  }
}

/** Some servers have an operator only without regard to case, so these need not be among the offered ones. */
function caselessOperators(table: Table, at: ColumnAt): Operator[] {
  const { column } = at;
  if (column.type !== 'String' || column.isArray) return [];
  const abilities = new Abilities(table, at);
  return operatorsFor(column).filter(
    (op) =>
      op !== 'isNull' &&
      !ORDER.includes(op) &&
      abilities.takes(abilities.rule(op, sampleOf(column, op), true)),
  );
}

function sampleOf(column: Column, op: Operator): unknown {
  const { usual } = samplesOf(column);
  return takesList(op) ? [usual] : usual;
}

function operandSchema(op: Operator, value: JsonSchema): JsonSchema {
  if (op === 'between') return { type: 'array', items: value, minItems: 2, maxItems: 2 };
  return takesList(op) ? { type: 'array', items: value } : value;
}

function ruleSchema({ shape, fields }: { shape: Shape; fields: readonly string[] }): JsonSchema {
  const { operators, value, ignoreCase, required } = shape;
  const keys = {
    field: oneOfTexts(fields),
    op: oneOfTexts(operators),
    value,
    ...(ignoreCase && { ignoreCase }),
  };
  return objectSchema(keys, ['field', 'op', ...required]);
}

/** A path as a rule names it that stands inside its first `depth` relations. */
function pathFrom(path: string, depth: number): string {
  return path.split('.').slice(depth).join('.');
}
