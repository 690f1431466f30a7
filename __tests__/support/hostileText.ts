import fc from 'fast-check';

const PIECES = [
  ...['a', 'b', 'on', 'Int', 'query', 'fragment', 'true', '$v', '$', '1', '-0.5e+3', '01', '.', '...', '-'],
  ...['(', ')', '[', ']', '{', '}', ':', '@', '=', '!', '|', '&', '#', ',', ' ', ' ', '\n', '\r', '\t'],
  ...[
    '"',
    '"""',
    '\\"""',
    '\\',
    '"x"',
    '"\\u00e9"',
    '"\\ud83d"',
    '"\\x"',
    '"""\n)"""',
    'é',
    '\ud83d',
    '\u00a0',
    '\u2028',
    '\0',
  ],
  ...['(a: 1)', '@d', ' { a }', 'a: ', '($v: Int)', '[a]', '{a: $v}', ') { b } c(d: 1', '} query {'],
];

const piece = fc.constantFrom(...PIECES);

/** Text that is nearly GraphQL: a few loose pieces, or one of the samples with up to two small edits. */
export function hostileText(...samples: string[]) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(fc.constant(''), piece));
  return fc.oneof(
    fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join('')),
    fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 2 })).map(([sample, edits]) =>
      edits.reduce((text, [place, cut, inserted]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + inserted + text.slice(at + cut);
      }, sample),
    ),
  );
}
