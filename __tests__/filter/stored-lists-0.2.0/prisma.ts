// Written by "plainql lists". Run it again when the schema changes.
import { prisma as $prisma, type List as $List } from "plainql/filter";

const $fields1 = { num: "Int!", title: "String!", note: "String", total: "Float", quantity: "Int!", paid: "Boolean", status: { enum: ["OPEN", "PAID", "VOID"] }, placedAt: "DateTime", dueOn: "DateTime", serial: "BigInt", price: "Decimal", token: "UUID", tags: { array: "String!", required: true }, sizes: { array: "Int!", required: true }, details: "Opaque", customerNum: "Int" } as const;
const $fields2 = { num: "Int!", name: "String", age: "Int", email: "String", _count: { one: { orders: "Int!" } }, orders: { many: $fields1 } } as const;

const $source1 = { sort: { enum: ["asc", "desc"] }, nulls: { enum: ["first", "last"] } };
const $source2 = { num: { enum: ["asc", "desc"] }, name: { keys: $source1, required: ["sort"] }, age: { keys: $source1, required: ["sort"] }, email: { keys: $source1, required: ["sort"] }, orders: { keys: { _count: { enum: ["asc", "desc"] } } } };
const $source3 = { orderBy: { list: { keys: $source2 } }, take: "Int", skip: "Int" };
const $source4 = { AND: { list: "Filter" }, OR: { list: "Filter" }, NOT: { list: "Filter" } };
const $source5 = { equals: "Int", in: { list: "Int" }, notIn: { list: "Int" }, lt: "Int", lte: "Int", gt: "Int", gte: "Int" };
const $source6 = { equals: "Int", in: { list: "Int" }, notIn: { list: "Int" }, lt: "Int", lte: "Int", gt: "Int", gte: "Int", not: { keys: $source5 } };
const $source7 = { equals: "String", in: { list: "String" }, notIn: { list: "String" }, lt: "String", lte: "String", gt: "String", gte: "String", contains: "String", startsWith: "String", endsWith: "String" };
const $source8 = { equals: "String", in: { list: "String" }, notIn: { list: "String" }, lt: "String", lte: "String", gt: "String", gte: "String", contains: "String", startsWith: "String", endsWith: "String", mode: { enum: ["default", "insensitive"] }, not: { keys: $source7 } };
const $source9 = { num: { filter: { "": { keys: $source6 } } }, name: { filter: { "": { keys: $source8 } } }, age: { filter: { "": { keys: $source6 } } }, email: { filter: { "": { keys: $source8 } } } };
const $source10 = { name: "CustomerCount", logic: {}, columns: { orders: {} }, relations: {} };
const $source11 = { every: "Filter", some: "Filter", none: "Filter" };
const $source12 = { equals: "Float", in: { list: "Float" }, notIn: { list: "Float" }, lt: "Float", lte: "Float", gt: "Float", gte: "Float" };
const $source13 = { equals: "Float", in: { list: "Float" }, notIn: { list: "Float" }, lt: "Float", lte: "Float", gt: "Float", gte: "Float", not: { keys: $source12 } };
const $source14 = { equals: "Boolean", not: { keys: { equals: "Boolean" } } };
const $source15 = { equals: { enum: ["OPEN", "PAID", "VOID"] }, in: { list: { enum: ["OPEN", "PAID", "VOID"] } }, notIn: { list: { enum: ["OPEN", "PAID", "VOID"] } } };
const $source16 = { equals: { enum: ["OPEN", "PAID", "VOID"] }, in: { list: { enum: ["OPEN", "PAID", "VOID"] } }, notIn: { list: { enum: ["OPEN", "PAID", "VOID"] } }, not: { keys: $source15 } };
const $source17 = { equals: "Scalar", in: { list: "Scalar" }, notIn: { list: "Scalar" }, lt: "Scalar", lte: "Scalar", gt: "Scalar", gte: "Scalar" };
const $source18 = { equals: "Scalar", in: { list: "Scalar" }, notIn: { list: "Scalar" }, lt: "Scalar", lte: "Scalar", gt: "Scalar", gte: "Scalar", not: { keys: $source17 } };
const $source19 = { filter: { "": { keys: $source18 } }, bits: 64 };
const $source20 = { equals: "String", in: { list: "String" }, notIn: { list: "String" }, lt: "String", lte: "String", gt: "String", gte: "String" };
const $source21 = { equals: "String", in: { list: "String" }, notIn: { list: "String" }, lt: "String", lte: "String", gt: "String", gte: "String", mode: { enum: ["default", "insensitive"] }, not: { keys: $source20 } };
const $source22 = { equals: { list: "String" }, has: "String", hasEvery: { list: "String" }, hasSome: { list: "String" }, isEmpty: "Boolean" };
const $source23 = { equals: { list: "Int" }, has: "Int", hasEvery: { list: "Int" }, hasSome: { list: "Int" }, isEmpty: "Boolean" };
const $source24 = { equals: "Json", path: { list: "String" }, string_contains: "String", string_starts_with: "String", string_ends_with: "String", array_contains: "Json", array_starts_with: "Json", array_ends_with: "Json", lt: "Json", lte: "Json", gt: "Json", gte: "Json", not: "Json" };
const $source25 = { filter: { "": { keys: $source24 } }, isUnsortable: true };
const $source26 = { num: { filter: { "": { keys: $source6 } } }, title: { filter: { "": { keys: $source8 } } }, note: { filter: { "": { keys: $source8 } } }, total: { filter: { "": { keys: $source13 } } }, quantity: { filter: { "": { keys: $source6 } } }, paid: { filter: { "": { keys: $source14 } } }, status: { filter: { "": { keys: $source16 } } }, placedAt: { filter: { "": { keys: $source18 } } }, dueOn: { filter: { "": { keys: $source18 } } }, serial: $source19, price: { filter: { "": { keys: $source18 } } }, token: { filter: { "": { keys: $source21 } } }, tags: { filter: { "": { keys: $source22 } } }, sizes: { filter: { "": { keys: $source23 } } }, details: $source25, customerNum: { filter: { "": { keys: $source6 } } } };
const $source27 = { name: "Order", logic: $source4, columns: $source26, relations: {}, key: "num" };
const $source28 = { filter: { "": { keys: $source11 } }, table: $source27 };
const $source29 = { _count: { table: $source10 }, orders: $source28 };
const $source30 = { name: "Customer", logic: $source4, columns: $source9, relations: $source29, key: "num" };
const $source31 = { name: "aggregateCustomer", filter: ["where"], otherArgs: ["cursor"] };
const $source32 = { name: "customers", filter: "where", args: $source3, otherArgs: ["cursor", "distinct"], requiredArgs: [], rows: [], table: $source30, uniqueKey: ["num"], total: { at: ["_count", "_all"], counter: $source31 } };

export const customers: $List<typeof $fields2> = /* @__PURE__ */ (() => ({
  dialect: { ...$prisma, source: $source32 },
  fields: $fields2,
  source: $source32,
}))();
