import { VariableType } from '../markers';
import { walk } from '../walk';

// Most queries need nothing but the variables that their arguments name. Noting those during the read spares
// `toRequest` a second pass.

export function reference(name: string): VariableType {
  walk.references?.add(name);
  return new VariableType(name);
}

/** The query has a spread, a `variable` marker or a branch that disappears, so only a second pass can tell what it needs. */
export function noteMore(): undefined {
  walk.references = undefined;
}
