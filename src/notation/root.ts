import { DEFINITION_START } from './keyForms';
import { isObject } from '../walk/objects';
import { isReserved } from './reservedKeys';
import { fail, walk } from './walk';

/** Whether a query object is a bare selection, not a document. One selection that is no definition makes it so. */
export function isBareSelection(root: unknown): boolean {
  if (!isObject(root)) fail('INVALID_QUERY', 'query object not specified');
  let isBare: boolean | undefined;
  for (const key in root) {
    if (!{}.hasOwnProperty.call(root, key)) continue;
    isBare ||=
      key !== 'query' &&
      !DEFINITION_START.test(key) &&
      (isReserved(key)
        ? key.endsWith('_on')
        : !(walk.options.ignoreFields && walk.options.ignoreFields.includes(key))) &&
      !!root[key];
  }
  return isBare ?? fail('INVALID_QUERY', 'query object has no data');
}
