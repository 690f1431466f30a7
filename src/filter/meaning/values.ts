import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isDate } from '../../walk/objects';
import { joinNames, type Column } from './fields';
import { dayOf, instantsAt, isoOf, readOffset, UTC, type Zone } from './time';

/**
 * A value in its one spelling: BigInt and Decimal as digits, a Date as `YYYY-MM-DD`, and a DateTime as an ISO
 * instant in UTC, or as `YYYY-MM-DD` if it is a whole day.
 */
export type Value = string | number | boolean;

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const ISO =
  /^(?!0000)(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:\.(\d{1,6})0*)?)?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;
const A_DATE = 'a date. Write it like 2026-03-04 or 2026-03-04T12:30:00Z';
/** A scalar that is not known by its name, such as a Postgres domain, counts as an `ID` or as `Opaque`. */
export const ADVICE_ON_SCALARS =
  'If it is a custom scalar that holds something else, give its type in scalars';

type Reader = (value: unknown, zone: Zone, cursor: Cursor) => Value | undefined;

/** For each type: how to read a value, and what to ask for if it cannot be read. */
const TYPES: Record<Column['type'], [Reader, string]> = {
  String: [readText, 'a string'],
  Enum: [readText, 'a string'],
  ID: [(value) => readText(value) ?? readInteger(value), `a string or a whole number. ${ADVICE_ON_SCALARS}`],
  Boolean: [
    (value) => [false, true].find((flag) => textOf(value).toLowerCase() === `${flag}`),
    'true or false',
  ],
  Int: [readInt, 'a whole number of 32 bits. Write it like 1500'],
  Float: [readFloat, 'a number. Write it like 1500.25'],
  BigInt: [readInteger, 'a whole number with all its digits. Write it like "1500"'],
  Decimal: [readDecimal, 'a number with all its digits. Write it like "1500.25"'],
  UUID: [(value) => readText(value)?.trim().toLowerCase(), 'a string'],
  Bytes: [
    (value) =>
      readText(value)
        ?.trim()
        .toLowerCase()
        .replace(/^(0x)?/, '0x'),
    'a string',
  ],
  Opaque: [() => undefined, 'no value. Use isNull'],
  Date: [readDay, A_DATE],
  DateTime: [readTime, A_DATE],
};

/** Reads a value as forms and URLs send it. */
export function readValue(cursor: Cursor, value: unknown, column: Column, zone = UTC): Value {
  return asValue(cursor, value, column, zone) ?? refuseValue(cursor, value, column);
}

/** The same, but `undefined` for a value that the column cannot hold. */
export function asValue(
  cursor: Cursor,
  value: unknown,
  { type, values }: Column,
  zone = UTC,
): Value | undefined {
  const [read] = TYPES[type];
  const result = read(value, zone, cursor);
  return values && !values.includes(result as string) ? undefined : result;
}

/** Reads what a column is compared with. A column of whole numbers can be compared with any number. */
export function readOperand(cursor: Cursor, value: unknown, column: Column, zone = UTC): Value {
  return asOperand(cursor, value, column, zone) ?? refuseValue(cursor, value, column);
}

/** The same, but `undefined` for a value that the column cannot be compared with. */
export function asOperand(cursor: Cursor, value: unknown, column: Column, zone = UTC): Value | undefined {
  if (!isWhole(column)) return asValue(cursor, value, column, zone);
  // No Int is anywhere near a number that has lost digits, so there the loss does not matter.
  const text = column.type === 'Int' && typeof value === 'number' ? String(value) : value;
  const digits = readDecimal(text);
  if (digits === undefined) return undefined;
  const exact = TYPES[column.type][0](digits, zone, cursor);
  return exact ?? (column.type === 'Int' && String(Number(digits)) === digits ? Number(digits) : digits);
}

function refuseValue(cursor: Cursor, value: unknown, { name, type, values }: Column): never {
  const expected = values ? `one of ${joinNames(values)}` : TYPES[type][1];
  const wanted = value === null ? 'a value. Use isNull' : expected;
  cursor.fail('INVALID_VALUE', `${describe(value)} is not valid for ${name}, which takes ${wanted}.`);
}

export function isWhole({ type }: Column): boolean {
  return type === 'Int' || type === 'BigInt';
}

