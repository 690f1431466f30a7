// Random selections. `scope` is that of values, with `level`, and the `fragments` and `spreads` that may be used.
import { BAD_KEYS, drawArgumentText, drawDirectiveText, spell } from './keys.mjs';
import { drawDate, drawJunk } from './scalars.mjs';
import { BRANCHES, LEAVES, TYPES } from './schema.mjs';
import { drawArguments } from './values.mjs';

const RESERVED = [
  '__args',
  '__alias',
  '__aliasFor',
  '__variables',
  '__directives',
  '__on',
  '__all_on',
  '__typeName',
  '__name',
];
const ALIASES = ['x', 'y', 'mine', 'id', 'boat', 'on', '__proto__', 'mutation'];
const RAW_KEYS = [
  'id name',
  'boat { id }',
  'boat(n: $n) { ...Bits }',
  'id # note\n',
  'id name(text: "$n ...More")',
];
const FALSY = [false, false, null, undefined, 0, ''];

export function drawSelection(draw, scope) {
  const inner = { ...scope, level: scope.level + 1 };
  const entries = draw.listOf(() => drawEntry(draw, inner), 1, draw.size - 1);
  if (scope.level < 3 && draw.chance(12))
    entries.push(['__on', oneOrMany(draw, () => drawInline(draw, inner))]);
  if (draw.chance(20)) {
    const spreads = [...scope.spreads, ...scope.fragments];
    if (draw.isFault()) spreads.push('Missing', 'on', 'a b', { __name: 'Loose', id: true });
    if (spreads.length) entries.push(['__all_on', oneOrMany(draw, () => draw.pick(spreads))]);
  }
  if (draw.isOdd()) entries.push(drawTwin(draw, draw.pick(entries), inner));
  if (draw.isOdd() && draw.chance(30)) entries.push([draw.pick(RESERVED), draw.pick(FALSY)]);
  if (draw.isOdd() && draw.chance(15))
    entries.push(
      draw.pick([
        ['__alias', 'x'],
        ['__typeName', 'Boat'],
        ['__args', {}],
        ['__args', []],
        ['__variables', {}],
        ['__directives', {}],
      ]),
    );
  if (draw.chance(scope.hasSchema ? 10 : 0) || draw.isFault())
    entries.push([
      draw.pick(['__scalars', '__scalars', ' __scalars']),
      draw.isFault() ? drawJunk(draw) : true,
    ]);
  if (draw.isFault()) entries.push([draw.pick(RESERVED), draw.pick(['a', { n: 'Int' }])]);
  if (draw.isFault()) {
    // The key may be in the wrong place as well as of the wrong type.
    draw.addFault();
    entries.push([draw.pick(RESERVED), drawJunk(draw)]);
  }
  return Object.fromEntries(draw.shuffled(entries));
}

/** Joins objects, with their keys in any order. */
export function mixed(draw, ...objects) {
  return Object.fromEntries(draw.shuffled(objects.flatMap((object) => Object.entries(object))));
}

/** Gives a selection its reserved keys, which it sometimes inherits. */
export function withReserved(draw, selection, reserved) {
  const joined = mixed(draw, selection, reserved);
  const isInherited = draw.isOdd() && draw.chance(10);
  // An object whose own values are all `false` disappears, whatever it inherits.
  const isSelected = Object.values(selection).some((value) => value !== false);
  const keys = RESERVED.filter((key) => Object.hasOwn(reserved, key) && !Object.hasOwn(selection, key));
  if (!isInherited || !isSelected || !keys.length) return joined;
  const inherited = Object.fromEntries(keys.map((key) => [key, reserved[key]]));
  return Object.create(inherited, Object.getOwnPropertyDescriptors(selection));
}

export function drawDirectives(draw, scope) {
  const condition = () =>
    scope.hasMarkers && draw.chance(30)
      ? draw.library.variable(...draw.pick([['Boolean!', true], ['Boolean!', false], ['Boolean = false']]))
      : draw.pick(['$flag', '$flag', true, false, new draw.library.VariableType('flag')]);
  return oneOrMany(draw, () => ({
    ...draw.someOf(25, { include: () => ({ if: condition() }), skip: () => ({ if: condition() }) }),
    ...draw.someOf(70, {
      live: () =>
        draw.oneOf(
          () => true,
          () => drawArguments(draw, scope),
          () => draw.pick([{}, ...FALSY]),
        ),
    }),
    ...(draw.isOdd() &&
      draw.someOf(30, { client: () => true, defer: () => ({ label: 'a', if: condition() }) })),
    ...(draw.isFault() && draw.pick([{ 'a b': true }, { live: drawJunk(draw) }, { skip: { if: '$a b' } }])),
  }));
}

