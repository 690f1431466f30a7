import { parseArgs } from 'node:util';
import type { Option } from './commands';
import { UsageError } from './Fault';

interface Arguments {
  files: string[];
  options: Record<string, unknown>;
}

/** Reads what follows a command's name. */
export function readArguments(args: string[], known: Readonly<Record<string, Option>>): Arguments {
  const options = Object.fromEntries(
    Object.entries<Option>({ ...known, help: { short: 'h', help: '' } }).map(
      ([name, { value, ...rest }]) => [name, { ...rest, type: value ? 'string' : 'boolean' }] as const,
    ),
  );
  // Node's strict mode would let a second -o replace the first, and words its errors for programmers.
  const { positionals, values, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const names = Object.keys(known).map((option) => `--${option}`);
      throw new UsageError(`${rawName} is not an option here. The options are ${names.join(', ')}.`);
    }
    const { type, multiple } = options[name]!;
    if (type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (value === undefined || (!value && !multiple) || (!inlineValue && /^-./.test(value))) {
      throw new UsageError(`${rawName} needs a value, as in ${rawName} ${known[name]!.value}.`);
    } else if (seen.has(name) && !multiple) {
      throw new UsageError(`${rawName} is given twice. Give it once.`);
    }
    seen.add(name);
  }
  return { files: positionals, options: values };
}
