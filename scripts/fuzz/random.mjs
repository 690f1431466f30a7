import { createHash } from 'node:crypto';

/** Random choices that a seed repeats. */
export function randomFrom(seed) {
  let bytes = Buffer.alloc(0);
  let at = 0;
  let blocks = 0;

  function below(limit) {
    if (at === bytes.length) {
      bytes = createHash('shake128', { outputLength: 4096 }).update(`${seed} ${blocks++}`).digest();
      at = 0;
    }
    return bytes.readUInt32LE((at += 4) - 4) % limit;
  }

  return { below, pick: (list) => list[below(list.length)] };
}
