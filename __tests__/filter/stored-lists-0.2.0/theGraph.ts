// Written by "plainql lists". Run it again when the schema changes.
import { theGraph as $theGraph, type List as $List } from "plainql/filter";

const $fields1 = { id: "Bytes!", volume: "BigInt!", symbols: { array: "String!", required: true } } as const;
const $fields2 = { id: "Bytes!", volume: "BigInt!", symbols: { array: "String!", required: true }, twin: { one: $fields1 }, owner: { one: $fields1, required: true }, peers: { many: $fields1 } } as const;

const $source1 = { orderBy: { enum: ["id", "volume", "twin__id"] }, orderDirection: { enum: ["asc", "desc"] }, first: "Int", skip: "Int" };
const $source2 = { and: { list: "Filter" }, or: { list: "Filter" } };
const $source3 = { _contains: { list: "String" }, _not_contains: { list: "String" } };
const $source4 = { id: { filter: { "": "Scalar", _not: "Scalar" } }, volume: { filter: { "": "Scalar", _gt: "Scalar" } }, symbols: { filter: $source3 } };
const $source5 = { name: "Pool", logic: $source2, columns: $source4, relations: {}, key: "id" };
const $source6 = { "": "String", _not: "String", _in: { list: "String" } };
const $source7 = { id: { filter: $source6 }, volume: {}, symbols: {} };
const $source8 = { name: "Pool", logic: {}, columns: $source7, relations: {} };
const $source9 = { name: "Pool", logic: {}, columns: { id: {}, volume: {}, symbols: {} }, relations: {} };
const $source10 = { twin: { filter: { _: "Filter" }, table: $source5 }, owner: { filter: $source6, table: $source8 }, peers: { args: { first: 1000 }, table: $source9 } };
const $source11 = { name: "Pool", logic: $source2, columns: $source4, relations: $source10, key: "id" };
const $source12 = { name: "pools", filter: "where", args: $source1, otherArgs: [], requiredArgs: [], rows: [], table: $source11, uniqueKey: ["id"] };

export const pools: $List<typeof $fields2> = /* @__PURE__ */ (() => ({
  dialect: { ...$theGraph, source: $source12 },
  fields: $fields2,
  source: $source12,
}))();
