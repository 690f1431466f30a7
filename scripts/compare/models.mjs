// Random models of the filter UIs that the readers take.
import { drawColumn, drawScalar, drawSortField } from './filters.mjs';
import { drawString } from './scalars.mjs';

const KINDS = {
  String: 'text',
  Citext: 'text',
  Int: 'number',
  Float: 'number',
  BigInt: 'number',
  Decimal: 'number',
  Date: 'date',
  DateTime: 'date',
};
const words = (text) => text.split(' ');

/** A column, with an operator for its kind from a table of `{ any, text, number, date, choice }`. */
function drawCondition(draw, operators) {
  const column = drawColumn(draw);
  const kind = KINDS[column.type] ?? 'choice';
  const operator = draw.pick(words(`${operators.any} ${operators[draw.isFault() ? 'text' : kind]}`));
  return {
    ...column,
    kind,
    operator,
    drawOne: () => (draw.isOdd() && draw.chance(20) ? '' : drawScalar(draw, column)),
  };
}

/** What a user types into a search box. */
export function drawWords(draw) {
  const usual = ['rope', 'Rope', '5', '2.5', 'paid', '50%', '0xAB', 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'];
  return draw.listOf(() => (draw.isOdd() ? drawString(draw) : draw.pick(usual)), draw.isOdd() ? 0 : 1, 1);
}

const ORDER = '< > <= >= between notBetween';
const QUERY_BUILDER = {
  any: '= != null notNull in notIn',
  text: 'contains beginsWith endsWith doesNotContain doesNotBeginWith doesNotEndWith <',
  number: ORDER,
  date: ORDER,
  choice: '= ~',
};

export function drawRuleGroup(draw, level = 0) {
  const drawRule = () => {
    const { field, operator, drawOne } = drawCondition(draw, QUERY_BUILDER);
    const isList = /^(in|notIn|between|notBetween)$/.test(operator);
    const value = isList ? draw.listOf(drawOne, 1, 2) : drawOne();
    return {
      field,
      operator,
      value: isList && draw.chance(40) ? value.map(String).join() : value,
      ...draw.someOf(5, { muted: () => true }),
    };
  };
  const drawCombinator = () => draw.pick(['and', 'or', 'and', 'OR', 'xor']);
  const rules = draw.listOf(
    () => (level < 2 && draw.chance(25) ? drawRuleGroup(draw, level + 1) : drawRule()),
    draw.isOdd() ? 0 : 1,
  );
  const not = draw.someOf(25, { not: () => true });
  if (draw.chance(75)) return { combinator: drawCombinator(), rules, ...not };
  return { rules: rules.flatMap((rule) => [drawCombinator(), rule]).slice(1), ...not };
}

const DATA_GRID = {
  any: 'isEmpty isNotEmpty',
  text: 'contains doesNotContain equals doesNotEqual startsWith endsWith isAnyOf',
  number: '= != > >= < <= isAnyOf',
  date: 'is not after onOrAfter before onOrBefore',
  choice: 'is not isAnyOf',
};

export function drawDataGridModels(draw) {
  const drawItem = () => {
    const { field, operator, drawOne } = drawCondition(draw, DATA_GRID);
    return {
      field,
      operator,
      ...draw.someOf(92, { value: () => (operator === 'isAnyOf' ? draw.listOf(drawOne) : drawOne()) }),
    };
  };
  const drawLogic = () => draw.pick(['and', 'or']);
  const quickFilterValues = () => drawWords(draw);
  return {
    filterModel: {
      items: draw.listOf(drawItem),
      ...draw.someOf(30, {
        logicOperator: drawLogic,
        quickFilterValues,
        quickFilterLogicOperator: drawLogic,
      }),
    },
    ...draw.someOf(30, {
      sortModel: () =>
        draw.listOf(() => ({ field: drawSortField(draw), sort: draw.pick(['asc', 'desc', null]) }), 0, 1),
      paginationModel: () => ({ page: draw.below(4), pageSize: draw.pick([25, 100, -1]) }),
    }),
  };
}

const COMPARISONS = 'equals notEqual lessThan lessThanOrEqual greaterThan greaterThanOrEqual inRange';
const AG_GRID = {
  any: 'blank notBlank',
  text: 'equals notEqual contains notContains startsWith endsWith',
  number: COMPARISONS,
  date: `${COMPARISONS} today lastWeek thisQuarter yearToDate last6Months`,
  choice: 'empty',
};

export function drawAgGridRequest(draw) {
  const drawEntry = () => {
    const { field, kind, operator, drawOne } = drawCondition(draw, AG_GRID);
    if (kind === 'choice' || draw.chance(10))
      return [field, { filterType: 'set', values: draw.listOf(() => (draw.chance(15) ? null : drawOne())) }];
    const drawDay = () =>
      draw.pick(['2026-03-04', '2026-03-29 00:00:00', '2026-03-04 00:00:00', '2026-03-04 12:30:00']);
    const drawSimple = () => ({
      filterType: kind,
      type: operator,
      ...(kind === 'date'
        ? { dateFrom: drawDay(), dateTo: drawDay() }
        : { filter: drawOne(), filterTo: drawOne() }),
    });
    const drawCombined = () => ({
      filterType: kind,
      operator: draw.pick(['AND', 'OR']),
      conditions: draw.listOf(drawSimple, 0, 2),
    });
    return [
      field,
      draw.oneOf(drawSimple, drawSimple, drawCombined, () => ({
        filterType: 'multi',
        filterModels: [null, drawSimple()],
      })),
    ];
  };
  const drawAdvanced = () => {
    const { field, kind, operator, drawOne } = drawCondition(draw, AG_GRID);
    return { filterType: kind === 'choice' ? 'text' : kind, colId: field, type: operator, filter: drawOne() };
  };
  const drawJoin = () => ({
    filterType: 'join',
    type: draw.pick(['AND', 'OR']),
    conditions: draw.listOf(drawAdvanced),
  });
  return {
    filterModel: draw.chance(20) ? drawJoin() : Object.fromEntries(draw.listOf(drawEntry)),
    ...(draw.chance(30) && {
      startRow: 100,
      endRow: 200,
      sortModel: [{ colId: drawSortField(draw), sort: draw.pick(['asc', 'desc']) }],
    }),
  };
}

const RANGES = 'between betweenInclusive greaterThan greaterThanOrEqualTo lessThan lessThanOrEqualTo';
const TEXT_FNS =
  'includesString includesStringSensitive equalsString equalsStringSensitive startsWith endsWith';
const TAN_STACK = {
  any: 'auto equals weakEquals arrHas empty notEmpty',
  text: `${TEXT_FNS} arrIncludes`,
  number: `${RANGES} inNumberRange`,
  date: `${RANGES} inDateRange`,
  choice: 'equalsString includesString',
};

/** The state of a TanStack Table, and the options that tell what it means. */
export function drawTanStackTable(draw) {
  const conditions = draw.listOf(() => {
    const { field, isArray, operator, drawOne } = drawCondition(draw, TAN_STACK);
    const filterFn = isArray ? draw.pick(['arrIncludes', 'arrIncludesSome', 'arrIncludesAll']) : operator;
    const isList = /^(arr|between|in\w+Range)/.test(filterFn);
    return { field, filterFn, value: isList ? [drawOne(), drawOne()] : drawOne() };
  });
  const idOf = (field) => field.replaceAll('.', '_');
  const state = {
    columnFilters: conditions.map(({ field, value }) => ({ id: idOf(field), value })),
    ...draw.someOf(30, {
      globalFilter: () => drawWords(draw).join(' '),
      sorting: () => [{ id: idOf(drawSortField(draw)), desc: draw.chance(50) }],
      pagination: () => ({ pageIndex: draw.below(4), pageSize: draw.pick([10, 25, Infinity]) }),
    }),
  };
  const columns = conditions.map(({ field, filterFn }) => ({
    accessorKey: field,
    ...(filterFn !== 'auto' && { filterFn }),
  }));
  const globalFilterFn = () => draw.pick(words(TEXT_FNS));
  return [state, { ...(draw.chance(90) && { columns }), ...draw.someOf(20, { globalFilterFn }) }];
}

export function drawHasuraConfig(draw) {
  const drawTest = () =>
    draw.pick([
      {
        operator: draw.pick(['eq', 'ne', 'gte']),
        value: drawScalar(draw, { type: draw.pick(['Int', 'String', 'Boolean']) }),
      },
      { operator: draw.pick(['in', 'nin']), value: draw.listOf(() => drawScalar(draw, { type: 'ID' })) },
      { operator: 'is_null', value: draw.chance(50) },
      { operator: 'ilike', value: drawString(draw) },
      { operator: 'contains', value: { tags: [drawString(draw)] } },
    ]);
  const drawClause = (level) => ({
    operator: draw.pick(['and', 'or', 'and', 'or', 'not']),
    conditions: draw.listOf(
      () =>
        level < 2 && draw.chance(20)
          ? { clause: drawClause(level + 1) }
          : { field: 'title', ...drawTest(), ...draw.someOf(20, { class: () => 'owner' }) },
      1,
      1,
    ),
  });
  return {
    function: 'orders',
    return: draw.pick([['id', 'title'], { returning: ['id', { owner: ['label'] }] }]),
    ...draw.someOf(70, { where: () => ({ clause: drawClause(0) }) }),
    ...draw.someOf(25, {
      name: () => 'Orders',
      write: () => true,
      orderBy: () => ({ title: 'asc', owner: { label: 'desc_nulls_last' } }),
      distinct: () => draw.pick(['title', ['title', 'id']]),
      offset: () => draw.below(3),
      limit: () => draw.below(3),
      value: () => ({ title: drawString(draw) }),
      objects: () => [{ total: drawScalar(draw, { type: 'Float' }) }],
    }),
  };
}
