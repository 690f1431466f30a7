import { checkName } from '../notation/checkText';
import { isVariable } from '../notation/isVariable';
import { markerKind } from '../notation/markers';
import { expectRecord } from '../notation/nodes';
import { strictOptions } from '../notation/options';
import { withHiddenKeys } from '../notation/reservedKeys';
import { variable } from '../notation/variable';
import { readValue } from '../tree/readValue';
import { walkUnder } from '../walk/Cursor';
import { ownValue } from '../walk/objects';

/**
 * Makes a mutation in Relay's convention, for `toRequest`: one `input` variable, whose type is named after the field,
 * and a `clientMutationId` that is sent and selected. It is made up unless the input has one.
 *
 * @example
 * toRequest(relayMutation('createPost', { title: 'Ahoy' }, { post: { id: true } })).query;
 * // mutation CreatePost ($input: CreatePostInput!) { createPost (input: $input) { post { id } clientMutationId } }
 */
export function relayMutation(name: string, input: object, selection: object = {}): Record<string, unknown> {
  const field = walkUnder('name', {}, (cursor) => checkName(cursor, strictOptions(), name));
  const values = walkUnder('input', {}, (cursor) => {
    const value = expectRecord(
      cursor,
      readValue(cursor, strictOptions(), input, 'input', (_, file) => file),
    );
    return isVariable(value) || markerKind(value)
      ? cursor.fail('INVALID_VALUE', 'A marker cannot be the input. Give its values.')
      : value;
  });
  const payload = walkUnder('selection', {}, (cursor) => withHiddenKeys(expectRecord(cursor, selection)));
  const title = field[0]!.toUpperCase() + field.slice(1);
  const clientMutationId =
    values.clientMutationId ?? Date.now().toString(36) + Math.random().toString(36).slice(1);
  const __args = {
    ...(ownValue(payload, '__args') as object),
    input: variable(`${title}Input!`, { ...values, clientMutationId }),
  };
  return { mutation: { __name: title, [field]: { ...payload, __args, clientMutationId: true } } };
}
