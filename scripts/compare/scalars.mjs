// Random strings, numbers and dates, and the things that are no values at all.

const PIECES = [
  'a',
  'Tern',
  ' ',
  '"',
  '\\',
  '\n',
  '\t',
  '\0',
  '\x7f',
  '$n',
  '#',
  '}',
  'é',
  '港',
  '⛵',
  '😀',
  '\u2028',
  '\ufeff',
];
const NUMBERS = [
  0,
  -0,
  1,
  -1,
  0.1,
  1.1,
  -2.5,
  0.1 + 0.2,
  1e21,
  1e-7,
  5e-324,
  2 ** 31,
  2 ** 53,
  1.005,
  2147483647.5,
  0.000001,
];

export function drawString(draw) {
  if (draw.isFault()) return draw.pick(['\ud800', 'a\udc00b']);
  if (!draw.isOdd()) return draw.pick(['a', 'Tern', '', '$flag', 'x y']);
  const text = draw.listOf(() => draw.pick(PIECES), 1, 5).join('');
  return draw.chance(3) ? text.repeat(draw.pick([30, 3000])) : text;
}

export function drawInteger(draw) {
  return draw.isOdd() ? draw.below(2 ** 32) - 2 ** 31 : draw.below(20);
}

export function drawNumber(draw) {
  return draw.oneOf(
    () => drawInteger(draw),
    () => draw.pick(NUMBERS),
    () => (draw.below(2_000_000) - 500_000) / 10 ** draw.below(9),
    () => (draw.below(2 ** 32) / (1 + draw.below(2 ** 32))) * 10 ** (draw.below(50) - 25),
  );
}

export function drawBigInt(draw) {
  return draw.pick([0n, 12n, -7n, 2n ** 53n - 1n, 2n ** 53n + 1n, -(10n ** 30n)]);
}

export function drawDate(draw) {
  return new Date(draw.below(2 ** 32) * 997);
}

/** Something that is wrong in most places. */
export function drawJunk(draw) {
  const cycle = { id: true };
  cycle.boat = cycle;
  return draw.pick([
    ...[NaN, Infinity, undefined, null, true, false, 0, 5, '', 'x y', [], [1], {}, { 'sea-state': 1 }, cycle],
    ...[() => 1, Symbol('s'), new Set([1]), new Map(), /a/, new Error('e'), new Uint8Array(2), new Date(NaN)],
  ]);
}
