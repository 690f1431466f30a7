import { printParseErrorCode, visit } from 'jsonc-parser';
import { Fault } from '../Fault';
import { placeAt, type Input } from './Input';

/** The library's own limits. */
export const MAX_DEPTH = 256;
export const MAX_VALUES = 5_000_000;

const SYNTAX_ERRORS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'Expected a key in double quotes. JSON allows no comma after the last entry.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected ":".',
  CommaExpected: 'Expected ",".',
  CloseBraceExpected: 'Expected "}".',
  CloseBracketExpected: 'Expected "]".',
  EndOfFileExpected: 'Expected the end of the input. Give one JSON value.',
  InvalidCommentToken: 'JSON has no comments. Remove it.',
  UnexpectedEndOfString: 'This string does not end on its line. Close it, or write the line break as \\n.',
  UnexpectedEndOfNumber: 'This number is cut short.',
  InvalidUnicode: 'This string has a \\u without four hexadecimal digits.',
  InvalidEscapeCharacter: 'This string has an unknown escape. Write a backslash as \\\\.',
  InvalidCharacter: 'This string has a tab or another control character. Write it as an escape.',
};

interface Open {
  readonly value: Record<string, unknown> | unknown[];
  /** It lies under `__args` or `__directives`, where a number is printed. Elsewhere only its truth counts. */
  readonly isPrinted: boolean;
  key?: string;
}

/**
 * Parses JSON and loses nothing, where `JSON.parse` would drop a repeated key and round a number. The first is refused,
 * and the second becomes the plain data of its digits. A config is edited by hand, so it may have comments and last
 * commas. It has no such plain data.
 */
export function parseJson(input: Input, { isConfig = false } = {}): unknown {
  const root: unknown[] = [];
  const open: Open[] = [{ value: root, isPrinted: false }];
  let values = 0;

  function refuse(offset: number, message: string): never {
    throw new Fault(placeAt(input, offset), message);
  }

  function add(item: unknown, offset: number): void {
    if (++values > MAX_VALUES)
      refuse(offset, `The input passes the limit of ${MAX_VALUES.toLocaleString('en')} values. Split it.`);
    const { value, key } = open.at(-1)!;
    if (Array.isArray(value)) value.push(item);
    else if (key !== '__proto__') value[key!] = item;
    else Object.defineProperty(value, key, { value: item, enumerable: true, writable: true });
  }

  function begin(value: Open['value'], offset: number): void {
    // This guards the stack. The library counts exactly, without the levels that markers and escapes add.
    if (open.length > 4 * MAX_DEPTH)
      refuse(offset, `The input nests deeper than the limit of ${MAX_DEPTH} levels. Split it.`);
    add(value, offset);
    const { isPrinted, key } = open.at(-1)!;
    open.push({ value, isPrinted: isPrinted || key === '__args' || key === '__directives' });
  }

  visit(
    withShortBlanks(input.text),
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(key, offset) {
        const object = open.at(-1)!;
        if (Object.hasOwn(object.value, key))
          refuse(
            offset,
            `Duplicate key ${JSON.stringify(key)}. Keep one${isConfig ? '' : ', or give one an alias'}.`,
          );
        object.key = key;
      },
      onLiteralValue(value: unknown, offset, length) {
        const text = input.text.slice(offset, offset + length);
        if (typeof value !== 'number' || isExact(value, text)) return add(value, offset);
        if (isConfig) refuse(offset, 'This number would be rounded. Write it as a string.');
        const { isPrinted, key } = open.at(-1)!;
        add(key === '__enum' ? text : !isPrinted || { __enum: text }, offset);
      },
      onError(code, offset, length) {
        const found = JSON.stringify(input.text.slice(offset, offset + Math.min(length, 40)));
        refuse(offset, `Invalid JSON: ${SYNTAX_ERRORS[printParseErrorCode(code)] ?? `Unexpected ${found}.`}`);
      },
    },
    { disallowComments: !isConfig, allowTrailingComma: isConfig },
  );
  return root[0];
}

/** The same JSON at the same offsets. The scanner needs 32 bytes for each blank in a run, so long runs are broken. */
export function withShortBlanks(text: string): string {
  if (!/(?<![ \t])[ \t]{4096}/.test(text)) return text;
  let isInString = false;
  return text.replace(/\\.|"|[ \t]{1,4096}/g, (found) => {
    if (found === '"') isInString = !isInString;
    return found.length === 4096 && !isInString ? found.slice(1) + '\n' : found;
  });
}

/** Whether a number prints as the value that was written, and an integer as an integer. */
function isExact(value: number, text: string): boolean {
  if (!/[.e]/i.test(text)) return Number.isSafeInteger(value);
  return significantDigits(text) === significantDigits(String(value));
}

function significantDigits(text: string): string | undefined {
  return /[1-9](\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ''))?.[0];
}
