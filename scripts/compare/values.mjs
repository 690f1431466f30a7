// Random argument values. `scope` tells what may stand in them: `{ hasMarkers, isJson, depth, shared }`.
import old from 'json-to-graphql-query';
import { drawBigInt, drawDate, drawInteger, drawJunk, drawNumber, drawString } from './scalars.mjs';
import { INPUTS, RIGS } from './schema.mjs';

const NAMES = Object.keys(INPUTS);
const ODD_KEYS = [
  '__proto__',
  'constructor',
  'toJSON',
  'value',
  'if',
  '__args',
  '__enum',
  '__typename',
  'k'.repeat(40),
];
const TOKENS = ['1.10', '-0', '1e3', '123456789012345678901', '$n', 'null', 'true', null, 5, true, 7n];
const BAD_TOKENS = ['A B', '', '$', '1.', '"a"', 'A)', ['A'], {}, undefined, NaN];

class OldEnum extends old.EnumType {
  label = 'A rig';
}

class Point {
  n = 1;
  text = 'a';
}

export function drawArguments(draw, scope) {
  const entries = draw.listOf(() => draw.pick(NAMES)).map((name) => [name, drawInput(draw, name, scope)]);
  return Object.fromEntries(entries);
}

/** A value for the argument or input field of this name. */
export function drawInput(draw, name, scope) {
  if (!scope.isJson && draw.chance(8)) {
    const { VariableType } = draw.library;
    return new VariableType(draw.isFault() ? draw.pick(['$n', 'a b', 'missing', 5, undefined]) : name);
  }
  return drawValue(draw, INPUTS[name], scope);
}

export function drawValue(draw, type, scope) {
  if (draw.isFault()) return drawJunk(draw);
  if (scope.hasMarkers && !scope.isJson && draw.chance(20)) return drawMarker(draw, type, scope);
  if (!draw.isOdd()) return drawTyped(draw, type, scope);
  return draw.oneOf(
    () => null,
    () => undefined,
    () => withToJson(drawTyped(draw, type, scope)),
    () => drawTyped(draw, type.replace(/[[\]]/g, ''), scope),
    () => drawTyped(draw, type, scope),
  );
}

function drawTyped(draw, type, scope) {
  const { EnumType } = draw.library;
  const inner = { ...scope, depth: scope.depth + 1 };
  if (type.startsWith('[')) return drawList(draw, type.slice(1, -1), inner);
  switch (type) {
    case 'ID':
      return draw.pick([drawString, drawInteger, drawInteger, drawBigInt])(draw);
    case 'Int':
      return drawInteger(draw);
    case 'Float':
      return draw.chance(10) ? new EnumType(draw.pick(['1.10', '1e3', '-0.0'])) : drawNumber(draw);
    case 'String':
      return draw.chance(10) ? drawDate(draw) : drawString(draw);
    case 'Boolean':
      return draw.chance(50);
    case 'Rig':
      if (draw.isFault()) return new EnumType(draw.pick(BAD_TOKENS));
      return draw.chance(25) ? draw.pick(RIGS) : drawEnum(draw, draw.pick(RIGS));
    case 'Where':
      return scope.depth < 3 ? drawArguments(draw, inner) : {};
    default:
      return drawData(draw, inner);
  }
}

function drawEnum(draw, name) {
  if (!draw.isOdd()) return new draw.library.EnumType(name);
  return draw.chance(80) ? new old.EnumType(name) : new OldEnum(name);
}

function drawList(draw, type, scope) {
  if (scope.depth < 2 && draw.below(150) === 0) {
    return draw.listOf(() => drawTyped(draw, type, { ...scope, hasMarkers: false, depth: 2 }), 1500);
  }
  const items = scope.depth < 4 ? draw.listOf(() => drawValue(draw, type, scope)) : [];
  const hasHole = draw.isOdd() && draw.chance(20);
  if (hasHole) items.length++;
  return items;
}

/** A value of the custom scalar, which takes anything. */
function drawData(draw, scope) {
  if (scope.depth > 3) return drawNumber(draw);
  const drawKey = () => {
    if (draw.isFault() || (scope.isJson && draw.isOdd()))
      return draw.pick(['sea-state', '0', '', 'é', 'a b']);
    return draw.pick(draw.isOdd() ? ODD_KEYS : NAMES);
  };
  const drawEntries = () =>
    Object.fromEntries(draw.listOf(() => [drawKey(), drawValue(draw, 'JSON', scope)]));
  return draw.oneOf(
    drawEntries,
    drawEntries,
    () => drawList(draw, 'JSON', scope),
    () => drawTyped(draw, draw.pick(Object.values(INPUTS)), scope),
    () => draw.pick([drawString, drawNumber, drawBigInt, drawDate])(draw),
    () => new draw.library.EnumType(draw.pick(TOKENS.filter((token) => !scope.isJson || token !== '$n'))),
    () => ({ toJSON: (key) => typeof key }),
    () => ({ [draw.pick(['__enum', '__variable', '__literal', '__undefined', '__bigint'])]: 'A' }),
    () => draw.pick([new Point(), Object.assign(Object.create(null), { n: 1 })]),
  );
}

function drawMarker(draw, type, scope) {
  const { variable } = draw.library;
  const earlier = scope.shared.get(type);
  if (earlier && draw.chance(30)) return earlier;

  const drawJson = () =>
    draw.isFault() ? [variable('Int', 1)] : drawValue(draw, type, { isJson: true, depth: scope.depth });
  const name = draw.isFault() ? draw.pick(NAMES) : `my${type.replace(/\W/g, '_')}${draw.below(4)}`;
  const spelling = draw.isOdd()
    ? draw.pick([`${type}!`, ` ${type} `, `${type} = null`, `${type} @live`])
    : type;
  const marker = draw.oneOf(
    () => variable(spelling, drawJson()),
    () => variable(spelling, drawJson()),
    () => variable(draw.isFault() ? `${type}!` : type),
    () => variable(type, drawJson(), name),
    () => variable(type, undefined, name),
  );
  scope.shared.set(type, marker);
  return marker;
}

function withToJson(value) {
  return { toJSON: () => value, stands: value };
}
