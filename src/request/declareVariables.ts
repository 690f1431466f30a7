import type { Variable } from '../notation/variable';
import type { Definition } from '../tree/types';
import type { Usage } from '../tree/usage';
import { QueryError } from '../walk/QueryError';
import { nameMarkers } from './nameMarkers';

export interface Declarations {
  /** The text of each variable's type, default and directives. */
  readonly variables: ReadonlyMap<string, string>;
  /** The markers that declared variables, by the names that they got. */
  readonly markers: ReadonlyMap<string, Variable>;
  /** The name of every marker. Several may share one. */
  readonly names: ReadonlyMap<Variable, string>;
}

/** Declares exactly the variables that are used: first those that were `declared`, and then those of markers. */
export function declareVariables(
  usage: Pick<Usage, 'markers' | 'variables'>,
  declared: Definition['variables'],
): Declarations {
  const names = nameMarkers(usage, declared);
  const markers = new Map<string, Variable>();
  const variables = new Map<string, string>();
  declared?.forEach((type, name) => {
    if (usage.variables.has(name)) variables.set(name, type);
  });
  names.forEach((name, marker) => {
    if (!markers.has(name)) markers.set(name, marker);
    variables.set(name, marker.type);
  });
  usage.variables.forEach((path, name) => {
    if (variables.has(name)) return;
    const message = `$${name} is not declared. Add it to __variables, or use variable().`;
    throw new QueryError('MISSING_VARIABLE', message, path);
  });
  return { variables, markers, names };
}