/** One item, or a list of them, which may nest and hold items that are switched off. */
function oneOrMany(draw, make) {
  if (draw.chance(40)) return make();
  return draw.listOf(
    () =>
      draw.isOdd()
        ? draw.oneOf(
            () => draw.pick(FALSY),
            () => [make()],
          )
        : make(),
    draw.isOdd() ? 0 : 1,
    1,
  );
}

function drawInline(draw, scope) {
  return mixed(
    draw,
    drawSelection(draw, scope),
    draw.someOf(80, { __typeName: () => draw.pick([...TYPES, 'Craft', 'Raft']) }),
    draw.someOf(20, { __directives: () => drawDirectives(draw, scope) }),
  );
}

function drawEntry(draw, scope) {
  const isBranch = scope.level < 4 && draw.chance(55 - 10 * scope.level);
  if (draw.isFault())
    return draw.chance(60) ? [draw.pick(BAD_KEYS), isBranch ? { id: true } : true] : ['boat', drawJunk(draw)];
  if (scope.hasRawText && draw.chance(15)) return [draw.pick(RAW_KEYS), true];
  if (draw.isOdd() && draw.chance(30)) return drawFragmentEntry(draw, scope);
  return drawField(draw, draw.pick(isBranch ? BRANCHES : [...LEAVES, 'id', 'name', '__typename']), scope);
}

function drawFragmentEntry(draw, scope) {
  const directive = draw.chance(25) ? drawDirectiveText(draw) : '';
  const reserved = draw.someOf(20, { __directives: () => drawDirectives(draw, scope) });
  if (scope.spreads.length && draw.chance(50)) {
    const name = draw.pick(scope.spreads);
    return [spell(draw, `...${name}`, '...', name) + directive, reserved.__directives ? reserved : true];
  }
  const type = draw.pick(TYPES);
  const key = draw.chance(25) ? '...' : spell(draw, `... on ${type}`, '...', 'on', type);
  return [
    key + directive,
    mixed(draw, scope.level < 4 ? drawSelection(draw, scope) : { id: true }, reserved),
  ];
}

/** A field, with its alias, arguments and directives each in its key or in a reserved key. */
function drawField(draw, name, scope) {
  const reserved = {};
  let key = name;
  const hasArguments = name !== '__typename' && draw.chance(40);
  const hasArgumentText = hasArguments && draw.chance(30);
  const hasDirectiveText = draw.chance(6);
  if (draw.chance(25)) {
    const isInKey = hasArgumentText || hasDirectiveText || draw.chance(50);
    const alias = draw.pick(isInKey && draw.isOdd() ? RESERVED : ALIASES);
    key = isInKey ? spell(draw, `${alias}: ${name}`, alias, ':', name) : alias;
    if (!isInKey) reserved.__aliasFor = name;
  } else if (draw.isOdd() && draw.chance(20)) {
    key = spell(draw, ` ${name}`, scope.hasSchema ? name : draw.pick([name, name, ...RESERVED]));
  }
  if (hasArgumentText) key += drawArgumentText(draw);
  if (hasDirectiveText) key += drawDirectiveText(draw);
  const takesArgs = !(hasArgumentText || hasDirectiveText) || draw.isFault();
  if (hasArguments && takesArgs) reserved.__args = drawOwnOrInherited(draw, drawArguments(draw, scope));
  if (draw.chance(12)) reserved.__directives = drawDirectives(draw, scope);
  return [key, BRANCHES.includes(name) ? drawBranch(draw, reserved, scope) : drawLeaf(draw, reserved)];
}

function drawOwnOrInherited(draw, args) {
  return draw.isOdd() && draw.chance(15) ? Object.assign(Object.create({ n: 3 }), args) : args;
}

function drawBranch(draw, reserved, scope) {
  const branch = withReserved(draw, drawSelection(draw, scope), reserved);
  if (!draw.isOdd()) return branch;
  return draw.pick([
    branch,
    [branch],
    [null, 1, [branch], { other: true }],
    Object.assign(Object.create(null), branch, reserved),
    { ...reserved, id: false },
    { ...reserved, boat: { id: false }, __on: [] },
    {},
    false,
  ]);
}

function drawLeaf(draw, reserved) {
  if (Object.keys(reserved).length) return reserved;
  if (!draw.isOdd()) return true;
  return draw.pick([
    ...FALSY,
    1,
    'text',
    5n,
    drawDate(draw),
    [],
    ['a', 1],
    { __args: false },
    draw.library.t.string,
  ]);
}

/** A second key for the same response key. */
function drawTwin(draw, [key, value], scope) {
  const isPlainField = BRANCHES.includes(key) || LEAVES.includes(key);
  if (!isPlainField) return ['id', true];
  return [
    draw.pick([` ${key}`, `${key} `, `${key}: ${key}`]),
    draw.chance(60) ? value : drawField(draw, key, scope)[1],
  ];
}
