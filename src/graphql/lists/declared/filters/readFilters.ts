import { isInputObjectType, type GraphQLSchema } from 'graphql';
import { joinNames } from '../../../../filter/meaning/fields';
import type { DeclaredFilters } from '../../../../filter/server/DeclaredFilters';
import type { Keys } from '../../../../filter/server/Structure';
import { ownValue } from '../../../../walk/objects';
import { scalarNamed } from '../../columnType';
import { InputReader } from '../../InputReader';
import type { SchemaField } from '../../rows';
import { declaredConventions } from '../conventions';
import { readEntries, refuseEntry, type Entry } from './entries';
import { toInputs } from './Findings';
import { keysIn, objectOf, type InputKey } from './inputKeys';
import { textOfStar } from './patterns';
import type { Row } from './Subject';
import { startWalk } from './Walk';
import { walkArguments } from './walkArguments';

interface Setting extends Row {
  readonly schema: GraphQLSchema;
  /** The field that gives the rows. */
  readonly field: SchemaField;
  /** The list's path. */
  readonly name: string;
  /** The arguments that sort and page. */
  readonly taken: readonly Keys[];
  /** The option of that name. */
  readonly scalars: unknown;
}

/** What the arguments of a list mean: those that the `filters` of its declaration name, and those that leave no doubt. */
export function readFilters(declaration: unknown, setting: Setting): DeclaredFilters {
  const { schema, field, fields, table, taken, scalars } = setting;
  const entries = readEntries(declaration, schema, field);
  for (const entry of entries) expectArgument(entry, setting);

  const reader = new InputReader((name) => nameOfTime(name, scalars));
  const walk = startWalk({ schema, entries, taken, inputs: reader });
  const inputs = toInputs(walkArguments(walk, field, { fields, table }), reader);
  for (const entry of entries) if (!walk.used.has(entry)) refuseUnused(entry, walk.misfits.get(entry));
  const [search, second] = walk.searches;
  if (search && second?.key !== undefined && second.key !== search.key)
    refuseEntry(
      second.key,
      `A list has one search, and that is "${search.key}". Declare this one as "param".`,
    );
  return {
    inputs,
    ...(search && { search }),
    ...(walk.params.size > 0 && { params: Object.fromEntries(walk.params) }),
  };
}

function expectArgument({ key, type, names }: Entry, { schema, field, name: list }: Setting): void {
  const start = type === undefined ? undefined : schema.getType(type);
  let keys: readonly InputKey[] = isInputObjectType(start) ? keysIn(start) : field.args;
  for (const [index, name] of names.entries()) {
    const found = keys.filter((other) => other.name === name || textOfStar(name, other.name) !== undefined);
    if (!found.length) {
      const around = [...(type ? [type] : []), ...names.slice(0, index)].join('.');
      const fault = around
        ? `is not a key of ${around}`
        : `is not an argument of ${list}${names.length > 1 ? ', nor an input type' : ''}`;
      const known = [...new Set(keys.map((other) => other.name))];
      refuseEntry(
        key,
        `"${name}" ${fault}. ${known.length ? `Use one of ${joinNames(known)}.` : 'It has none, so remove this.'}`,
      );
    }
    keys = [...new Set(found.map(objectOf))].flatMap((object) => (object ? keysIn(object) : []));
  }
}

/** Lists may share a declaration, so a type's key need not occur in each. */
function refuseUnused({ key, type, meaning }: Entry, misfit: string | undefined): void {
  if (misfit !== undefined) refuseEntry(key, misfit);
  if (type !== undefined || meaning.kind === 'nothing') return;
  if (key.includes('*'))
    refuseEntry(
      key,
      'Its * stands for no column in any argument. Write the names out, each with its "field".',
    );
  refuseEntry(
    key,
    'It stands inside a list of inputs, or inside an argument that means something else. Declare what that is, such as "and", "or" or "some", or remove this.',
  );
}

/** Whether a scalar holds days or instants, for which a value must be converted. */
function nameOfTime(scalar: string, given: unknown): string | undefined {
  const known = ownValue(declaredConventions.scalars, scalar) ?? scalarNamed(scalar);
  const type = ownValue(given, scalar) ?? ownValue(known, 'type');
  return type === 'Date' || type === 'DateTime' ? type : undefined;
}
