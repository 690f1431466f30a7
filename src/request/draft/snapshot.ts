import type { Reading } from '../../walk/Cursor';
import { prototypeOf } from '../../walk/objects';

/**
 * The query as a pass has read it: a copy that holds what each getter and `toJSON` gave, so that a second pass runs
 * none of them again. An object that stands in several places is copied for each.
 */
export function snapshot(query: object, last?: Reading | null): object {
  const readings: Reading[] = [];
  for (let reading = last; reading; reading = reading.previous) readings.push(reading);
  if (readings.every(isStored)) return query;
  const top = { query };
  const copies = new Map<Reading['frame'], object>();
  /** Where each value was last read, which is where the copy of it belongs. */
  const places = new Map<unknown, [owner: object, key: string | number]>([[query, [top, 'query']]]);
  for (const { frame, key, value } of readings.reverse()) {
    let copy = copies.get(frame);
    if (!copy) {
      copy = shallowCopy(frame.value);
      copies.set(frame, copy);
      const place = places.get(frame.value);
      if (place) store(...place, copy);
    }
    store(copy, key, value);
    places.set(value, [copy, key]);
  }
  return top.query;
}

function isStored({ frame, key, value }: Reading): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(frame.value, key);
  return !!descriptor && !descriptor.get && descriptor.value === value;
}

/** Copies an object without running its getters. The copy can be changed, even if the object is frozen. */
function shallowCopy(object: object): object {
  if (Array.isArray(object)) return object.slice() as unknown[];
  const descriptors = Object.getOwnPropertyDescriptors(object);
  for (const descriptor of Object.values(descriptors)) descriptor.configurable = true;
  return Object.create(prototypeOf(object), descriptors) as object;
}

function store(owner: object, key: string | number, value: unknown): void {
  Object.defineProperty(owner, key, { value, enumerable: true, configurable: true });
}
