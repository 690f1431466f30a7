import { getNamedType, getNullableType, isRequiredArgument, isScalarType } from 'graphql';
import { wordsOf } from '../../../filter/server/Source';
import type { Keys, PageSigns } from '../../../filter/server/Structure';
import { isRowType, type RowType, type SchemaField } from '../rows';
import { withoutAbsent } from '../withoutAbsent';

// Finds what an object that holds a page of rows says about them. Names are compared as `wordsOf` gives them.

/** A scalar beside the rows, or in an object such as `pageInfo`. */
export interface PagePart {
  readonly at: Keys;
  readonly words: string;
  readonly scalar: string;
  readonly field: SchemaField;
}

const INFO =
  /^(page|paging|pagination|paginator)?(info|meta|metadata)$|^(paging|pagination|paginator|pagedata|cursor)$/;
const FLAGS = ['hasnextpage', 'hasnext', 'hasmore', 'hasmorepages', 'hasmoreitems', 'hasmoreresults'];
const TOKENS = ['nexttoken', 'nextpagetoken', 'nextcursor', 'continuationtoken'];
const NEXT_PAGES = ['nextpage', 'next'];
const CURSORS = ['endcursor', 'aftercursor', 'cursor', 'after'];
const TOTALS = [
  'totalcount',
  'totalitems',
  'totalresults',
  'totalrecords',
  'totalelements',
  'totaldocs',
  'total',
];

/** What the description of a total says where it is none to rely on. */
const INEXACT = /approximat|estimat|not guaranteed|inaccurate|capped|at most|up to \d|maximum of/i;

/** `at` are the keys to the page, with which those of its parts then start. */
export function pageParts(page: RowType, at: Keys = []): PagePart[] {
  const fields = Object.values(page.getFields()).filter(({ args }) => !args.some(isRequiredArgument));
  const infos = fields.flatMap(({ name, type }) => {
    const info = getNullableType(type);
    return isRowType(info) && isInfoName(name)
      ? scalarsOf(Object.values(info.getFields()), [...at, name])
      : [];
  });
  return [...scalarsOf(fields, at), ...infos];
}

export function isInfoName(name: string): boolean {
  return INFO.test(wordsOf(name));
}

export function findSigns(page: RowType, at: Keys = []): PageSigns {
  const parts = pageParts(page, at);
  const isText = ({ scalar }: PagePart): boolean => !/^(boolean|int|float)$/i.test(scalar);
  const hasNextPage = partNamed(parts, FLAGS, ({ scalar }) => scalar === 'Boolean');
  const token = partNamed(parts, TOKENS, isText);
  // A `next` that is never null says something else at the end.
  const nextPage = partNamed(parts, NEXT_PAGES, ({ field }) => getNullableType(field.type) === field.type);
  return withoutAbsent({
    hasNextPage,
    next: hasNextPage ? undefined : (token ?? nextPage),
    endCursor: token ?? partNamed(parts, CURSORS, isText) ?? cursorOfEdges(page, at),
  });
}

/** A total that leaves no doubt. A `count` may be that of the page, or stop at a limit, and so has to be declared. */
export function findSureTotal(page: RowType, at: Keys = []): Keys | undefined {
  return partNamed(
    pageParts(page, at),
    TOTALS,
    ({ scalar, words, field }) =>
      // A `total` that is a Float may well be a price.
      (isWholeNumber(scalar) || (scalar === 'Float' && words !== 'total')) &&
      !field.args.length &&
      !INEXACT.test(field.description ?? ''),
  );
}

export function isWholeNumber(scalar: string): boolean {
  return /int(eger)?\d*$|^long$/i.test(scalar);
}

function scalarsOf(fields: readonly SchemaField[], under: Keys): PagePart[] {
  return fields.flatMap((field) => {
    const type = getNullableType(field.type);
    if (!isScalarType(type) || field.args.some(isRequiredArgument)) return [];
    return [{ at: [...under, field.name], words: wordsOf(field.name), scalar: type.name, field }];
  });
}

/** The earlier name goes first. */
function partNamed(
  parts: readonly PagePart[],
  names: readonly string[],
  fits: (part: PagePart) => boolean,
): Keys | undefined {
  return names.flatMap((name) => parts.filter((part) => part.words === name && fits(part)))[0]?.at;
}

function cursorOfEdges(page: RowType, at: Keys): Keys | undefined {
  const edge = getNamedType(page.getFields().edges?.type);
  return isRowType(edge) && 'cursor' in edge.getFields() ? [...at, 'edges', 'cursor'] : undefined;
}
