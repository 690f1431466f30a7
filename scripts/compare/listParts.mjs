// Lists: how a schema is read, the query for a page, and what is made of its answer.
import { isObjectType, isScalarType } from 'graphql';
import { answerFor } from './answers.mjs';
import { drawFilterOptions, drawPaths, drawView } from './filters.mjs';
import { show } from './show.mjs';

export function listParts(targets) {
  return {
    'withSchema.lists': {
      draw: (draw) => [targets.drawSchema(draw)],
      run: (library, target) => targets.bound(library, target).lists(),
    },
    'withSchema.list': {
      draw(draw) {
        const target = targets.drawPlainList(draw);
        return [draw.chance(60) ? { ...target, options: targets.drawListOptions(draw, target) } : target];
      },
      run(library, target) {
        const list = targets.list(library, target);
        const released = orCode(targets.release, () => targets.list(targets.release, target));
        if (typeof released === 'string') return 'a list';
        return {
          dialect: list.dialect.name,
          fields: changeOf(released.fields, list.fields),
          source: changeOf(released.source, list.source, { allowsNewKeys: true }),
        };
      },
    },
    'withSchema.filterFields': {
      draw(draw) {
        const target = targets.drawSchema(draw);
        const schema = targets.schema(target);
        const types = Object.values(schema.getTypeMap());
        const scalars = () => ({
          [draw.pick(types.filter(isScalarType)).name]: draw.isFault()
            ? 'Money'
            : draw.pick(['Decimal', 'UUID']),
        });
        const typeName = draw.pick(draw.isFault() ? types : types.filter(isObjectType)).name;
        return [typeName, draw.someOf(40, { depth: () => draw.below(3), scalars }), target];
      },
      run(library, typeName, options, target) {
        const fieldsBy = (build) => targets.bound(build, target).filterFields(typeName, options);
        const fields = fieldsBy(library);
        return changeOf(
          orCode(targets.release, () => fieldsBy(targets.release)),
          fields,
        );
      },
    },
    toListQuery: {
      draw(draw) {
        const target = targets.drawList(draw);
        const within = targets.focus(draw, target);
        const { args, otherArgs } = targets.list(targets.release, target).source;
        const options = {
          ...drawFilterOptions(draw),
          ...draw.someOf(75, { paths: () => drawPaths(within) }),
          ...draw.someOf(30, { total: () => draw.chance(20) }),
          ...draw.someOf(args.after ? 60 : 3, { cursors: () => draw.chance(90) }),
          ...draw.someOf(otherArgs.length ? 8 : 1, {
            args: () => ({ [otherArgs.length ? draw.pick(otherArgs) : 'draft']: true }),
          }),
        };
        return [drawView(within), options, target, { answerSeed: draw.below(2 ** 32) }];
      },
      sourceOf: (library, view, options, target) => targets.open(library, target).source,
      run(library, view, options, target, { answerSeed }) {
        const list = { ...targets.open(library, target), ...options };
        const { query, unpack } = library.toListQuery(view, list);
        const text = library.jsonToGraphQLQuery(query);
        const data = answerFor(targets.schema(target), text, answerSeed);
        const page = orCode(library, () => unpack(data));
        const printNext = () =>
          library.jsonToGraphQLQuery(library.toListQuery({ ...view, page: page.next }, list).query);
        return { text, page, nextText: page.next && orCode(library, printNext), query };
      },
    },
  };
}

function orCode(library, make) {
  try {
    return make();
  } catch (error) {
    if (error instanceof library.QueryError) return error.code;
    throw error;
  }
}

/**
 * The first place at which a value differs from the release's, if there is one. Fields and sources share their tables,
 * and written out they would grow as a power of their depth.
 */
function changeOf(released, value, { allowsNewKeys = false } = {}) {
  const compared = new Map();

  function changeAt(path, before, after) {
    const change = () =>
      `${path.join('.')} was ${show(before).slice(0, 200)}, and is ${show(after).slice(0, 200)}`;
    if (Object(before) !== before || Object(after) !== after) return before === after ? undefined : change();
    if (compared.get(before) === after) return undefined;
    compared.set(before, after);
    const [keys, keysNow] = [Object.keys(before), Object.keys(after)];
    const hasFixedKeys = !allowsNewKeys || Array.isArray(before);
    if (hasFixedKeys && String(keys) !== String(keysNow))
      return `${path.join('.')} had the keys ${keys}, and has ${keysNow}`;
    for (const key of keys) {
      const found = changeAt([...path, key], before[key], after[key]);
      if (found) return found;
    }
    return undefined;
  }

  return changeAt([], released, value) ?? 'as released';
}
