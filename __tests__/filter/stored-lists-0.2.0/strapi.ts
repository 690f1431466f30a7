// Written by "plainql lists". Run it again when the schema changes.
import { strapi as $strapi, type List as $List } from "plainql/filter";

const $fields1 = { id: "Int!" as "Int!" & { "~text": true }, name: "String", rig: { enum: ["ketch", "sloop"] } } as const;
const $fields2 = { id: "Int!" as "Int!" & { "~text": true }, name: "String", rig: { enum: ["ketch", "sloop"] }, tender: { one: $fields1 }, escorts: { many: $fields1 } } as const;

const $source1 = { pagination: { keys: { start: "Int", limit: "Int" } }, sort: { list: "String" } };
const $source2 = { and: { list: "Filter" }, or: { list: "Filter" }, not: "Filter" };
const $source3 = { eq: "ID", ne: "ID", contains: "ID", containsi: "ID", null: "Boolean", notNull: "Boolean" };
const $source4 = { filter: { "": { keys: $source3 } }, comesAsText: true };
const $source5 = { eq: "String", ne: "String", contains: "String", containsi: "String", null: "Boolean", notNull: "Boolean" };
const $source6 = { filter: { "": { keys: $source5 } }, under: "attributes" };
const $source7 = { name: "BoatEntity", logic: $source2, columns: { id: $source4, name: $source6, rig: $source6 }, relations: {}, key: "id" };
const $source8 = { filter: { "": "Filter" }, under: "attributes", rows: ["data"], table: $source7 };
const $source9 = { id: { isUnsortable: true, comesAsText: true }, name: { under: "attributes", isUnsortable: true }, rig: { under: "attributes", isUnsortable: true } };
const $source10 = { name: "BoatEntity", logic: {}, columns: $source9, relations: {} };
const $source11 = { under: "attributes", rows: ["data"], args: { pagination: { limit: -1 } }, isUnsortable: true, table: $source10 };
const $source12 = { name: "BoatEntity", logic: $source2, columns: { id: $source4, name: $source6, rig: $source6 }, relations: { tender: $source8, escorts: $source11 }, key: "id" };
const $source13 = { name: "boats", filter: "filters", args: $source1, otherArgs: [], requiredArgs: [], rows: ["data"], table: $source12, uniqueKey: ["id"], total: { at: ["meta", "pagination", "total"] }, variant: "version4" };

export const boats: $List<typeof $fields2> = /* @__PURE__ */ (() => ({
  dialect: { ...$strapi, source: $source13 },
  fields: $fields2,
  source: $source13,
}))();
