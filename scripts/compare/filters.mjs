// Random views in the saved format, and rows to try them on.
import { drawJunk } from './scalars.mjs';

const STATUS = ['OPEN', 'PAID', 'SENT'];
const tag = { id: 'ID!', label: 'String' };
const item = { id: 'ID!', sku: 'String', count: 'Int!', tags: { many: tag }, tag: { one: tag } };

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
  customer: { one: { id: 'ID!', name: 'String', age: 'Int!', tags: { many: tag } } },
  owner: { one: tag, required: true },
  items: { many: item },
};

/** By type: usual values, then odd ones, some of which are refused. */
const VALUES = {
  ID: [
    ['1', 2, 'a'],
    ['', 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', 1.5],
  ],
  String: [
    ['a', 'Rope', 'rope', 'b'],
    ['', '50%', 'a_b\\', 'É', ' a ', '😀', 'a,b'],
  ],
  Int: [
    [0, 1, 5, '42'],
    [-3, ' 4 ', 2147483647, 2.5, 9999999999, '12abc'],
  ],
  Float: [
    [0, 1.5, 5, '4.5'],
    [-0, ' 4.5 ', 1e21, '1e-7', '1,5'],
  ],
  BigInt: [
    [1, '5', 7n],
    ['9007199254740993', -(10n ** 18n), 2.5],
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
    ['2026-03-04T23:30:00Z', new Date(1772667000000), '2026-02-30'],
  ],
  DateTime: [
    ['2026-03-04T12:00:00Z', '2026-03-04', '2026-03-29'],
    ['2026-03-04T12:00:00.123456+02:00', '2026-03-29T02:30', new Date(1772667000000)],
  ],
  Enum: [STATUS, STATUS],
};

const EQUALITY = ['eq', 'ne', 'in', 'notIn', 'isNull'];
const ORDER = ['lt', 'lte', 'gt', 'gte', 'between'];
const TEXT = ['contains', 'startsWith', 'endsWith'];

export function drawScalar(draw, type) {
  if (draw.isFault()) return drawJunk(draw);
  return draw.pick(VALUES[type][draw.isOdd() ? 1 : 0]);
}

function typeOf(entry) {
  return entry.enum ? 'Enum' : entry.replace('!', '');
}

/** A column, perhaps behind relations: `{ field, type }`. */
export function drawColumn(draw, fields = FIELDS) {
  if (draw.isFault()) return { field: draw.pick(['nothing', 'title.a', '', 'constructor']), type: 'String' };
  const [name, entry] = draw.pick(Object.entries(fields));
  const related = entry.one ?? entry.many;
  if (!related) return { field: name, type: typeOf(entry) };
  const { field, type } = drawColumn(draw, related);
  return { field: `${name}.${field}`, type };
}

export function drawFilter(draw, fields = FIELDS, level = 0) {
  if (draw.isFault()) return drawJunk(draw);
  if (level >= draw.size || draw.chance(40)) return drawRule(draw, fields, level);
  const drawInner = () => drawFilter(draw, fields, level + 1);
  const kind = draw.pick(['and', 'or', 'not']);
  return { [kind]: kind === 'not' ? drawInner() : draw.listOf(drawInner, draw.isOdd() ? 0 : 1, 2) };
}

function drawRule(draw, fields, level) {
  const [name, { one, many }] = draw.pick(Object.entries(fields));
  if (many)
    return {
      field: name,
      op: draw.pick(['some', 'every', 'none']),
      value: drawFilter(draw, many, level + 1),
    };
  if (one) return { field: name, op: 'isNull', value: draw.chance(50) };

  const { field, type } = drawColumn(draw, fields);
  const isOrdered = !['ID', 'Boolean', 'Enum'].includes(type) || draw.isFault();
  const op = draw.pick([
    ...EQUALITY,
    ...(isOrdered ? ORDER : []),
    ...(type === 'String' ? [...TEXT, ...TEXT] : []),
  ]);
  const drawOne = () => drawScalar(draw, type);
  if (op === 'isNull') return { field, op, ...draw.someOf(60, { value: () => draw.chance(50) }) };
  if (op === 'between') return { field, op, value: [drawOne(), drawOne()] };
  const mayIgnoreCase = type === 'String' && !ORDER.includes(op);
  const value = op === 'in' || op === 'notIn' ? draw.listOf(drawOne) : drawOne();
  return { field, op, value, ...draw.someOf(mayIgnoreCase ? 40 : 0, { ignoreCase: () => draw.chance(85) }) };
}

export function drawSortField(draw) {
  return draw.pick(
    draw.isOdd()
      ? ['customer.name', 'owner.label', 'items.sku']
      : ['id', 'title', 'note', 'line1', 'createdAt'],
  );
}

export function drawView(draw) {
  const drawKey = () => ({
    field: drawSortField(draw),
    direction: draw.isFault() ? 'up' : draw.pick(['asc', 'desc']),
  });
  const drawCount = () => draw.pick(draw.isFault() ? [-1, 1.5, '5', 5000] : [0, 1, 10, 25, 25, 100]);
  return {
    ...draw.someOf(90, { filter: () => drawFilter(draw) }),
    ...draw.someOf(25, {
      sort: () => draw.listOf(drawKey, 0, 2),
      page: () => draw.someOf(70, { limit: drawCount, offset: drawCount }),
    }),
  };
}

export function drawFilterOptions(draw) {
  return {
    ...draw.someOf(40, {
      timeZone: () => (draw.isFault() ? 'Atlantis' : draw.pick(['Europe/Paris', 'America/St_Johns', 'UTC'])),
    }),
    ...draw.someOf(1, { maxRules: () => 2, maxDepth: () => 4, maxPageSize: () => 20 }),
  };
}

export function drawRow(draw, fields = FIELDS) {
  const drawCell = (entry) => {
    if (entry.many) return draw.listOf(() => drawRow(draw, entry.many), 0, 2);
    if (!(entry.required || String(entry).endsWith('!')) && draw.chance(25)) return null;
    return entry.one ? drawRow(draw, entry.one) : draw.pick(VALUES[typeOf(entry)][0]);
  };
  return Object.fromEntries(Object.entries(fields).map(([name, entry]) => [name, drawCell(entry)]));
}
