// Texts from GraphQL's grammar, half of them then damaged. Whether one is valid is for graphql-js to say.
import { randomFrom } from './random.mjs';

const words = (text) => text.split(' ');

// The letters are those that the checks reduce tokens to.
const NAMES = words(
  'a n s v d o l p A N id _ _1 e1 on one query mutation subscription fragment queryAll true null if ' +
    '__typename __args __on __proto__ constructor toJSON value',
);
const NUMBERS = words('0 -0 1 -12 1.5 1.10 0.0 1e3 1E+3 -1.5e-7 1e+21 1e999 9007199254740993');
const CHARACTERS = [
  ...words(
    String.raw`a $a # ) ] } , é 語 😀 \" \\ \/ \b \n \t \u0041 \u2028 \uFFFF \u{41} \u{1F600} \uD83D\uDE00`,
  ),
  ...' \t\0\x7f\u2028\ufeff',
];
const BLOCK_CHARACTERS = [...words(String.raw`a a " "" \ \""" \n # ) 😀`), '\r\n', '\n  ', ...'  \t\n\r\0'];
const GAPS = ['', '', '', ' ', ' ', ' ', ' ', ',', ', ', '\n', '\r\n', '\t', '\ufeff'];
const DAMAGE = [
  ...words(String.raw`... .. """ "" \u \uD800 \x 00 0x1 1. .5 1e on $a @d (a:1) {id} =1 [] {} ()`),
  ...'!$&():=@[]{}|#"\'\\.,-+_09aé \n\0\v\f\xa0\u2028\ufeff\udc00\ud800',
  '#c\n',
];

export function textsFrom(seed) {
  const { below, pick } = randomFrom(seed);
  const either = (...makers) => pick(makers)();
  const maybe = (make) => (below(2) ? make() : []);
  const some = (least, make) => Array.from({ length: least + below(3) }, make);
  const name = () => pick(NAMES);
  const variable = () => '$' + pick(['a', 'a', 'on', name()]);

  function value(isConstant, depth = 3) {
    return either(
      name,
      () => pick(NUMBERS),
      () => `"${some(0, () => pick(CHARACTERS)).join('')}"`,
      () => `"""${some(below(6), () => pick(BLOCK_CHARACTERS)).join('')}"""`,
      isConstant && below(20) ? name : variable,
      () => (depth ? ['[', some(0, () => value(isConstant, depth - 1)), ']'] : '[]'),
      () => (depth ? ['{', some(0, () => [name(), ':', value(isConstant, depth - 1)]), '}'] : '{}'),
      () => (below(20) ? name() : nearDepthLimit(name())),
    );
  }

  function nearDepthLimit(inner) {
    const depth = 60 + below(7);
    return '['.repeat(depth) + inner + ']'.repeat(depth);
  }

  const args = (isConstant) => maybe(() => ['(', some(1, () => [name(), ':', value(isConstant)]), ')']);
  const directives = (isConstant) => maybe(() => some(1, () => ['@', name(), args(isConstant)]));
  const type = () => [
    below(3) ? name() : below(30) ? ['[', type(), ']'] : nearDepthLimit('T'),
    maybe(() => '!'),
  ];
  const declaration = () => [type(), maybe(() => ['=', value(true)]), directives(true)];
  const field = () => [maybe(() => [name(), ':']), name(), args(), directives()];
  const spread = () => ['...', name(), directives()];
  const inlineFragment = () => ['...', maybe(() => ['on', name()]), directives()];
  const selection = () => either(field, field, spread, inlineFragment);
  const fragment = () => ['fragment', name(), 'on', name(), directives()];
  const operation = () => [
    pick(['query', 'mutation', 'subscription']),
    maybe(name),
    maybe(() => ['(', some(1, () => [variable(), ':', declaration()]), ')']),
    directives(),
  ];
  const anything = () => either(selection, operation, fragment, declaration);

  /** Joins tokens with what GraphQL ignores, and seldom with nothing where they would run together. */
  function join(tokens) {
    return [...tokens, ''].reduce((text, token) => {
      const mustPart = /[\w"]$/.test(text) && /^[\w"]/.test(token) && below(20);
      return text + (pick(GAPS) || (mustPart ? ' ' : '')) + token;
    }, '');
  }

  /** Puts something into a list of tokens or characters, takes something out, or both. */
  function damage(parts) {
    const added = either(
      () => [],
      () => [pick(DAMAGE)],
      () => [pick(DAMAGE)],
      () => [pick(parts) ?? ''],
      () => anything().flat(Infinity),
    );
    return parts.toSpliced(below(parts.length + 1), pick([0, 0, 1, 1, below(parts.length + 1)]), ...added);
  }

  function text(rule) {
    const tokens = rule().flat(Infinity);
    if (below(2)) return join(tokens);
    return either(
      () => join(damage(tokens)),
      () => damage(join(tokens).split('')).join(''),
      () => damage(join(damage(tokens)).split('')).join(''),
    );
  }

  return {
    selectionKey: () => text(below(10) ? selection : anything),
    topLevelKey: () => text(pick([operation, operation, fragment, selection, anything, () => []])),
    variableType: () => text(declaration),
    /** Which reserved keys stand in a key's value, and whether a field does. */
    valueOfKey: () => ({
      reserved: ['__aliasFor', '__args', '__name', '__variables', '__directives'].filter(() => !below(7)),
      isBranch: !!below(3),
    }),
    /** A text in five parts, whose second and fourth can be repeated to make it long, or deep. */
    repeatable() {
      const whole = text(anything);
      const cuts = Array.from({ length: 4 }, () => below(whole.length + 1)).sort((a, b) => a - b);
      const parts = [0, ...cuts].map((from, index) => whole.slice(from, cuts[index]));
      return below(2) ? parts : [parts[0], pick(DAMAGE), '', '', whole.slice(cuts[0])];
    },
  };
}
