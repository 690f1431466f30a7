// The functions that take or give query objects. A transform is judged by its result, and by the request made of that.
import { parse, print } from 'graphql';
import {
  drawFragment,
  drawLimits,
  drawOptions,
  drawQuery,
  drawRequestOptions,
  drawVariables,
  newScope,
} from './queries.mjs';
import { drawJunk } from './scalars.mjs';
import { BRANCHES, LEAVES, SDL, TYPES } from './schema.mjs';
import { drawSelection } from './selections.mjs';
import { showResult } from './show.mjs';

const MARKERS = { hasMarkers: true };
const schemas = new WeakMap();

function schemaOf(library) {
  if (!schemas.has(library)) schemas.set(library, library.withSchema(SDL));
  return schemas.get(library);
}

function drawRequest(draw, settings) {
  const hasRawText = draw.chance(4);
  const query = drawQuery(draw, { ...MARKERS, hasRawText, ...settings });
  return [query, { ...drawRequestOptions(draw, query), ...(hasRawText && { unsafeRawText: true }) }];
}

const drawTyped = (draw) => drawRequest(draw, { hasSchema: true });
const drawAny = (draw, settings) =>
  drawQuery(draw, { hasMarkers: draw.chance(50), hasSchema: draw.chance(15), bare: 20, ...settings });

function drawPath(draw, wildcards) {
  if (draw.isFault()) return draw.pick(['', 'a..b', 'a b', 'boat(id: 1)', '__args', 5]);
  const steps = [
    ...draw.listOf(() => draw.pick([...BRANCHES, ...wildcards]), 0, 2),
    draw.pick([...LEAVES, ...BRANCHES, ...wildcards]),
  ];
  return steps.join('.');
}

function drawPaths(draw) {
  const paths = draw.listOf(
    () => (draw.chance(50) ? `**.${draw.pick([...LEAVES, ...BRANCHES])}` : drawPath(draw, ['*', '**'])),
    1,
    5,
  );
  return [drawAny(draw), paths, drawLimits(draw)];
}

function drawRows(draw, level = 0) {
  if (level && draw.chance(15))
    return draw.chance(50) ? null : draw.listOf(() => drawRows(draw, level + 1), 0, 2);
  const leaves = [...LEAVES, 'x', 'mine'].map((name) => [name, () => draw.below(9)]);
  const branches = level < 2 ? BRANCHES.map((name) => [name, () => drawRows(draw, level + 1)]) : [];
  const __typename = () => draw.pick([...TYPES, 'Raft']);
  return draw.someOf(60, { ...Object.fromEntries([...leaves, ...branches]), __typename });
}

/**
 * A query object with its text and its request, or the codes with which those are refused. An `undefined` shows in
 * the object, so it need not stop the other two.
 */