export function isNumeral(text: string): boolean {
  return NUMBER.test(text);
}

/** Whether a value has the form of its type. No row holds a UUID or Bytes of another form. */
export function isWellFormed({ type }: Column, value: Value): boolean {
  if (type === 'UUID') return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(String(value));
  return type !== 'Bytes' || (/^0x[\da-f]*$/.test(String(value)) && String(value).length % 2 === 0);
}

/** Reads a number of rows or pages. */
export function readCount(cursor: Cursor, value: unknown, name: string, least = 0): number {
  const count = readValue(cursor, value, { name, type: 'Int', required: true }) as number;
  if (count < least)
    cursor.fail(
      'INVALID_VALUE',
      `${describe(value)} is not valid for ${name}, which takes ${least} or more.`,
    );
  return count;
}

export function isDay(value: Value): value is string {
  return typeof value === 'string' && !value.includes('T');
}

/** Digits as a whole number and the power of ten that it is multiplied by. */
export function decimalParts(digits: string): [bigint, number] {
  const [, sign = '', whole = '', fraction = '', exponent = 0] = NUMBER.exec(digits) ?? [];
  return [BigInt(sign + whole + fraction), Number(exponent) - fraction.length];
}

function readText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function textOf(value: unknown): string {
  return Object(value) === value ? '' : String(value).trim();
}

function readFloat(value: unknown): number | undefined {
  const number = NUMBER.test(textOf(value)) ? Number(value) : NaN;
  return Number.isFinite(number) ? number + 0 : undefined;
}

function readInt(value: unknown): number | undefined {
  const number = Number(readInteger(value));
  return number >= -(2 ** 31) && number < 2 ** 31 ? number : undefined;
}

function readInteger(value: unknown): string | undefined {
  return /^(-?\d+)(\.0*)?$/.exec(readDecimal(value) ?? '')?.[1];
}

function readDecimal(value: unknown): string | undefined {
  // A number this large has lost digits already.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  const [match, sign, whole = '', fraction, exponent] = NUMBER.exec(textOf(value)) ?? [];
  if (!match) return undefined;
  const digits = (whole.replace(/^0+/, '') || '0') + (fraction ? `.${fraction}` : '');
  return (sign === '-' && /[1-9]/.test(digits) ? '-' : '') + digits + (exponent ? `e${exponent}` : '');
}

function readDay(value: unknown, zone: Zone, cursor: Cursor): string | undefined {
  const time = readTime(value, zone, cursor, true);
  const day = time?.includes('T') ? dayOf(Date.parse(time), zone) : time;
  // In another zone, the last instant of 9999 falls in a year that cannot be written.
  return day !== undefined && ISO.test(day) ? day : undefined;
}

function readTime(value: unknown, zone: Zone, cursor: Cursor, onlyDay?: boolean): string | undefined {
  const text = isDate(value) ? (value.toJSON() as string | null) : textOf(value);
  const [, day, time, seconds = ':00', fraction = '', offset] = ISO.exec(text ?? '') ?? [];
  const clock = `${day}T${time ?? '00:00'}${seconds}`;
  const wall = Date.parse(`${clock}Z`);
  // Date.parse turns the 30th of February into March.
  if (!day || Number.isNaN(wall) || !isoOf(wall).startsWith(clock)) return undefined;
  if (!time || (onlyDay && !offset)) return day;
  const [instant, second] = offset ? [wall - readOffset(offset)] : instantsAt(wall, zone);
  if (instant === undefined || second !== undefined)
    cursor.fail(
      'INVALID_VALUE',
      `${describe(value)} is not one moment in ${zone.name}, whose clocks change then. Add an offset.`,
    );
  const iso = isoOf(instant);
  if (!ISO.test(iso)) return undefined;
  // Databases keep microseconds, which a Date would drop.
  return iso.slice(0, -4) + fraction.replace(/0+$/, '').padEnd(3, '0') + 'Z';
}

/** Whether a value is the text of one, as the `refuse` of a declaration or of a form's input must be. */
export function isRegularExpression(value: unknown): boolean {
  try {
    return typeof value === 'string' && new RegExp(value) instanceof RegExp;
  } catch {
    return false;
  }
}
