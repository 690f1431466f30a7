import { classOf, isObject, type RawObject } from '../walk/objects';

/** Whether a value is a `Blob` or a `File`. It goes by shape, since those of libraries share no class or tag. */
export function isFile(value: unknown): value is RawObject & Blob {
  return (
    isObject(value) &&
    typeof value.slice === 'function' &&
    typeof value.size === 'number' &&
    typeof value.type === 'string'
  );
}

/** The `files` of an `<input>`, which stand for an array. */
export function isFileList(value: unknown): value is RawObject & FileList {
  return classOf(value) === 'FileList';
}

/** What `fs.createReadStream` gives, and other clients upload. Its keys are its inner state, not its content. */
export function isNodeStream(value: RawObject): boolean {
  return typeof value.pipe === 'function' && typeof value._read === 'function';
}