function withRequest(library, query, options) {
  const orCode = (make) => {
    try {
      return make(query, { ...options, undefinedArgs: 'omit' });
    } catch (error) {
      if (error instanceof library.QueryError) return error.code;
      throw error;
    }
  };
  // Which white space tells twin keys apart is not promised, and does not reach the text.
  const object = showResult(query).replace(/(?<=[{ ])"(?: |\\t)+(?=[^"]*": )/g, '" ');
  return { request: orCode(library.toRequest), text: orCode(library.jsonToGraphQLQuery), object };
}

const transform = (name, draw) => ({
  draw,
  run: (library, ...input) => withRequest(library, library[name](...input)),
});

/** The text of a random query. */
function drawText(draw) {
  const query = drawQuery(draw, { bare: 0 });
  try {
    return draw.library.jsonToGraphQLQuery(query, { undefinedArgs: 'omit', pretty: draw.chance(50) });
  } catch {
    return '{ boat(';
  }
}

function parseOrKeep(text) {
  try {
    return parse(text, { noLocation: true });
  } catch {
    return text;
  }
}

export const queryParts = {
  jsonToGraphQLQuery: {
    draw: (draw) => [drawQuery(draw, { bare: 20, hasMarkers: draw.isFault() }), drawOptions(draw)],
    run: (library, ...input) => library.jsonToGraphQLQuery(...input),
  },
  toRequest: {
    draw: (draw) => drawRequest(draw, { hasMarkers: draw.chance(60) }),
    run(library, ...input) {
      const request = library.toRequest(...input);
      return [request, JSON.stringify(request)];
    },
  },
  toPlainData: {
    draw: (draw) => [drawAny(draw), drawLimits(draw)],
    run: (library, ...input) => library.toPlainData(...input),
  },
  fromPlainData: {
    draw: (draw) => [drawAny(draw), drawLimits(draw)],
    run(library, query, limits) {
      const stored = JSON.stringify(library.toPlainData(query));
      return withRequest(library, library.fromPlainData(JSON.parse(stored), limits));
    },
  },
  fields: {
    draw(draw) {
      const drawPart = () =>
        draw.oneOf(
          () => drawPath(draw, ['x: boat', 'mine:crew']),
          () => drawSelection(draw, newScope({ ...MARKERS, level: 1 })),
          () => draw.listOf(drawPart, 0, 2),
          () =>
            draw.chance(20)
              ? drawFragment(draw, 'Bits', newScope({ level: 2 }))
              : draw.pick(['id', 'boat', 'boat.id']),
        );
      return draw.listOf(() => (draw.isFault() ? drawJunk(draw) : drawPart()), 1);
    },
    run: (library, ...parts) => withRequest(library, { query: { boat: library.fields(...parts) } }),
  },
  persist: {
    draw(draw) {
      const queries = draw.listOf(() => drawQuery(draw, MARKERS), 1, 1);
      return [
        draw.chance(30) ? queries : Object.fromEntries(queries.map((query, at) => [`Key${at}`, query])),
        drawOptions(draw),
      ];
    },
    run: (library, ...input) => library.persist(...input),
  },
  merge: transform('merge', (draw) => {
    const settings = {
      type: draw.isFault() ? undefined : draw.pick(['query', 'mutation']),
      bare: draw.pick([0, 0, 100]),
    };
    return draw.listOf(() => drawAny(draw, settings), 1, 2);
  }),
  omit: transform('omit', drawPaths),
  pick: transform('pick', drawPaths),
  inlineFragments: transform('inlineFragments', (draw) => [drawAny(draw), drawLimits(draw)]),
  batch: {
    draw(draw) {
      const type = draw.isFault() ? undefined : draw.pick(['query', 'mutation']);
      const names = draw.shuffled(['a', 'b', 'a_b', 'c-d']).slice(0, 1 + draw.below(2));
      const byName = (make) => Object.fromEntries(names.map((name) => [name, make()]));
      return [
        byName(() => drawQuery(draw, { ...MARKERS, type, bare: 0 })),
        byName(() => drawVariables(draw)),
      ];
    },
    run(library, ...input) {
      const { query, variables, unpack } = library.batch(...input);
      const answer = {
        data: { a_id: 1, b_boat: null, a_name: 2 },
        errors: [{ message: 'Sunk', path: ['b_boat'] }],
      };
      return [withRequest(library, query, { variables }), variables, unpack(answer)];
    },
  },
  relayMutation: transform('relayMutation', (draw) => [
    draw.pick(['boat', 'createPost', 'a b']),
    { ...drawVariables(draw), clientMutationId: 'given' },
    drawSelection(draw, newScope(MARKERS)),
  ]),
  selectData: {
    draw: (draw) => [
      draw.chance(20) ? drawFragment(draw, 'Bits', newScope()) : drawAny(draw),
      drawRows(draw),
      draw.someOf(50, {
        variables: () => ({ flag: draw.chance(50) }),
        possibleTypes: () => ({ Craft: ['Boat', 'Raft'] }),
      }),
    ],
    run: (library, ...input) => library.selectData(...input),
  },
  fromGraphQL: transform('fromGraphQL', (draw) => {
    const text = drawText(draw);
    return [draw.chance(20) ? parseOrKeep(text) : text, drawLimits(draw)];
  }),
  splitOperations: {
    draw: (draw) => [drawQuery(draw, MARKERS)],
    run: (library, query) =>
      Object.entries(library.splitOperations(query)).map(([name, part]) => [
        name,
        withRequest(library, part),
      ]),
  },
  toDocument: {
    draw: (draw) => (draw.chance(10) ? [drawFragment(draw, 'Bits', newScope())] : drawRequest(draw)),
    run(library, ...input) {
      const document = library.toDocument(...input);
      return [print(document), JSON.stringify(document, (key, value) => (key === 'loc' ? undefined : value))];
    },
  },
  toVariables: {
    draw: (draw) => drawRequest(draw),
    run: (library, ...input) => library.toVariables(...input),
  },
  'withSchema.toRequest': {
    draw: drawTyped,
    run: (library, ...input) => schemaOf(library).toRequest(...input),
  },
  'withSchema.lift': {
    draw: drawTyped,
    run: (library, ...input) => withRequest(library, schemaOf(library).lift(...input)),
  },
  'withSchema.validate': {
    draw: drawTyped,
    run(library, ...input) {
      const faults = schemaOf(library).validate(...input);
      // A fault that stops the check is alone in the list, and is judged as any other refusal is.
      if (faults.length === 1) throw faults[0];
      return faults.map(({ code, path }) => ({ code, path }));
    },
  },
};
