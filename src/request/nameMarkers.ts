import type { Variable } from '../notation/variable';
import type { Definition } from '../tree/types';
import type { Usage } from '../tree/usage';
import { QueryError, type Path } from '../walk/QueryError';
import { freeNames } from './freeNames';

/** Gives each `variable` marker its name. Names depend on places alone, never on values, so the text stays the same. */
export function nameMarkers(
  { markers, variables }: Pick<Usage, 'markers' | 'variables'>,
  declared: Definition['variables'],
): Map<Variable, string> {
  const names = new Map<Variable, string>();
  if (!markers.size) return names;
  /** The type of each variable that a marker has declared. */
  const types = new Map<string, string>();
  const typeOf = (name: string): string | undefined => types.get(name) ?? declared?.get(name);
  const freeName = freeNames((name) => typeOf(name) !== undefined || variables.has(name));

  // Names that were asked for come first. A marker that waits for its value shares the variable of its name.
  markers.forEach((path, marker) => {
    const { name = '', type } = marker;
    const takenAs = typeOf(name);
    const getsItsName = name !== '' && (takenAs === undefined || !('value' in marker));
    // Under a suffix, the value that is supplied for this name would never reach it.
    if (getsItsName && (takenAs ?? type) !== type)
      throw new QueryError('CONFLICT', `$${name} has two different types. Rename one.`, path);
    if (getsItsName) types.set(name, type);
    // Every marker gets its entry here, so that they stay in their order of use.
    names.set(marker, getsItsName ? name : '');
  });
  markers.forEach((path, marker) => {
    if (names.get(marker)) return;
    const name = freeName(marker.name ?? lastKey(path));
    types.set(name, marker.type);
    names.set(marker, name);
  });
  return names;
}

function lastKey(path: Path): string {
  return path.filter((key) => typeof key === 'string').pop() as string;
}
