export type { Dialect } from './dialect';
export { directus } from './dialects/directus';
export { hasura } from './dialects/hasura';
export { keystone } from './dialects/keystone';
export { nestjsQuery } from './dialects/nestjsQuery';
export { payload } from './dialects/payload';
export { pgGraphql } from './dialects/pgGraphql';
export { postgraphile } from './dialects/postgraphile';
export { prisma } from './dialects/prisma';
export { like } from './dialects/spellings';
export { strapi } from './dialects/strapi';
export { subsquid } from './dialects/subsquid';
export { theGraph } from './dialects/theGraph';
export type { Fields } from './fields';
export type { Filter, Operator, Rule, Sort, View } from './format';
export { columnsOf, type ListColumn } from './lists/columnsOf';
export type { List } from './lists/List';
export { search } from './lists/search';
export { toListQuery, type ListPage } from './lists/toListQuery';
export { matches } from './matches';
export { fromAgGrid, type AgGridRequest } from './readers/agGrid/fromAgGrid';
export { toAgGridColumns, type AgGridColumn } from './readers/agGrid/toAgGridColumns';
export { fromDataGrid, type DataGridModels } from './readers/dataGrid/fromDataGrid';
export { toDataGridColumns, type DataGridColumn } from './readers/dataGrid/toDataGridColumns';
export { fromHasuraConfig, type HasuraConfig } from './readers/hasuraConfig/fromHasuraConfig';
export {
  fromQueryBuilder,
  type QueryBuilderGroup,
  type QueryBuilderRule,
} from './readers/queryBuilder/fromQueryBuilder';
export { toQueryBuilderFields, type QueryBuilderField } from './readers/queryBuilder/toQueryBuilderFields';
export { fromTanStackTable, type TanStackTableState } from './readers/tanStackTable/fromTanStackTable';
export type { Source as ListSource } from './source';
export { toArgs } from './toArgs';
