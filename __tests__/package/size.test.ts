import { buildSync } from 'esbuild';
import * as filter from 'plainql/filter';
import bundleSize from '../../bench/bundle.cjs';
import manifest from '../../package.json';
import { ROOT } from '../support/processes';

// Sizes are in bytes, minified and gzipped.

const DROP_IN = "export { jsonToGraphQLQuery, EnumType, VariableType } from 'plainql';";
const SEND = "export { send } from 'plainql/client';";

test('there are no runtime dependencies', () => {
  expect(manifest).not.toHaveProperty('dependencies');
});

test('the drop-in import is under 6,500', () => {
  expect(bundleSize(DROP_IN)).toBeLessThan(6500);
});

test('with send, it is under 9,000', () => {
  expect(bundleSize(DROP_IN + SEND)).toBeLessThan(9000);
});

// The aim is 25,000, which docs/performance.md reports as missed. These bounds keep the miss from growing.
test("with toListQuery too, it is under 30,000 with a family's dialect, and under 40,000 with declared", () => {
  const dialects = Object.entries(filter).filter(([, value]) => typeof value === 'object');
  const sizes = dialects.map(([name]) => ({
    name,
    bytes: bundleSize(`${DROP_IN}${SEND}export { toListQuery, ${name} } from 'plainql/filter';`),
  }));
  expect(sizes.length).toBeGreaterThanOrEqual(12);
  expect(sizes.filter(({ name, bytes }) => bytes >= (name === 'declared' ? 40_000 : 30_000))).toEqual([]);
});

test('toDocument brings no family of servers', () => {
  const request = "export { toRequest } from 'plainql';";
  const added = bundleSize(`${request}export { toDocument } from 'plainql/graphql';`) - bundleSize(request);
  expect(added).toBeLessThan(3000);
});

test("a program that reads no grid bundles no grid's reader", () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { matches, toListQuery } from 'plainql/filter'", resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
  });
  // These are operators of TanStack Table, MUI X DataGrid and AG Grid.
  expect(outputFiles[0].text).not.toMatch(/weakEquals|onOrAfter|notBlank/);
});
