// The functions of plainql/filter.
import { drawFilter, drawFilterOptions, drawRow, drawView, FIELDS } from './filters.mjs';
import { drawAgGridRequest, drawDataGridModels, drawHasuraConfig, drawRuleGroup } from './models.mjs';

const DIALECTS = ['hasura', 'keystone', 'pgGraphql', 'postgraphile', 'prisma', 'strapi', 'theGraph'];

// The options leave `fields` out until the call, which keeps reports short.
const withFields = (options) => ({ ...options, fields: FIELDS });

const dialectPart = (dialect) => ({
  draw: (draw) => [drawView(draw), { ...drawFilterOptions(draw), dialect }],
  run(library, view, options) {
    const __args = library.toArgs(view, { ...withFields(options), dialect: library[dialect] });
    return [library.jsonToGraphQLQuery({ query: { orders: { __args, id: true } } }), __args];
  },
});

const readerPart = (name, drawModel, drawOwnOptions) => ({
  draw: (draw) => [drawModel(draw), { ...drawFilterOptions(draw), ...drawOwnOptions(draw) }],
  run: (library, model, options) => library[name](model, withFields(options)),
});

export const filterParts = {
  ...Object.fromEntries(DIALECTS.map((dialect) => [dialect, dialectPart(dialect)])),
  matches: {
    draw: (draw) => [drawFilter(draw), draw.listOf(() => drawRow(draw), 1, 3), drawFilterOptions(draw)],
    run: (library, filter, rows, options) =>
      rows.map((row) => library.matches(filter, row, withFields(options))),
  },
  fromQueryBuilder: readerPart('fromQueryBuilder', drawRuleGroup, (draw) =>
    draw.someOf(30, { parseNumbers: () => true }),
  ),
  fromDataGrid: readerPart('fromDataGrid', drawDataGridModels, (draw) =>
    draw.someOf(30, {
      quickFilterFields: () => ['title', 'total'],
      columns: () => [{ field: 'createdAt', type: 'dateTime' }],
    }),
  ),
  fromAgGrid: readerPart('fromAgGrid', drawAgGridRequest, (draw) => {
    const on = () => true;
    const filterParams = draw.someOf(25, {
      caseSensitive: on,
      inRangeInclusive: on,
      includeBlanksInEquals: on,
      includeBlanksInRange: on,
      wholeDays: on,
    });
    return { now: new Date(Date.UTC(2026, draw.below(12), draw.below(31), 23)), filterParams };
  }),
  fromHasuraConfig: {
    draw: (draw) => [drawHasuraConfig(draw)],
    run(library, config) {
      const query = library.fromHasuraConfig(config);
      return [library.jsonToGraphQLQuery(query), query];
    },
  },
};
