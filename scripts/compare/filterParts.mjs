// The functions of plainql/filter that take a dialect with fields. Most are also given lists.
import { DERIVATIONS } from './derived.mjs';
import {
  drawColumn,
  drawFilter,
  drawFilterOptions,
  drawPaths,
  drawRow,
  drawView,
  FIELDS,
} from './filters.mjs';
import {
  drawAgGridRequest,
  drawDataGridModels,
  drawHasuraConfig,
  drawRuleGroup,
  drawTanStackTable,
  drawWords,
} from './models.mjs';
import { DIALECTS } from './Targets.mjs';

const GRID_OPERATORS = 'contains doesNotContain equals startsWith is not after = != > <= isEmpty isAnyOf';
const COLUMN_TYPES = Object.fromEntries(
  ['string', 'number', 'boolean', 'date', 'dateTime', 'singleSelect'].map((type) => [
    type,
    { filterOperators: GRID_OPERATORS.split(' ').map((value) => ({ value })) },
  ]),
);

export function filterParts(targets) {
  /** The input of such a part is a value, its own options and a target. `call` gets the last two as one object. */
  const part = (drawOwn, call, drawTarget = (draw) => targets.drawAny(draw)) => ({
    draw(draw) {
      const target = drawTarget(draw);
      const [value, options] = drawOwn(targets.focus(draw, target));
      return [value, { ...drawFilterOptions(draw), ...options }, target];
    },
    run: (library, value, options, target) =>
      call(library, value, { ...targets.open(library, target), ...options }),
  });
  const argsPart = (drawTarget) => part((draw) => [drawView(draw)], printArgs, drawTarget);
  const readerPart = (name, drawOwn) =>
    part(drawOwn, (library, state, options) => library[name](state, options));
  const makerPart = (name, drawOptions = () => ({})) =>
    part(
      (draw) => [drawRow(draw, draw.fields, 1), { ...drawShown(draw), ...drawOptions(draw) }],
      (library, row, { hasColumnTypes, ...options }) =>
        library[name]({ ...options, ...(hasColumnTypes && { columnTypes: COLUMN_TYPES }) }).map((column) =>
          withCell(column, row),
        ),
    );

  return {
    ...Object.fromEntries(DIALECTS.map((dialect) => [dialect, argsPart(() => ({ dialect }))])),
    derived: argsPart((draw) => ({
      dialect: draw.pick(DIALECTS),
      derived: draw.listOf(() => draw.pick(Object.keys(DERIVATIONS)), 1, 2),
    })),
    toArgs: argsPart((draw) => targets.drawList(draw)),
    matches: {
      draw(draw) {
        const within = { ...draw, fields: FIELDS };
        return [drawFilter(within), draw.listOf(() => drawRow(within), 1, 3), drawFilterOptions(draw)];
      },
      run: (library, filter, rows, options) =>
        rows.map((row) => library.matches(filter, row, { ...options, fields: FIELDS })),
    },
    search: readerPart('search', (draw) => [drawWords(draw).join(' '), drawShown(draw)]),
    columnsOf: part(
      // A list has too many columns to ask about all of them each time.
      (draw) => [undefined, draw.fields === FIELDS ? drawShown(draw) : { paths: drawPaths(draw) }],
      (library, _, options) => library.columnsOf(options),
    ),
    toDataGridColumns: makerPart('toDataGridColumns', (draw) => ({ hasColumnTypes: draw.chance(60) })),
    toAgGridColumns: makerPart('toAgGridColumns'),
    toQueryBuilderFields: makerPart('toQueryBuilderFields'),
    fromQueryBuilder: readerPart('fromQueryBuilder', (draw) => [
      drawRuleGroup(draw),
      draw.someOf(30, { parseNumbers: () => true }),
    ]),
    fromDataGrid: readerPart('fromDataGrid', (draw) => [
      drawDataGridModels(draw),
      draw.someOf(25, {
        paths: () => drawPaths(draw),
        quickFilterFields: () => drawPaths(draw),
        columns: () => draw.listOf(() => drawGridColumn(draw), 1),
      }),
    ]),
    fromAgGrid: readerPart('fromAgGrid', (draw) => {
      const on = () => true;
      const filterParams = draw.someOf(25, {
        caseSensitive: on,
        inRangeInclusive: on,
        includeBlanksInEquals: on,
        includeBlanksInRange: on,
        wholeDays: on,
      });
      return [drawAgGridRequest(draw), { filterParams }];
    }),
    fromTanStackTable: readerPart('fromTanStackTable', drawTanStackTable),
    fromHasuraConfig: {
      draw: (draw) => [drawHasuraConfig(draw)],
      run(library, config) {
        const query = library.fromHasuraConfig(config);
        return [library.jsonToGraphQLQuery(query), query];
      },
    },
  };
}

function printArgs(library, view, options) {
  const __args = library.toArgs(view, options);
  return [library.jsonToGraphQLQuery({ query: { orders: { __args, id: true } } }), __args];
}

function drawShown(draw) {
  return draw.someOf(85, { paths: () => drawPaths(draw) });
}

function drawGridColumn(draw) {
  const { field, type } = drawColumn(draw);
  const gridType = { Date: 'date', DateTime: 'dateTime', Enum: 'singleSelect', Int: 'number' }[type];
  return { field, type: gridType };
}

/** A grid's column, with what its functions make of a row. MUI passes the row second, and AG Grid as `data`. */
function withCell(column, row) {
  const cell = column.valueGetter?.({ data: row }, row);
  const quickFilter = column.getApplyQuickFilterFn?.('0xAB');
  return {
    ...column,
    cell,
    text: column.valueFormatter?.({ data: row }),
    isFound: quickFilter && quickFilter(cell),
  };
}
