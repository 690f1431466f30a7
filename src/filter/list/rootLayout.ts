import { describe } from '../../walk/describe';
import { isRecord, ownValue } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { joinNames } from '../meaning/fields';
import type { Args } from '../server/Dialect';
import type { Source } from '../server/Source';
import type { PageSigns } from '../server/Structure';
import { joinArgs } from '../write/joinArgs';
import type { GivenArgs, Layout } from './Layout';
import { nodeAt } from './selection';

/** The layout of a root field whose filter, sort and page have arguments of their own. */
export function rootLayout(source: Source, { args, parentArgs }: GivenArgs): Layout {
  const { name } = source;
  if (source.inputs) refuse(`${name} needs its own dialect. Spread list.dialect to change it.`);
  if (Object.keys(parentArgs ?? {}).length) refuse(`${name} has no parent. Leave parentArgs out.`);
  const otherArgs = readOtherArgs(source, args ?? {});
  return {
    otherArgs,
    ownerAt: [],
    pageAt: [name],
    signs: signsOfPageInfo(source),
    placeField(operation, { filter, sort, page }) {
      const all = { ...otherArgs, ...joinArgs(filter, sort, page) };
      expectRequiredArgs(source, all);
      const field = nodeAt(operation, [name]);
      if (Object.keys(all).length) field.__args = all;
      return field;
    },
    placeCounter: (_, filter) => ({ ...otherArgs, ...filter }),
  };
}

export function signsOfPageInfo({ pageInfo = [], pageInfoAt = ['pageInfo'] }: Source): PageSigns {
  return Object.fromEntries(pageInfo.map((key) => [key, [...pageInfoAt, key]]));
}

export function missingArgument({ requiredArgs }: Source, args: Args): string | undefined {
  return requiredArgs.find((key) => (ownValue(args, key) ?? null) === null);
}

/** Checks the option `args`, which gives the field's arguments that no view stands for. */
function readOtherArgs({ name, otherArgs }: Source, input: unknown): Args {
  if (!isRecord(input)) refuse(`${describe(input)} is not valid for args. Give an object of arguments.`);
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  for (const [key] of given) {
    if (otherArgs.includes(key)) continue;
    const advice = otherArgs.length ? `Use ${joinNames(otherArgs)}.` : 'Leave args out.';
    refuse(`${describe(key)} is not an argument of ${name} beside its filter, sort and page. ${advice}`);
  }
  return Object.fromEntries(given);
}

function expectRequiredArgs(source: Source, args: Args): void {
  const missing = missingArgument(source, args);
  if (missing === undefined) return;
  const advice = source.otherArgs.includes(missing)
    ? `Give it as { ...list, args: { ${missing}: … } }.`
    : 'Give the view a sort and a page.';
  refuse(`${source.name} needs the argument "${missing}". ${advice}`);
}

function refuse(message: string): never {
  throw new QueryError('INVALID_OPTION', message);
}
