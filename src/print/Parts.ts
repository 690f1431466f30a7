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
  /** The start of a long list of fields. */
  setAside: string;
  /** The first field brings the opening brace along. */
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
    setAside: '',
    fields: '',
    fragments: '',
  };
}
