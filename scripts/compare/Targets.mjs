import { isScalarType } from 'graphql';
import { DERIVATIONS, derive } from './derived.mjs';
import { drawColumn, drawSortField, FIELDS } from './filters.mjs';
import { buildWithout, LACKS } from './serverSchemas.mjs';

export const DIALECTS = [
  ...['directus', 'hasura', 'keystone', 'nestjsQuery', 'payload', 'pgGraphql'],
  ...['postgraphile', 'prisma', 'strapi', 'subsquid', 'theGraph'],
];

const TYPES = [
  'String!',
  'Citext',
  'UUID',
  'Int',
  'SmallInt',
  'BigInt',
  'Decimal',
  'Date',
  { enum: ['a', 'b'] },
];

/**
 * A target is what a function of plainql/filter is given: a dialect with fields, or a list. It is drawn as plain data,
 * which is short in a report, and from which each build makes its own.
 *
 * - `{ dialect }` names a dialect, and `{ schema, lacks, list, options }` a list.
 * - `isStored` has the release make the list, as in a module that its `plainql lists` wrote.
 * - `derived` names changes to the dialect, and `hidden` has paths to take out of `fields`.
 */
export class Targets {
  #sdls;
  #made = new Map();

  constructor(release, sdls) {
    this.release = release;
    this.#sdls = sdls;
  }

  drawSchema(draw, names = Object.keys(this.#sdls)) {
    return { schema: draw.pick(names), ...draw.someOf(20, { lacks: () => draw.pick(Object.keys(LACKS)) }) };
  }

  /** A list as its schema gives it. */
  drawPlainList(draw) {
    const listsIn = (target) => this.#once(['lists', target], () => this.bound(this.release, target).lists());
    const names = Object.keys(this.#sdls).filter((schema) => listsIn({ schema }).length);
    if (!names.length) throw new Error('The release finds no list in these schemas.');
    const drawn = this.drawSchema(draw, names);
    // A schema may lack what its family is known by.
    const schema = listsIn(drawn).length ? drawn : { schema: drawn.schema };
    return { ...schema, list: draw.pick(listsIn(schema)) };
  }

  drawListOptions(draw, target) {
    const within = this.focus(draw, target);
    const drawType = () => (draw.isFault() ? 'Money' : draw.pick(TYPES));
    const drawScalars = () => {
      const scalars = Object.values(this.schema(target).getTypeMap()).filter(isScalarType);
      return { [draw.pick(scalars).name]: drawType() };
    };
    return draw.someOf(30, {
      depth: () => (draw.isFault() ? 33 : draw.below(3)),
      scalars: drawScalars,
      columns: () => ({ [drawColumn(within).field]: drawType() }),
      uniqueKey: () => draw.listOf(() => drawSortField(within), 0, 2),
      dialect: () => draw.listOf(() => draw.pick(Object.keys(DERIVATIONS)), 0, 1),
    });
  }

  drawList(draw) {
    const plain = this.drawPlainList(draw);
    const withOptions = draw.chance(25) ? { ...plain, options: this.drawListOptions(draw, plain) } : plain;
    const target = this.#canBeMade(withOptions) ? withOptions : plain;
    // A module holds no dialect of the user's.
    const isStored = !target.options?.dialect && draw.chance(30);
    return this.#drawChanges(draw, { ...target, ...(isStored && { isStored }) });
  }

  drawAny(draw) {
    return draw.chance(60) ? this.drawList(draw) : this.#drawChanges(draw, { dialect: draw.pick(DIALECTS) });
  }

  /** The same choices, about the target's fields. Now and then those that it hides are among them. */
  focus(draw, target) {
    const { fields } = draw.chance(15)
      ? this.#openWhole(this.release, target)
      : this.open(this.release, target);
    return { ...draw, fields };
  }

  /** What a build is given for a target. */
  open(library, target) {
    const { derived = [], hidden = [] } = target;
    const whole = this.#openWhole(library, target);
    const fields = hidden.reduce((rest, path) => withoutPath(rest, path.split('.')), whole.fields);
    return { ...whole, dialect: derive(whole.dialect, derived, library), fields };
  }

  schema({ schema, lacks }) {
    return this.#once(['schema', schema, lacks], () => buildWithout(this.#sdls[schema], lacks));
  }

  /** A build's `withSchema` for the target's schema. */
  bound(library, { schema, lacks }) {
    const key = ['bound', library === this.release, schema, lacks];
    return this.#once(key, () => library.withSchema(this.schema({ schema, lacks })));
  }

  list(library, target) {
    const { list, options } = target;
    const bound = this.bound(library, target);
    if (!options?.dialect) return bound.list(list, options);
    const dialect = derive(library[this.#familyOf(target)], options.dialect, library);
    return bound.list(list, { ...options, dialect });
  }

  #drawChanges(draw, target) {
    const drawHidden = () => {
      const steps = drawColumn(this.focus(draw, target)).field.split('.');
      return steps.slice(0, 1 + draw.below(steps.length)).join('.');
    };
    return {
      ...target,
      ...draw.someOf(20, {
        derived: () => draw.listOf(() => draw.pick(Object.keys(DERIVATIONS)), 1, 1),
        hidden: () => draw.listOf(drawHidden, 1),
      }),
    };
  }

  #canBeMade(target) {
    try {
      return Boolean(this.list(this.release, target));
    } catch (error) {
      if (error instanceof this.release.QueryError) return false;
      throw error;
    }
  }

  #openWhole(library, target) {
    if (!target.list) return { dialect: library[target.dialect], fields: FIELDS };
    if (!target.isStored) return this.list(library, target);
    const { fields, source } = this.list(this.release, target);
    return { dialect: { ...library[this.#familyOf(target)], source }, fields, source };
  }

  /** The export that has the dialect of a list. */
  #familyOf(target) {
    const { name } = this.bound(this.release, target).list(target.list).dialect;
    return DIALECTS.find((dialect) => this.release[dialect].name === name);
  }

  #once(parts, make) {
    const key = JSON.stringify(parts);
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key);
  }
}

function withoutPath(fields, [name, ...rest]) {
  const { [name]: entry, ...others } = fields;
  if (!rest.length) return others;
  const kind = ['one', 'many'].find((key) => entry?.[key]);
  return kind ? { ...fields, [name]: { ...entry, [kind]: withoutPath(entry[kind], rest) } } : fields;
}
