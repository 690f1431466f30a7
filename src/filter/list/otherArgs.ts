import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isRecord, ownValue } from '../../walk/objects';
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

export function expectRequiredArgs(
  cursor: Cursor,
  { name, requiredArgs, otherArgs }: Source,
  args: Args,
): void {
  const missing = requiredArgs.find((key) => (ownValue(args, key) ?? null) === null);
  if (missing === undefined) return;
  const advice = otherArgs.includes(missing)
    ? `Give it as { ...list, args: { ${missing}: … } }.`
    : 'Give the view a sort and a page.';
  cursor.fail('INVALID_OPTION', `${name} needs the argument "${missing}". ${advice}`);
}
