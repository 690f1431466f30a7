import { isFile } from '../notation/files';
import { hasOwn, isObject } from '../walk/objects';

/** Whether there is a file anywhere in the checked values of variables. */
export function hasFile(json: unknown): boolean {
  if (!isObject(json)) return false;
  if (Array.isArray(json)) return json.some(hasFile);
  if (isFile(json)) return true;
  for (const key in json) if (isObject(json[key]) && hasOwn(json, key) && hasFile(json[key])) return true;
  return false;
}
