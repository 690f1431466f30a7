// Random views in the saved format, and rows to try them on. `draw.fields` has the fields that they are about.
import { drawJunk } from './scalars.mjs';

const STATUS = ['OPEN', 'PAID', 'SENT'];
const tag = { id: 'ID!', label: 'String' };
const item = { id: 'ID!', sku: 'String', count: 'Int!', tags: { many: tag }, tag: { one: tag } };

/** The fields that go with a dialect when there is no schema. */
export const FIELDS = {
  id: 'ID!',
  title: 'String!',
  note: 'String',
  line1: 'Int',
  total: 'Float',
  serial: 'BigInt',
  price: 'Decimal',
  isPaid: 'Boolean',
  dueOn: 'Date',
  createdAt: 'DateTime',
  status: { enum: STATUS },
  stage: { enum: STATUS, required: true },
  token: 'UUID',
  hash: 'Bytes',
  email: 'Citext',
  details: 'Opaque',
  labels: { array: 'String' },
  sizes: { array: 'Int', required: true },
  stages: { array: { enum: STATUS } },
  customer: { one: { id: 'ID!', name: 'String', age: 'Int!', tags: { many: tag } } },
  owner: { one: tag, required: true },
  items: { many: item },
};

const TEXTS = [
  ['a', 'Rope', 'rope', 'b'],
  ['', '50%', 'a_b\\', 'É', ' a ', '😀', 'a,b', 'a\0', 'a\nb', 'null', '$NOW', 'ann@sea.org'],
];

