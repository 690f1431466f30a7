import fc from 'fast-check';
import { buildSchema, graphqlSync } from 'graphql';

// Random valid GraphQL text, and a schema whose answers show every argument that a field received.

const SDL = `
  scalar JSON
  enum Rig { KETCH SLOOP }
  input Where { rig: Rig, name: String, size: Float, id: ID, not: Where, any: [Where!], count: Int }
  directive @tag(if: String, data: JSON) repeatable on
    QUERY | FIELD | FRAGMENT_DEFINITION | FRAGMENT_SPREAD | INLINE_FRAGMENT | VARIABLE_DEFINITION
  interface Node { id: String, echo(where: Where, n: Int = 4, data: JSON): String, next(n: Int): Node }
  type Boat implements Node { id: String, echo(where: Where, n: Int = 4, data: JSON): String, next(n: Int): Node }
  type Raft implements Node { id: String, echo(where: Where, n: Int = 4, data: JSON): String, next(n: Int): Node }
  type Query { next(n: Int): Node }`;

export const harbour = buildSchema(SDL);

const sorted = (_, value) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const node = (id: string, n = 0) => ({
  __typename: n % 2 ? 'Boat' : 'Raft',
  id,
  echo: (args) => id + JSON.stringify(args, sorted),
  next: (args) => node(`${id}/${args.n}`, args.n),
});

/** The answer as text, so that the order of its keys counts. */
export function answer(source: string, variableValues?) {
  const { data, errors } = graphqlSync({ schema: harbour, source, variableValues, rootValue: node('') });
  if (errors) throw new Error(`${source}\n${errors.join('\n')}`);
  return JSON.stringify(data);
}

const STRINGS = [
  '""',
  '"$n"',
  '"a \\"b\\" \\\\ \\u00e9 \\u{1F600} \\ud83d\\ude00 # }"',
  '"""\r\n    two\r\n      lines \\""" \\n\r\n  """',
  '"""  """',
];
const NUMBERS = ['0', '-0', '1.0', '1.10', '1e3', '1E-400', '2.5', '0.1000000000000000055511', '-7'];
const ALIASES = [
  '__args',
  '__on',
  '__name',
  '__aliasFor',
  '__proto__',
  '__scalars',
  'constructor',
  'query',
  'on',
];

function build(choices: number[], hasQuotedIf: boolean) {
  let at = 0;
  const choose = <T>(...options: T[]) => options[choices[at++ % choices.length] % options.length];
  const some = (make: () => string, ...counts: number[]) =>
    Array.from({ length: choose(...counts) }, make).join(choose(' ', ', ', ' # note\n'));
  const fragments: string[] = [];
  /** What each response key stands for, so that its twins merge. */
  const heads = new Map<string, string>();

  const json = (depth = 2) =>
    choose(
      () => choose(...STRINGS, ...NUMBERS.slice(2, 5), 'null', 'true', 'WORD'),
      () => (depth ? `[${some(() => json(depth - 1), 0, 2)}]` : '1'),
      () => (depth ? `{${choose('a', '__enum', 'toJSON', '__proto__')}: ${json(depth - 1)}}` : '{}'),
    )();
  const where = (depth = 2) =>
    `{${choose(
      () => `rig: ${choose('KETCH', 'null', '$rig')}, count: ${choose('1', '$n')}`,
      () => `name: ${choose(...STRINGS)} size: ${choose(...NUMBERS.slice(2), '9007199254740993')}`,
      () => `id: ${choose('9007199254740993', '123456789012345678901234567890', '7', '"7"')}`,
      () => (depth ? `not: ${where(depth - 1)}` : ''),
      () => (depth ? `any: ${choose(where(depth - 1), `[${some(() => where(depth - 1), 0, 2)}]`)}` : ''),
    )()}}`;
  const tags = () =>
    some(
      () => choose(' @tag', ` @tag(data: ${json()})`, ` @tag(if: "${hasQuotedIf ? '$' : ''}n")`),
      0,
      0,
      0,
      1,
      2,
    );
  const directives = () =>
    tags() + choose('', '', '', ' @include(if: $yes)', ' @skip(if: true)', ' @skip(if: false)');

  function field(name: string, args: string) {
    const key = choose(name, name, `${name}2`, choose(...ALIASES));
    const fresh = `${key === name ? choose('', `${key}: `) : `${key}: `}${name}${args}`;
    if (!heads.has(key)) heads.set(key, fresh);
    return new RegExp(`^(\\w+: )?${name}\\b(?!:)`).test(heads.get(key))
      ? heads.get(key)
      : `k${at}: ${name}${args}`;
  }

  function selections(depth: number, type = 'Node') {
    const condition = () => (type === 'Node' ? choose('Node', 'Boat', 'Raft') : choose('Node', type));
    const leaves = [
      () => field('id', '') + directives(),
      () =>
        field('echo', choose('', `(where: ${where()})`, `(n: $n, data: ${json()})`, '(n: null)')) +
        directives(),
    ];
    const branches = [
      () => `${field('next', choose('', '(n: 1)', '(n: $n)'))}${directives()} ${selections(depth - 1)}`,
      () => `...${directives()} ${selections(depth - 1, type)}`,
      (on = condition()) => `... on ${on}${directives()} ${selections(depth - 1, on)}`,
      () => {
        const body = `${tags()} ${selections(depth - 1)}`;
        return `...F${fragments.push(`fragment F${fragments.length + 1} on Node${body}`)}${directives()}`;
      },
      () => (fragments.length ? `...F${choose(...fragments.keys()) + 1}${directives()}` : '__typename'),
    ];
    return `{ ${some(() => choose<() => string>(...leaves, ...(depth ? branches : []))(), 1, 2, 4)} }`;
  }

  const variables = `$n: Int = ${choose('1', '2')}${tags()} $yes: Boolean! = ${choose('true', 'false')}
    $rig: Rig = SLOOP, $where: Where = {name: ${choose(...STRINGS)}, size: ${choose(...NUMBERS.slice(2))}}`;
  const uses = 'used: next(n: $n) @include(if: $yes) { a: echo(where: $where) b: echo(where: {rig: $rig}) }';
  const operation = `query ${choose('', 'Fleet', 'query')}(${variables})${tags()} { top: next ${selections(3)} ${uses} }`;
  return choose([operation, ...fragments], [...fragments, operation]).join(choose('\n', '\r\n'));
}

export const randomDocument = ({ hasQuotedIf = false } = {}) =>
  fc
    .noBias(fc.array(fc.nat(2519), { minLength: 211, maxLength: 211 }))
    .map((list) => build(list, hasQuotedIf));
