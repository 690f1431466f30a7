import { EnumType, jsonToGraphQLQuery, toPlainData, variable, VariableType } from 'plainql';
import { writeWithoutEnd } from '../support/endless';
import { folder, plainql, printed, refused } from './plainql';

const query = {
  query: {
    __variables: { n: 'Int' },
    boats: {
      __args: {
        rig: new EnumType('KETCH'),
        first: new VariableType('n'),
        near: { port: 'Å', id: 2n ** 70n },
      },
      name: true,
      pin: true,
      sold: false,
      owner: { id: true, pin: true },
    },
  },
};
const json = JSON.stringify(toPlainData(query));

test.each([
  ['q.json', {}],
  ['-', {}],
  ['', {}],
  ['q.json --pretty', { pretty: true }],
  ['--ignore-fields pin,name q.json', { ignoreFields: ['pin', 'name'] }],
  ['--ignore-fields=pin --ignore-fields name', { ignoreFields: ['pin', 'name'] }],
  ['--ignore-args port --include-falsy-keys', { ignoreArgs: ['port'], includeFalsyKeys: true }],
])('print %s gives what the library does', async (args, options) => {
  expect(await folder({ 'q.json': json }).run(`print ${args}`, json)).toEqual(
    printed(jsonToGraphQLQuery(query, options) + '\n'),
  );
});

test('variable markers are declared, with or without a value', async () => {
  const boats = { __args: { port: variable('ID!'), first: variable('Int', 5) }, id: true };
  expect(await plainql('print', JSON.stringify(toPlainData({ query: { boats } })))).toEqual(
    printed('query ($port: ID!, $first: Int) { boats (port: $port, first: $first) { id } }\n'),
  );
});

test('numbers keep their value', async () => {
  const kept =
    '9007199254740993, -12345678901234567890123, 1000000000000000000000, 0.10000000000000001, 1e400, -1E-400';
  const text = `{"f":{"__args":{"kept":[${kept}],"same":[1.50,10.0,1e3,0.0,0.30000000000000004]},
    "__directives":{"d":{"n":9007199254740993,"e":{"__enum":9007199254740993}}},"sample":9007199254740993,"tiny":1e-400}}`;
  expect(await plainql('print', text)).toEqual(
    printed(
      `f (kept: [${kept}], same: [1.5, 10, 1000, 0, 0.30000000000000004]) ` +
        '@d(n: 9007199254740993, e: 9007199254740993) { sample tiny }\n',
    ),
  );
});

test('__proto__ and constructor are ordinary keys', async () => {
  expect(await plainql('print', '{"__proto__":{"__args":{"__proto__":1},"constructor":true}}')).toEqual(
    printed('__proto__ (__proto__: 1) { constructor }\n'),
  );
});

test.each([
  ['', /1:1: The input is empty/],
  [' \n', /1:1: The input is empty/],
  ['{"a":true,\n "\\u0061":false}', /2:2: Duplicate key "a"/],
  ['{"__proto__":true,"__proto__":true}', /1:19: Duplicate key "__proto__"/],
  ['{"a":true,\r\n}', /2:1: Invalid JSON: .*no comma after/],
  ['{"a":true\r"b":true}', /2:1: Invalid JSON: Expected ","/],
  ['{"a":true} {}', /1:12: Invalid JSON: Expected the end/],
  ['{"a":true // why\n}', /1:11: Invalid JSON: JSON has no comments/],
  ['{"a":{"b":true}', /1:16: Invalid JSON: Expected "}"/],
  ['{"a":NaN}', /1:6: Invalid JSON: Unexpected "NaN"/],
  ['query { a }', /1:1: This is GraphQL.*plainql parse/],
  ['[1]', /1:1: .*Give a plain object/],
  ['{"query":"{ a }","variables":{}}', /1:2: query: This is a request/],
  ['{}', /1:1: query object has no data/],
  ['{"query":{"a":false}}', /1:1: Nothing is selected/],
  ['{"a":{\n"__args":{"x":[1,\n  {"__enum":"a b"}]}}}', /3:3: a.__args.x.1: "a b" is not(?!.*unsafeRawText)/],
  ['{"a":{"__args":{"__literal":{\n"__enum":{"a-b":1}}}}}', /2:1: a.__args.__enum: "a-b" is not/],
  ['{"a":{"__args":{\n"n":{"__bigint":"x"}}}}', /2:1: a.__args.n: "x" is not what __bigint holds/],
  [
    '{"a":{"__args":{"\\u001b[2J\\n\u009b\u202e":1}}}',
    /1:7: a.__args: "\\u001b\[2J\\n\\u009b\\u202e" is not/,
  ],
])('%j is refused at its place', async (text, line) => {
  expect(await plainql('print', text)).toEqual(refused(new RegExp(`<stdin>:${line.source}`)));
});

describe('limits', () => {
  const nested = (depth) => '{"a":'.repeat(depth) + 'true' + '}'.repeat(depth);

  test('256 levels print', async () => {
    expect(await plainql('print', nested(256))).toEqual(
      printed(jsonToGraphQLQuery(JSON.parse(nested(256))) + '\n'),
    );
  });

  test.each([257, 100_000])('%i levels are refused', async (depth) => {
    expect(await plainql('print', nested(depth))).toEqual(refused(/<stdin>:1:\d+: .*limit of 256 levels/));
  });

  test('too many values are refused', async () => {
    expect(await plainql('print', `{"a":[${'1,'.repeat(5e6)}1]}`)).toEqual(
      refused(/<stdin>:1:\d+: .*limit of 5,000,000 values/),
    );
  });

  test('a padded file at the limit is read in a small heap, and blanks in a string stay', async () => {
    const text = JSON.stringify(`"${' '.repeat(5000)}`);
    const padded = `{"a":{"__args":{"s":${text}}}`.padEnd(2 ** 26 - 1) + '}';
    expect(await folder().run('print', padded, { NODE_OPTIONS: '--max-old-space-size=512' })).toEqual(
      printed(`a (s: ${text})\n`),
    );
  });

  test('endless input is refused', async () => {
    const { child, done } = folder().start('print');
    writeWithoutEnd(child.stdin);
    expect(await done).toEqual(refused(/<stdin>: .*limit of 64 MB/));
  });
});

describe('--format', () => {
  test('lays the query out, with its markers declared', async () => {
    const json = '{"query":{"boat":{"__args":{"id":{"__declare":{"type":"ID!"}}},"name":true,"pin":true}}}';
    const { stdout } = await plainql('print --format --ignore-fields pin', json);
    expect(stdout).toBe('query ($id: ID!) {\n  boat(id: $id) {\n    name\n  }\n}\n');
  });

  test('does not go with --pretty', async () => {
    expect(await plainql('print --format --pretty', '{"a":true}')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not both'),
    });
  });
});