/** By type: usual values, then odd ones, some of which are refused. */
const VALUES = {
  ID: [
    ['1', 2, 'a'],
    ['', 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', 1.5],
  ],
  UUID: [
    ['a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', '00000000-0000-0000-0000-000000000000'],
    ['A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', 'a0eebc99', ''],
  ],
  Bytes: [
    ['0xab', '0x00ff'],
    ['0xAB', 'ab', '0xa', ''],
  ],
  String: TEXTS,
  Citext: TEXTS,
  Opaque: [[{ gift: true }], ['a']],
  Int: [
    [0, 1, 5, '42'],
    [-3, ' 4 ', 2147483647, 40000, 2.5, 9999999999, '12abc'],
  ],
  Float: [
    [0, 1.5, 5, '4.5'],
    [-0, ' 4.5 ', 1e21, 0.1 + 0.2, '1e-7', '1,5'],
  ],
  BigInt: [
    [1, '5', 7n],
    ['9007199254740993', -(10n ** 18n), 2n ** 63n, 2.5],
  ],
  Decimal: [
    [1.5, '1.10', 5],
    ['0.1000000000000000000001', 7n, '-0', '1e3'],
  ],
  Boolean: [
    [true, false],
    ['true', 'false'],
  ],
  Date: [
    ['2026-03-04', '2026-03-29'],
    ['2026-03-04T23:30:00Z', new Date(1772667000000), '2026-02-30', 'today', 'today-7d', 'today+1m'],
  ],
  DateTime: [
    ['2026-03-04T12:00:00Z', '2026-03-04', '2026-03-29'],
    [
      '2026-03-04T12:00:00.123456+02:00',
      '2026-03-29T02:30',
      new Date(1772667000000),
      'today-1w',
      'now',
      'now-24h',
    ],
  ],
};

const EQUALITY = ['eq', 'ne', 'in', 'notIn', 'isNull'];
const ORDER = ['lt', 'lte', 'gt', 'gte', 'between'];
const TEXT = ['contains', 'startsWith', 'endsWith'];
const ARRAY = ['hasAny', 'hasAll'];

const CURSORS = [
  'abc',
  btoa('["primary_key_asc",[7]]'),
  btoa('arrayconnection:6'),
  btoa('{"type":"keyset","fields":[{"field":"id","value":7}]}'),
];

export function drawCursor(draw) {
  return draw.pick(CURSORS);
}

/** A value for a column, which is `{ type }`, with `values` if it is an enum. */
export function drawScalar(draw, { type, values }) {
  if (draw.isFault()) return drawJunk(draw);
  return draw.pick(values ?? VALUES[type][draw.isOdd() ? 1 : 0]);
}

function columnOf(entry) {
  if (entry.array) return { ...columnOf(entry.array), isArray: true };
  return entry.enum ? { type: 'Enum', values: entry.enum } : { type: entry.replace('!', '') };
}

/** A field and its entry. A table that has none gives a name that it lacks. */
function drawEntry(draw, fields) {
  const entries = Object.entries(fields);
  return entries.length ? draw.pick(entries) : ['nothing', 'String'];
}

/** A column, perhaps behind relations: `{ field, type, values, isArray }`. */
export function drawColumn(draw, fields = draw.fields) {
  if (draw.isFault()) return { field: draw.pick(['nothing', 'title.a', '', 'constructor']), type: 'String' };
  const [name, entry] = drawEntry(draw, fields);
  const related = entry.one ?? entry.many;
  if (!related) return { field: name, ...columnOf(entry) };
  const column = drawColumn(draw, related);
  return { ...column, field: `${name}.${column.field}` };
}

export function drawPaths(draw) {
  return [...new Set(draw.listOf(() => drawColumn(draw).field, 1, draw.size + 2))];
}

export function drawFilter(draw, fields = draw.fields, level = 0) {
  if (draw.isFault()) return drawJunk(draw);
  if (level >= draw.size || draw.chance(40)) return drawRule(draw, fields, level);
  const drawInner = () => drawFilter(draw, fields, level + 1);
  const kind = draw.pick(['and', 'or', 'not']);
  return { [kind]: kind === 'not' ? drawInner() : draw.listOf(drawInner, draw.isOdd() ? 0 : 1, 2) };
}

function drawRule(draw, fields, level) {
  const [name, entry] = drawEntry(draw, fields);
  if (entry.many && draw.chance(60)) {
    const op = draw.pick(['some', 'every', 'none']);
    return { field: name, op, value: drawFilter(draw, entry.many, level + 1) };
  }
  if (entry.one && draw.chance(30)) return { field: name, op: 'isNull', value: draw.chance(50) };

  const column = drawColumn(draw, { [name]: entry });
  const { field } = column;
  const op = draw.pick(draw.isFault() ? [...ORDER, ...TEXT, ...ARRAY] : operatorsOf(column));
  const drawOne = () => drawScalar(draw, column);
  if (op === 'isNull') return { field, op, ...draw.someOf(60, { value: () => draw.chance(50) }) };
  if (op === 'between') return { field, op, value: [drawOne(), drawOne()] };
  const mayIgnoreCase = isText(column) && !ORDER.includes(op);
  const value = ['in', 'notIn', ...ARRAY].includes(op) ? draw.listOf(drawOne) : drawOne();
  return { field, op, value, ...draw.someOf(mayIgnoreCase ? 40 : 0, { ignoreCase: () => draw.chance(85) }) };
}

function isText({ type, isArray }) {
  return !isArray && (type === 'String' || type === 'Citext');
}

function operatorsOf(column) {
  if (column.type === 'Opaque') return ['isNull'];
  if (column.isArray) return [...ARRAY, ...ARRAY, 'isNull'];
  if (isText(column)) return [...EQUALITY, ...ORDER, ...TEXT, ...TEXT];
  return ['ID', 'UUID', 'Bytes', 'Boolean', 'Enum'].includes(column.type)
    ? EQUALITY
    : [...EQUALITY, ...ORDER];
}

export function drawSortField(draw) {
  if (draw.chance(25)) return drawColumn(draw).field;
  const own = Object.entries(draw.fields).filter(([, entry]) => typeof entry === 'string' || entry.enum);
  return drawEntry(draw, Object.fromEntries(own))[0];
}

export function drawView(draw) {
  const drawKey = () => ({
    field: drawSortField(draw),
    direction: draw.isFault() ? 'up' : draw.pick(['asc', 'desc']),
    ...draw.someOf(15, { nulls: () => draw.pick(['first', 'last']) }),
  });
  const drawCount = (usual) =>
    draw.pick(draw.isFault() ? [-1, 1.5, '5', 5000] : draw.isOdd() ? [0, 1, 100] : usual);
  const drawStart = () => (draw.chance(12) ? { after: drawCursor(draw) } : { offset: drawCount([0, 6, 7]) });
  return {
    ...draw.someOf(75, { filter: () => drawFilter(draw) }),
    ...draw.someOf(40, {
      sort: () => draw.listOf(drawKey, draw.isOdd() ? 0 : 1, 1),
      page: () => ({
        ...draw.someOf(85, { limit: () => drawCount([2, 3, 25]) }),
        ...(draw.chance(60) && drawStart()),
      }),
    }),
  };
}

export function drawFilterOptions(draw) {
  return {
    now: new Date(Date.UTC(2026, draw.below(12), draw.below(31), 23)),
    ...draw.someOf(40, {
      timeZone: () => (draw.isFault() ? 'Atlantis' : draw.pick(['Europe/Paris', 'America/St_Johns', 'UTC'])),
    }),
    ...draw.someOf(1, { maxRules: () => 2, maxDepth: () => 4, maxPageSize: () => draw.pick([20, Infinity]) }),
  };
}

/** A row, with its related rows down to `depth` relations. */
export function drawRow(draw, fields = draw.fields, depth = 2) {
  const drawCell = (entry) => {
    if (entry.many) return depth ? draw.listOf(() => drawRow(draw, entry.many, depth - 1), 0, 2) : [];
    if (!(entry.required || String(entry).endsWith('!')) && draw.chance(25)) return null;
    if (entry.one) return depth ? drawRow(draw, entry.one, depth - 1) : null;
    const { type, values = VALUES[type][0], isArray } = columnOf(entry);
    return isArray ? draw.listOf(() => draw.pick(values)) : draw.pick(values);
  };
  return Object.fromEntries(Object.entries(fields).map(([name, entry]) => [name, drawCell(entry)]));
}
