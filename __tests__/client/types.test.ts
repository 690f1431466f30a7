import { run } from '../support/processes';

test.each([
  ['a browser', '--lib es2022,dom'],
  ['Node', '--lib es2022 --types node'],
])(
  'the types hold in %s',
  (_, flags) => {
    const common = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022';
    const args = `node_modules/typescript/bin/tsc ${common} ${flags} __tests__/client/types.mts`.split(' ');
    expect(run(process.execPath, args)).toBe('');
  },
  240_000,
);
