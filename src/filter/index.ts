export type { Dialect } from './server/Dialect';
export { declared } from './dialects/declared/declared';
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
export type { Fields } from './meaning/fields';
export type { Filter, Operator, Rule, Sort, View } from './meaning/format';
export { allRows } from './list/allRows';
export { columnsOf, type ListColumn } from './list/columnsOf';
export type { List } from './list/List';
export type { ListPage } from './list/pageQuery';
export { restrict } from './list/restrict';
export { toJsonSchema } from './list/jsonSchema/toJsonSchema';
export { search } from './list/search';
export { toListQuery } from './list/toListQuery';
export { matches } from './meaning/matches';
export { fromAgGrid, type AgGridRequest } from './ui/agGrid/fromAgGrid';
export { toAgGridColumns, type AgGridColumn } from './ui/agGrid/toAgGridColumns';
export { fromDataGrid, type DataGridModels } from './ui/dataGrid/fromDataGrid';
export { toDataGridColumns, type DataGridColumn } from './ui/dataGrid/toDataGridColumns';
export { fromHasuraConfig, type HasuraConfig } from './ui/hasuraConfig/fromHasuraConfig';
export {
  fromQueryBuilder,
  type QueryBuilderGroup,
  type QueryBuilderRule,
} from './ui/queryBuilder/fromQueryBuilder';
export { toQueryBuilderFields, type QueryBuilderField } from './ui/queryBuilder/toQueryBuilderFields';
export { fromTanStackTable, type TanStackTableState } from './ui/tanStackTable/fromTanStackTable';
export type { Source as ListSource } from './server/Source';
export { toArgs } from './list/toArgs';
