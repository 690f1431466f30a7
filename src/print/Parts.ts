import { indent } from './layout';

/** What an object stands for, which decides the reserved keys that it takes. A `fragment` is a fragment object. */
export type Role = 'field' | 'inline' | 'fragment' | 'definition' | 'root';

/** The text of one object. Its keys come in any order, so each adds to its own part. */
export interface Parts {
  readonly role: Role;
  /** The line that its selections stand on. */
  readonly line: string;
  /** Whether it has keys that select, even if all are switched off. */
  isBranch: boolean;
  name: string;
  args: string;
  directives: string;
  /** The opening brace, until the first field takes it along. */
  brace: string;
  /** The start of a long list of fields. */
  setAside: string;
  fields: string;
  fragments: string;
}

export function emptyParts(role: Role, line: string): Parts {
  return {
    role,
    line: role === 'root' ? line : indent(line),
    isBranch: role !== 'field',
    name: '',
    args: '',
    directives: '',
    brace: role === 'root' ? '' : ' {',
    setAside: '',
    fields: '',
    fragments: '',
  };
}
