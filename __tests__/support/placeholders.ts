// Turns a random query into the objects that a library takes.

const RESERVED = [
  '__args',
  '__aliasFor',
  '__directives',
  '__on',
  '__all_on',
  '__name',
  '__variables',
  '__typeName',
];
export const HOLE = Symbol('hole');

type MarkerClass = new (value: string) => object;

export const MARKER_STYLES: Record<string, (Marker: MarkerClass, value: string) => object> = {
  plain: (Marker, value) => new Marker(value),
  subclass: (Marker, value) => new (class Sub extends Marker {})(value),
  'subclass with a field of its own': (Marker, value) =>
    Object.assign(new (class Sub extends Marker {})(value), { label: 'x' }),
  'subclass of a subclass, with toJSON': (Marker, value) =>
    new (class Inner extends class Outer extends Marker {} {
      toJSON() {
        return 'unused';
      }
    })(value),
  'inheriting from a marker': (Marker, value) => Object.create(new Marker(value)),
};

/** The ways in which an object can have reserved keys beside its fields. */
export const OBJECT_STYLES = {
  inherited: (fields, reserved) => Object.assign(Object.create(reserved), fields),
  'getters of a class': (fields, reserved) => {
    class Selection {}
    for (const key in reserved) Object.defineProperty(Selection.prototype, key, { get: () => reserved[key] });
    return Object.assign(new Selection(), fields);
  },
  'with __args not enumerable': (fields, { __args, ...reserved }) =>
    Object.defineProperty({ ...fields, ...reserved }, '__args', { value: __args }),
  'without a prototype': (fields, reserved) => Object.assign(Object.create(null), fields, reserved),
  'behind a proxy': (fields, reserved) => new Proxy({ ...fields, ...reserved }, {}),
};

export class MarkerPlaceholder {
  constructor(
    readonly kind: 'EnumType' | 'VariableType',
    readonly value: string,
    readonly style: string,
  ) {}
}

export class ObjectPlaceholder {
  constructor(
    readonly object: object,
    readonly style: string,
  ) {}
}

/** Builds a query of plain objects and plain markers, with no gaps in its lists. */
export function withMarkers(value, library) {
  if (value instanceof MarkerPlaceholder) return new library[value.kind](value.value);
  if (value instanceof ObjectPlaceholder) return withMarkers(value.object, library);
  if (!Array.isArray(value)) return mapValues(value, (item) => withMarkers(item, library));
  return value
    .filter((item) => item !== HOLE && item !== undefined)
    .map((item) => withMarkers(item, library));
}

/** Builds it as it was drawn: with subclasses, inherited keys, holes and `undefined` in lists. */
export function withOddObjects(value, library) {
  if (value instanceof MarkerPlaceholder) return MARKER_STYLES[value.style](library[value.kind], value.value);
  if (value instanceof ObjectPlaceholder) {
    const entries = Object.entries(withOddObjects(value.object, library));
    const fields = entries.filter(([key]) => !RESERVED.includes(key));
    const reserved = entries.filter(([key]) => RESERVED.includes(key));
    // 2.3.0 drops an object whose own values are all `false`, even if it inherits a fragment that selects something.
    if (fields.length && fields.every(([, field]) => field === false)) return Object.fromEntries(entries);
    return OBJECT_STYLES[value.style](Object.fromEntries(fields), Object.fromEntries(reserved));
  }
  if (!Array.isArray(value)) return mapValues(value, (item) => withOddObjects(item, library));
  const list = new Array(value.length);
  for (const [index, item] of value.entries()) if (item !== HOLE) list[index] = withOddObjects(item, library);
  return list;
}

function mapValues(value, map) {
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, map(item)]));
}
