// Written by "plainql lists". Run it again when the schema changes.
import { hasura as $hasura, type List as $List } from "plainql/filter";

const $fields1 = { id: "UUID!", name: "String!", crew: "Int", hull: "BigInt", masts: "Int", email: "Citext", mood: "ID", log: "Opaque", built: "DateTime", price: "Opaque", tags: { array: "String!" }, remote: "String", port: { one: { code: "String!", name: "String" } }, berths: { many: { pier: "Int!", number: "Int!" } } } as const;
const $fields2 = { pier: "Int!", number: "Int!" } as const;

const $source1 = ["asc", "asc_nulls_first", "asc_nulls_last", "desc", "desc_nulls_first", "desc_nulls_last"];
const $source2 = { code: { enum: $source1 }, name: { enum: $source1 } };
const $source3 = { id: { enum: $source1 }, name: { enum: $source1 }, crew: { enum: $source1 }, log: { enum: $source1 }, tags: { enum: $source1 }, port: { keys: $source2 } };
const $source4 = { order_by: { list: { keys: $source3 } }, limit: "Int", offset: "Int" };
const $source5 = { _and: { list: "Filter" }, _or: { list: "Filter" }, _not: "Filter" };
const $source6 = { _eq: "Scalar", _neq: "Scalar", _lt: "Scalar", _lte: "Scalar", _gt: "Scalar", _gte: "Scalar", _in: { list: "Scalar" }, _nin: { list: "Scalar" }, _is_null: "Boolean" };
const $source7 = { _eq: "String", _neq: "String", _lt: "String", _lte: "String", _gt: "String", _gte: "String", _in: { list: "String" }, _nin: { list: "String" }, _is_null: "Boolean", _like: "String", _ilike: "String" };
const $source8 = { _eq: "Int", _neq: "Int", _lt: "Int", _lte: "Int", _gt: "Int", _gte: "Int", _in: { list: "Int" }, _nin: { list: "Int" }, _is_null: "Boolean" };
const $source9 = { filter: { "": { keys: $source6 } }, bits: 64 };
const $source10 = { filter: { "": { keys: $source6 } }, bits: 16 };
const $source11 = { _eq: "Scalar", _neq: "Scalar", _lt: "Scalar", _lte: "Scalar", _gt: "Scalar", _gte: "Scalar", _in: { list: "Scalar" }, _nin: { list: "Scalar" }, _is_null: "Boolean", _like: "Scalar", _ilike: "Scalar" };
const $source12 = { _eq: "Json", _neq: "Json", _lt: "Json", _lte: "Json", _gt: "Json", _gte: "Json", _in: { list: "Json" }, _nin: { list: "Json" }, _is_null: "Boolean" };
const $source13 = { filter: { "": { keys: $source12 } }, isUnsortable: true };
const $source14 = { _contains: { list: "String" }, _eq: { list: "String" }, _is_null: "Boolean" };
const $source15 = { id: { filter: { "": { keys: $source6 } } }, name: { filter: { "": { keys: $source7 } } }, crew: { filter: { "": { keys: $source8 } } }, hull: $source9, masts: $source10, email: { filter: { "": { keys: $source11 } } }, mood: { filter: { "": { keys: $source6 } } }, log: $source13, built: { filter: { "": { keys: $source6 } } }, price: { filter: { "": { keys: $source6 } } }, tags: { filter: { "": { keys: $source14 } } }, remote: {} };
const $source16 = { code: { filter: { "": { keys: $source7 } } }, name: { filter: { "": { keys: $source7 } } } };
const $source17 = { name: "ports", logic: $source5, columns: $source16, relations: {}, key: "code" };
const $source18 = { pier: { filter: { "": { keys: $source8 } } }, number: { filter: { "": { keys: $source8 } } } };
const $source19 = { name: "berths", logic: $source5, columns: $source18, relations: {}, key: "pier" };
const $source20 = { port: { filter: { "": "Filter" }, table: $source17 }, berths: { filter: { "": "Filter" }, table: $source19 } };
const $source21 = { name: "boats", logic: $source5, columns: $source15, relations: $source20, key: "id" };
const $source22 = { name: "boats_aggregate", filter: ["where"], otherArgs: [] };
const $source23 = { at: ["aggregate", "count"], counter: $source22 };
const $source24 = { name: "boats", filter: "where", args: $source4, otherArgs: [], requiredArgs: [], rows: [], table: $source21, uniqueKey: ["id"], total: $source23 };
const $source25 = { pier: { enum: $source1 }, number: { enum: $source1 } };
const $source26 = { order_by: { list: { keys: $source25 } }, limit: "Int", offset: "Int" };
const $source27 = { name: "berths", filter: "where", args: $source26, otherArgs: [], requiredArgs: [], rows: [], table: $source19, uniqueKey: ["pier", "number"] };

export const boats: $List<typeof $fields1> = /* @__PURE__ */ (() => ({
  dialect: { ...$hasura, source: $source24 },
  fields: $fields1,
  source: $source24,
}))();

export const berths: $List<typeof $fields2> = /* @__PURE__ */ (() => ({
  dialect: { ...$hasura, source: $source27 },
  fields: $fields2,
  source: $source27,
}))();
