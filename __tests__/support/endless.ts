import { pipeline, Readable, type Writable } from 'node:stream';

/** Writes spaces until the reader leaves, which is no fault here. */
export function writeWithoutEnd(target: Writable) {
  const chunk = Buffer.alloc(2 ** 20, ' ');
  const source = new Readable({ read: () => source.push(chunk) });
  pipeline(source, target, () => {});
}
