import { hasOwn, isRecord } from '../../walk/objects';
import type { Path } from '../../walk/QueryError';
import { group, type Condition, type Group, type Related } from '../meaning/condition';
import type { Args } from '../server/Dialect';
import { unsupported, type Server } from '../server/Server';
import { columnIn } from '../server/Source';
import type { Write } from './write';

/** Where the server has `and`, each object gets one key, which every server reads alike. */
export function writeGroup(server: Server, { kind, parts }: Group, write: Write): Args {
  const joinable = kind === 'and' && !hasJoin(server, kind) ? uniteToOnes(parts) : parts;
  return join(
    server,
    kind,
    joinable.map((part) => write(server, part)),
    pathOf({ kind, parts }),
  );
}

export function join(server: Server, kind: Group['kind'], parts: readonly Args[], path: Path): Args {
  const key = server.dialect[kind];
  if (hasJoin(server, kind))
    return { [key]: parts.flatMap((part) => (isOnly(part, key) ? (part[key] as Args[]) : [part])) };
  const object = kind === 'and' ? inOneObject(server, parts) : undefined;
  return object ?? unsupported(server, `this rule, since its filter has no "${key}"`, path);
}

function hasJoin({ dialect, table }: Server, kind: Group['kind']): boolean {
  return !table || hasOwn(table.logic, dialect[kind]);
}

/** A list under the same key is spliced in. */
function isOnly(part: Args, key: string): boolean {
  return Array.isArray(part[key]) && Object.keys(part).length === 1;
}

/** The keys of one object must all hold, and so must the operators of one column. No key can stand twice, though. */
function inOneObject({ dialect, table }: Server, parts: readonly Args[]): Args | undefined {
  const entries = new Map<string, unknown>();
  for (const [key, value] of parts.flatMap(Object.entries<unknown>)) {
    const earlier = entries.get(key);
    if (earlier === undefined) entries.set(key, value);
    else if (!dialect.hasLoneOperators && columnIn(table, key) && areApart(earlier, value))
      entries.set(key, { ...earlier, ...(value as Args) });
    else return undefined;
  }
  return Object.fromEntries(entries);
}

/** An operator that comes with a second key, such as Prisma's `mode`, would lend that to the others. */
function areApart(earlier: unknown, later: unknown): earlier is Args {
  if (!isRecord(earlier) || !isRecord(later) || 'mode' in earlier || 'mode' in later) return false;
  return Object.keys(later).every((key) => !hasOwn(earlier, key));
}

/** Rules on one to-one are about the same row, so they can stand under one key. */
function uniteToOnes(parts: readonly Condition[]): Condition[] {
  const toOnes = new Map<string, Related>();
  const others: Condition[] = [];
  for (const part of parts) {
    if (
      typeof part !== 'boolean' &&
      part.kind === 'related' &&
      part.relation.type === 'one' &&
      !part.negated
    ) {
      const earlier = toOnes.get(part.relation.name)?.where ?? true;
      toOnes.set(part.relation.name, { ...part, where: group('and', [earlier, part.where]) });
    } else others.push(part);
  }
  return [...others, ...toOnes.values()];
}

/** A group has no place of its own in the input, so its last rule stands for it. */
function pathOf(condition: Condition | undefined): Path {
  if (typeof condition !== 'object') return ['filter'];
  return 'parts' in condition ? pathOf(condition.parts.at(-1)) : condition.path;
}
