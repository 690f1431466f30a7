// Random GraphQL text, for the places where the notation takes text: keys and variable types.
import { INPUTS } from './schema.mjs';

const SPACES = ['', '', ' ', '  ', '\n', '\t', ',', ' , ', '\r\n', '\ufeff'];
const STRINGS = [
  '"a"',
  '""',
  '"a \\" ) } #"',
  '"\\u00e9\\n\\/"',
  '"港 😀"',
  '"""a "b" \\""" c"""',
  '"""\n    a\n      b\n  """',
  '"$flag"',
  '"a\tb\x01"',
  '"""\r\n\ta\r b\\n"""',
];
const LITERALS = {
  ID: ['7', '"7"', '123456789012345678901'],
  Int: ['1', '-5', '0', '-0'],
  Float: ['1.10', '1.5', '1e3', '-1.0E-2', '2'],
  String: STRINGS,
  Boolean: ['true', 'false'],
  Rig: ['KETCH', 'on'],
};

export const BAD_KEYS = [
  'port.code',
  'first-name',
  'id name',
  '',
  ' ',
  '0',
  'a:',
  'a(',
  'a()',
  'a { b }',
  'a # b',
  '...',
  '... on',
  '...on',
  'é',
  'a(n: 01)',
  'a(n: "\\q")',
  'a: b: c',
  '@live',
];

/** Joins tokens, as people usually do or with any white space. */
export function spell(draw, usual, ...tokens) {
  if (!draw.isOdd()) return usual;
  const space = (isNeeded) => draw.pick(SPACES) || (isNeeded ? ' ' : '');
  return (
    tokens
      .map((token, at) => space(at > 0 && /^\w/.test(token) && /\w$/.test(tokens[at - 1])) + token)
      .join('') + space()
  );
}

export function drawLiteral(draw, type, isConstant, depth = 0) {
  if (depth > 2 || draw.chance(5)) return 'null';
  if (type.startsWith('[')) {
    const items = draw.listOf(() => drawLiteral(draw, type.slice(1, -1), isConstant, depth + 1));
    return `[${items.join(draw.pick([', ', ' ', ',']))}]`;
  }
  if (type === 'Where') return `{${drawEntries(draw, isConstant, depth + 1)}}`;
  return type === 'JSON'
    ? drawLiteral(draw, draw.pick(Object.values(INPUTS)), isConstant, depth + 1)
    : draw.pick(LITERALS[type]);
}

function drawEntries(draw, isConstant, depth) {
  const names = draw.listOf(() => draw.pick(Object.keys(INPUTS)), 1, 1);
  const entries = (draw.isFault() ? names : [...new Set(names)]).map((name) => {
    const value =
      !isConstant && draw.chance(15) ? `$${name}` : drawLiteral(draw, INPUTS[name], isConstant, depth);
    return spell(draw, `${name}: ${value}`, name, ':', value);
  });
  return entries.join(', ');
}

export function drawArgumentText(draw) {
  return `${draw.pick(['', '', ' '])}(${drawEntries(draw, false, 0)})`;
}

export function drawDirectiveText(draw) {
  return draw.oneOf(
    () => ' @live',
    () => `@live${drawArgumentText(draw)}`,
    () => draw.pick([' @include(if: $flag)', ' @skip( if : true )', ' @ live @live', ' @live(if: "$flag")']),
  );
}

export function drawVariableType(draw, name) {
  if (draw.isFault())
    return draw.pick(['', 'Int!!', '[ID', 'Int = $n', 'Int, $b: Int', 5, null, `${INPUTS[name]}!`]);
  const type = INPUTS[name];
  if (name === 'flag') return draw.pick(['Boolean = true', 'Boolean! = false', 'Boolean=false']);
  if (!draw.isOdd()) return type;
  const value = drawLiteral(draw, type, true);
  return draw.pick([
    `${type} = ${value}`,
    spell(draw, `${type}=${value}`, type, '=', value),
    `${type} @live(n: 1)`,
    type.replace(/\w+/, '$&!'),
    ` ${type}\n`,
  ]);
}
