import type { Failure, Warning } from '../editor/remarks';
import { graphQLToObject, objectToGraphQL } from './convert';
import type { Sample } from './samples';
import { DEFAULTS, type Settings } from './settings';

export type Side = 'object' | 'graphql';

export interface Texts extends Record<Side, string> {
  readonly settings: Settings;
  /** The side that the other follows. The failure and the warnings are about it. */
  readonly source: Side;
  readonly failure?: Failure;
  readonly warnings?: readonly Warning[];
  /** The side that holds what the visitor has typed. */
  readonly typed?: Side;
}

export function fromSample({ object, settings }: Sample): Texts {
  return follow({ object, graphql: '', settings: { ...DEFAULTS, ...settings }, source: 'object' });
}

export function withText(texts: Texts, side: Side, text: string): Texts {
  return follow({ ...texts, [side]: text, source: side, typed: side });
}

export function withSettings(texts: Texts, settings: Settings): Texts {
  // Printing the old object again would overwrite GraphQL that is half typed.
  const source = texts.failure ? texts.source : 'object';
  const next = follow({ ...texts, settings, source });
  return texts.typed === 'graphql' && next.graphql !== texts.graphql ? { ...next, typed: undefined } : next;
}

/** Converts the source into the other side, which keeps its last text if that fails. */
function follow(texts: Texts): Texts {
  const [target, { text, failure, warnings }] =
    texts.source === 'object'
      ? (['graphql', objectToGraphQL(texts.object, texts.settings)] as const)
      : (['object', graphQLToObject(texts.graphql)] as const);
  return { ...texts, [target]: text ?? texts[target], failure, warnings };
}
