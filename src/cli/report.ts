import { Fault } from './Fault';

const MAX_LENGTH = 1000;

/** Writes an error to standard error, one line a fault. */
export function report(error: unknown): void {
  process.stderr.write([...new Set(linesOf(error))].join(''));
}

/** Writes faults that do not stop the command. */
export function warn(faults: readonly Fault[]): void {
  if (!faults.length) return;
  report(new AggregateError(faults.map(({ place, message }) => new Fault(place, `Warning: ${message}`))));
}

function linesOf(error: unknown): string[] {
  if (error instanceof AggregateError) return error.errors.flatMap(linesOf);
  const place = error instanceof Fault ? error.place : 'plainql';
  return [`${printable(place)}: ${printable(error instanceof Error ? error.message : String(error))}\n`];
}

/** Messages quote files and servers, whose text must not steer the terminal or forge a line. */
export function printable(text: string): string {
  const half = MAX_LENGTH / 2;
  return (text.length > MAX_LENGTH ? `${text.slice(0, half)}...${text.slice(-half)}` : text).replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu,
    (character) => {
      const code = character.codePointAt(0)!.toString(16);
      return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`;
    },
  );
}
