import { isFile } from '../notation/files';
import { hasFile } from '../request/hasFile';
import { QueryError, type Path } from '../walk/QueryError';
import type { Payload } from './encode';

/**
 * Follows https://github.com/jaydenseric/graphql-multipart-request-spec. `{ variables: { photo } }` becomes
 *
 *     operations   {"variables":{"photo":null}}
 *     map          {"0":["variables.photo"]}
 *     0            the photo
 */
export function toForm(payload: Payload): FormData {
  const places = new Map<Blob, string[]>();

  function withoutFiles(value: unknown, path: Path): unknown {
    if (!hasFile(value)) return value;
    if (isFile(value)) {
      if (path.some((key) => String(key).includes('.')))
        throw new QueryError('INVALID_VALUE', 'No file can be sent under a key with a dot. Rename it.', path);
      places.set(value, [...(places.get(value) ?? []), path.join('.')]);
      return null;
    }
    if (Array.isArray(value)) return value.map((item, index) => withoutFiles(item, [...path, index]));
    const entries = Object.entries(value as object);
    return Object.fromEntries(entries.map(([key, item]) => [key, withoutFiles(item, [...path, key])]));
  }

  const form = new FormData();
  const variables = withoutFiles(payload.variables, ['variables']);
  form.append('operations', JSON.stringify({ ...payload, variables }));
  form.append('map', JSON.stringify({ ...[...places.values()] }));
  [...places].forEach(([file, [place = '']], index) => {
    try {
      // Without a name, `append` would take a file that it does not know for the text "[object Object]".
      form.append(String(index), file, (file as Partial<File>).name || 'blob');
    } catch {
      const message = "FormData does not take this library's file. Copy its bytes into a new File.";
      throw new QueryError('INVALID_VALUE', message, place.split('.'));
    }
  });
  return form;
}
