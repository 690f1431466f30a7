// Random query objects, and the options that go with them.
import { BAD_KEYS, drawDirectiveText, drawVariableType, spell } from './keys.mjs';
import { drawJunk } from './scalars.mjs';
import { BRANCHES, INPUTS, LEAVES, TYPES } from './schema.mjs';
import { drawDirectives, drawSelection, mixed, withReserved } from './selections.mjs';
import { show } from './show.mjs';
import { drawValue } from './values.mjs';

const NAMES = Object.keys(INPUTS);
const OPERATIONS = ['query', 'query', 'query', 'mutation', 'subscription'];

export function newScope(settings) {
  return { depth: 0, level: 0, shared: new Map(), fragments: [], spreads: [], ...settings };
}

/** `settings` may hold `hasMarkers`, `hasSchema`, the `type` of the operation, and the chance of a bare selection. */
export function drawQuery(draw, { bare = 3, type, ...settings } = {}) {
  if (draw.isFault()) return drawJunk(draw);
  const scope = newScope(settings);
  if (draw.chance(bare)) {
    if (draw.isOdd()) scope.fragments = [drawFragment(draw, 'Bits', { ...scope, level: 2 })];
    return drawSelection(draw, scope);
  }

  const definitions = [];
  // A fragment may use those before it, so none is in a cycle.
  for (const name of ['Bits', 'More', 'query'].slice(0, draw.chance(35) ? 1 + draw.below(draw.size) : 0)) {
    const spreads = draw.isFault() ? [name] : scope.spreads;
    const fragment = drawFragment(draw, draw.isFault() ? 'Bits' : name, { ...scope, spreads, level: 2 });
    if (draw.isFault()) scope.fragments = [...scope.fragments, { ...fragment, other: true }];
    if (draw.chance(50)) {
      scope.fragments = [...scope.fragments, fragment];
      if (draw.isOdd()) scope.fragments.push({ ...fragment, __directives: { live: true } });
    } else {
      definitions.push(asDefinition(draw, fragment));
      scope.spreads = [...scope.spreads, name];
    }
  }
  const names = draw.isOdd() && draw.chance(30) ? ['Fleet', 'Other'] : [draw.pick([undefined, 'Fleet'])];
  definitions.push(...names.map((name) => drawOperation(draw, type ?? draw.pick(OPERATIONS), name, scope)));
  if (draw.isOdd() && draw.chance(30))
    definitions.push([draw.pick(['mutation Off', 'boat', '__name']), false]);
  if (draw.isFault())
    definitions.push([draw.pick([...BAD_KEYS, 'query A B', 'fragment on on A', 'query ($a)']), { id: true }]);
  return Object.fromEntries(draw.shuffled(definitions));
}

export function drawFragment(draw, name, scope) {
  const directives = draw.someOf(15, { __directives: () => drawDirectives(draw, scope) });
  const selection = mixed(draw, drawSelection(draw, scope), directives);
  if (draw.chance(50)) return draw.library.fragment(name, draw.pick(TYPES), selection);
  const head = { __name: name, __typeName: draw.pick(TYPES) };
  // The head comes first, and no reserved key of the selection replaces it.
  return { ...head, ...selection, ...head };
}

function asDefinition(draw, { __name, __typeName, ...selection }) {
  const tokens = ['fragment', __name, 'on', __typeName];
  return [
    spell(draw, tokens.join(' '), ...tokens) + (draw.isOdd() && draw.chance(30) ? ' @live' : ''),
    selection,
  ];
}

function drawOperation(draw, type, name, scope) {
  const selection = drawSelection(draw, scope);
  if (type === 'query' && !name && draw.isOdd() && draw.chance(30))
    return [draw.pick(['', ' ', '\n']), selection];

  // What is used is mostly declared, and some of the rest too.
  const used = variablesIn([selection, scope.fragments]);
  const declared = NAMES.filter((variable) =>
    used.has(variable) ? !draw.isFault() : draw.chance(scope.spreads.length ? 90 : 5),
  );
  const types = draw.shuffled(declared).map((variable) => [variable, drawVariableType(draw, variable)]);
  const reserved = draw.someOf(10, { __directives: () => drawDirectives(draw, scope) });
  const [hasVariableText, hasDirectiveText] = [types.length && draw.chance(30), draw.chance(4)];
  const hasNameText = name && (hasVariableText || hasDirectiveText || draw.chance(50));

  let key = hasNameText ? spell(draw, `${type} ${name}`, type, name) : spell(draw, type, type);
  if (name && !hasNameText) reserved.__name = name;
  if (hasVariableText || (hasDirectiveText && types.length)) {
    const texts = types.map(([variable, text]) =>
      spell(draw, `$${variable}: ${text}`, `$${variable}`, ':', String(text)),
    );
    key += `${draw.pick(['', ' '])}(${texts.join(', ')})`;
  } else if (types.length) {
    reserved.__variables = Object.fromEntries(types);
  }
  return [hasDirectiveText ? key + drawDirectiveText(draw) : key, withReserved(draw, selection, reserved)];
}

function variablesIn(value) {
  const text = show(value).replaceAll('new VariableType("', '$');
  return new Set(Array.from(text.matchAll(/\$(\w+)/g), ([, name]) => name));
}

export function drawLimits(draw) {
  if (draw.isFault()) return { [draw.pick(['maxDepth', 'maxNodes'])]: draw.pick([NaN, 'many', -1, 0]) };
  return draw.someOf(2, { maxDepth: () => 2 + draw.below(8), maxNodes: () => draw.below(60) });
}

export function drawOptions(draw) {
  if (draw.chance(40)) return undefined;
  const namesFrom = (names) => () => draw.listOf(() => draw.pick(names), 0, 3);
  return {
    ...draw.someOf(22, {
      pretty: () => draw.pick([true, true, false, 1]),
      includeFalsyKeys: () => draw.chance(80),
      ignoreFields: namesFrom([
        ...LEAVES,
        ...BRANCHES.slice(0, 3),
        '__typename',
        '__args',
        '__on',
        'x: id',
        'x',
      ]),
      ignoreArgs: namesFrom([...NAMES, '__typename', 'if']),
      undefinedArgs: () => draw.pick(['omit', 'omit', 'error']),
      unsafeRawText: () => true,
    }),
    ...drawLimits(draw),
    ...(draw.isFault() && {
      [draw.pick(['ignoreFields', 'ignoreArgs', 'undefinedArgs', 'other'])]: draw.pick([5, {}, true]),
    }),
  };
}

/** The values of variables, by the names that queries and markers give them. */
export function drawVariables(draw) {
  const scope = { isJson: true, depth: 1 };
  const names = draw.listOf(() => draw.pick(NAMES), 0, 4);
  const values = names.map((name) => [
    name + draw.pick(['', '', '', '2']),
    drawValue(draw, INPUTS[name], scope),
  ]);
  return {
    ...Object.fromEntries(values),
    ...draw.someOf(20, { myInt0: () => 1, myID1: () => 'a', unused: () => NaN }),
  };
}

export function drawRequestOptions(draw, query) {
  const hasSeveral = show(query).includes('Other');
  return {
    ...drawOptions(draw),
    ...draw.someOf(40, { variables: () => drawVariables(draw) }),
    ...draw.someOf(hasSeveral ? 90 : 2, { operationName: () => draw.pick(['Fleet', 'Other']) }),
  };
}
