import old from 'json-to-graphql-query';

const VARIABLE = Symbol.for('plainql.variable');
const MARKER = Symbol.for('plainql.marker');

/**
 * Writes a value much as its source would, with all that a program can depend on: the order of keys, holes,
 * `undefined`, the kinds of markers, and which `variable` markers are one and the same. Equal text is an equal result.
 */
export function show(root) {
  return showWith(root, true);
}

/** The same for a result, which may hold the caller's own objects. It shows what they mean, not how they are made. */
export function showResult(root) {
  return showWith(root, false);
}

function showWith(root, showsClasses) {
  const open = new Set();
  const variables = new Map();

  function write(value) {
    if (typeof value !== 'object' || value === null) return writePrimitive(value);
    if (open.has(value)) return '<cycle>';
    open.add(value);
    const text = writeObject(value);
    open.delete(value);
    return text;
  }

  function writeObject(object) {
    if (Array.isArray(object)) return `[${object.map(write).join(', ')}]`;
    if (object instanceof Date) return `new Date(${object.getTime()})`;
    if (object[MARKER]) return `new ${object[MARKER]}(${write(object.value)})`;
    if (VARIABLE in object) {
      if (!variables.has(object)) variables.set(object, variables.size);
      const parts = ['type', 'name', 'value'].filter((key) => key in object);
      return `variable#${variables.get(object)} ${writeEntries(object, parts)}`;
    }
    if (showsClasses) return prefixOf(object) + writeEntries(object, Object.keys(object));
    if (object instanceof old.EnumType) return `new EnumType(${write(object.value)})`;
    const keys = [];
    for (const key in object) keys.push(key);
    return writeEntries(object, keys);
  }

  function writeEntries(object, keys) {
    const entries = keys.map(
      (key) => `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${write(object[key])}`,
    );
    return `{${entries.join(', ')}}`;
  }

  return write(root);
}

function writePrimitive(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '<function>';
  return Object.is(value, -0) ? '-0' : String(value);
}

function prefixOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return '';
  if (prototype === null) return '<no prototype> ';
  return prototype.constructor === Object
    ? `<inherits ${show(prototype)}> `
    : `${prototype.constructor?.name} `;
}
