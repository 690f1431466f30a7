import * as old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import { refusal } from '../support/refusal';
import cases from './cases.cjs';

const { jsonToGraphQLQuery } = plainql;
const ours = cases(plainql);
const theirs = cases(old);

function printOld(query, options) {
  try {
    return old.jsonToGraphQLQuery(query, options && (Object.isFrozen(options) ? options : { ...options }));
  } catch (error) {
    return error;
  }
}

describe('keeps the bytes of json-to-graphql-query', () => {
  ours.kept.forEach(([name, query, text, options], index) =>
    test(name, () => {
      expect(jsonToGraphQLQuery(query, options)).toBe(text);
      expect(printOld(theirs.kept[index][1], options)).toBe(text);
    }),
  );
});

describe('corrects json-to-graphql-query', () => {
  ours.corrected.forEach(([name, query, text, options], index) =>
    test(name, () => {
      expect(jsonToGraphQLQuery(query, options)).toBe(text);
      expect(printOld(theirs.corrected[index][1], options)).not.toBe(text);
    }),
  );
});

describe('refuses', () => {
  ours.refused.forEach(([name, query, path]) =>
    test(name, () => {
      const error = refusal(() => jsonToGraphQLQuery(query));
      expect(error.path.slice(0, path.length)).toEqual(path);
      expect(error.message).toContain(path.join('.'));
    }),
  );
});
