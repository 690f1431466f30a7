import { isFile } from '../../notation/files';
import { isVariable } from '../../notation/isVariable';
import { VariableType } from '../../notation/markers';
import type {
  ArgumentSyntax,
  DefinitionSyntax,
  KeySyntax,
  SelectionSyntax,
  ValueSyntax,
} from '../../notation/syntax';
import { applyToJSON } from '../../notation/values';
import type { Variable } from '../../notation/variable';
import type { Parts } from '../../print/Parts';
import type { Listener } from '../../print/Printer';
import { readDefinitionKey, readSelectionKey } from '../../tree/readKey';
import type { Definition } from '../../tree/types';
import type { Cursor } from '../../walk/Cursor';
import { isRecord, type RawObject } from '../../walk/objects';
import type { Path } from '../../walk/QueryError';

/** Until a marker has its name, this character and its index in `markers` stand for it. A printed string escapes it. */
export const PLACEHOLDER = '\0';

/** The keys that a tree spells as they are. */
const PLAIN_KEY = /^(?:\w+|(\w+): (?!\1$)\w+|(?:query|mutation|subscription) \w+)$/;

/** What the printer has met on its way through a query object. */
export class Notes implements Listener {
  /** The parts of the operation's text. */
  operation: Parts | undefined = undefined;
  /** What the operation's key says, if it is more than a keyword. */
  operationKey: Pick<Definition, 'type' | 'name'> | undefined = undefined;
  readonly declared = new Map<string, string>();
  /** The variables that are referred to. The paths of their uses are not kept. */
  readonly used = new Map<string, undefined>();
  /** Each use of a `variable` marker. */
  readonly markers: { readonly marker: Variable; readonly path: Path }[] = [];
  /** Whether there was something that only a tree can judge. */
  needsTree = false;
  /** Whether a tree may spell or order something differently. That counts only if the query must be changed. */
  mayBeRespelt = false;

  private isMarkerNext = false;
  private lastNode: RawObject | undefined = undefined;
  private lastArgs = '';

  constructor(private readonly cursor: Cursor) {}

  /** What an object with a `toJSON` stands for. */
  resolve(value: unknown, key: string | number): unknown {
    const { cursor, markers } = this;
    if (!isVariable(value)) return cursor.note(applyToJSON(cursor, value, key));
    markers.push({ marker: value, path: cursor.path() });
    this.isMarkerNext = true;
    return new VariableType('marker');
  }

  onObject(node: RawObject, parts: Parts): void {
    const { role, name } = parts;
    this.lastNode = node;
    this.lastArgs = parts.args;
    // An object that disappears takes along the variables that were noted in it.
    if (!parts.fields && !parts.fragments && (parts.isBranch || !(name || parts.args || parts.directives)))
      this.needsTree = true;
    if (role === 'definition') {
      this.operation = parts;
      if (!isRecord(node) || '__args' in node) this.needsTree = true;
    } else if (role === 'fragment' || (role === 'field' && name && name === `: ${this.cursor.frame?.key}`)) {
      this.mayBeRespelt = true;
    }
  }

  onKeyForm(key: string, syntax?: KeySyntax<unknown>, isDefinition?: boolean): void {
    if (!syntax || (syntax.start === '...' && syntax.name)) {
      this.needsTree = true;
      return;
    }
    if (isDefinition) {
      const definition = readDefinitionKey(this.cursor, key, syntax as DefinitionSyntax);
      definition.variables?.forEach((type, name) => this.onDeclaration(name, type));
      this.operationKey = definition;
    }
    if (PLAIN_KEY.test(key)) return;
    this.mayBeRespelt = true;
    // To a tree, an `__args` that prints nothing may still not fit the key.
    if (this.lastNode && !this.lastArgs && '__args' in this.lastNode) this.needsTree = true;
    if (!isDefinition) {
      // This refuses what the printer lets pass, such as an argument that is given twice.
      readSelectionKey(this.cursor, syntax as SelectionSyntax);
      this.noteArguments(syntax.args as readonly ArgumentSyntax[]);
    }
    for (const { args } of syntax.directives) this.noteArguments(args);
  }

  onDeclaration(name: string, type: string): void {
    this.declared.set(name, type);
  }

  printToken(text: string): string {
    if (this.isMarkerNext) {
      this.isMarkerNext = false;
      return PLACEHOLDER + (this.markers.length - 1);
    }
    this.noteValue(text);
    return text;
  }

  onInstance(value: RawObject): void {
    if (isFile(value)) this.needsTree = true;
  }

  private noteArguments(args: readonly ArgumentSyntax[]): void {
    for (const { value } of args) this.noteValue(value);
  }

  private noteValue(value: ValueSyntax): void {
    if (Array.isArray(value)) for (const item of value) this.noteValue(item);
    else if (typeof value !== 'string') this.noteArguments(value.args);
    else if (value[0] === '$') this.used.set(value.slice(1), undefined);
  }
}
