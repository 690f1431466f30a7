import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isRecord, ownValue } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { joinNames } from '../meaning/fields';
import type { Args } from '../server/Dialect';
import type { Source } from '../server/Source';

/** Checks the option `args`, which gives the root field's arguments that no view stands for. */
export function readOtherArgs(cursor: Cursor, { name, otherArgs }: Source, input: unknown): Args {
  if (!isRecord(input))
    cursor.fail('INVALID_OPTION', `${describe(input)} is not valid for args. Give an object of arguments.`);
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  for (const [key] of given) {
    if (otherArgs.includes(key)) continue;
    const advice = otherArgs.length ? `Use ${joinNames(otherArgs)}.` : 'Leave args out.';
    cursor.fail(
      'INVALID_OPTION',
      `${describe(key)} is not an argument of ${name} beside its filter, sort and page. ${advice}`,
    );
  }
  return Object.fromEntries(given);
}

export function missingArgument({ requiredArgs }: Source, args: Args): string | undefined {
  return requiredArgs.find((key) => (ownValue(args, key) ?? null) === null);
}

export function expectRequiredArgs(source: Source, args: Args): void {
  const { name, otherArgs } = source;
  const missing = missingArgument(source, args);
  if (missing === undefined) return;
  const advice = otherArgs.includes(missing)
    ? `Give it as { ...list, args: { ${missing}: … } }.`
    : 'Give the view a sort and a page.';
  throw new QueryError('INVALID_OPTION', `${name} needs the argument "${missing}". ${advice}`);
}
