/** An object as callers give it: nothing is known of its values until they are checked. */
export type RawObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is RawObject {
  return typeof value === 'object' && value !== null;
}

/** The built-in kind of a value, such as `Date` or `Set`. Unlike `instanceof`, it works across realms. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Whether an object's keys are its content. They are not for a Map, a Promise, a Blob and the like. */
export function isRecord(value: unknown): value is RawObject {
  return value?.constructor === Object || classOf(value) === 'Object';
}

export function isDate(value: unknown): value is Date {
  return classOf(value) === 'Date';
}

export function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

export function hasOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** The value of an own key. What is inherited, such as `constructor`, is no data. */
export function ownValue(object: unknown, key: string): unknown {
  return isObject(object) && hasOwn(object, key) ? object[key] : undefined;
}

/** Sets a key as ordinary data, even if it is `__proto__`. */
export function setKey(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Like `in`, but it never looks at Object.prototype, which anyone can pollute. */
export function hasKey(object: object, key: string): boolean {
  if (hasOwn(object, key)) return true;
  const prototype = prototypeOf(object);
  // Each realm has an Object.prototype of its own, so it is known by what it holds.
  return !!prototype && !hasOwn(prototype, 'isPrototypeOf') && hasKey(prototype, key);
}
