import {
  Kind,
  parse,
  visit,
  type ArgumentNode,
  type ASTNode,
  type DirectiveNode,
  type ExecutableDefinitionNode,
  type GraphQLArgument,
  type GraphQLSchema,
  type NamedTypeNode,
  type NameNode,
  type OperationDefinitionNode,
  type OperationTypeNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
  type VariableDefinitionNode,
  type VariableNode,
} from 'graphql';
import { isFile } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { EnumType, markerKind, VariableType } from '../notation/markers';
import { variable, type Variable } from '../notation/variable';
import type { Places } from '../tree/Reader';
import type { Definition, Directive, Selection } from '../tree/types';
import { isObject, type RawObject } from '../walk/objects';
import type { Path } from '../walk/QueryError';
import { argumentOf, entryOf, type Input } from './inputs';
import { childOf, conditionOf, fieldOf, rootOf, type Parent } from './lookUp';
import { parsing } from './readDocument';
import { expandScalars } from './scalars';

export interface ASTBuilder {
  /** The place in the query object of every node so far. */
  readonly paths: ReadonlyMap<ASTNode, Path>;
  /** The nodes that stand for `variable` markers. Their names are still to be given. */
  readonly markers: ReadonlyMap<VariableNode, Variable>;
  readonly definition: (definition: Definition) => ExecutableDefinitionNode;
  readonly declaration: (name: string, type: string, path: Path) => VariableDefinitionNode;
  /** The value of a `variable` marker, as a literal that means the same. */
  readonly value: (value: unknown, type: Input | undefined, path: Path) => ValueNode;
}

/**
 * Builds graphql-js's nodes straight from a tree. Going through text would lose the places, and could not hold what
 * a variable can: an enum value as a string, and keys that are not names.
 */
export function astBuilder(schema: GraphQLSchema, places: Places): ASTBuilder {
  const paths = new Map<ASTNode, Path>();
  const markers = new Map<VariableNode, Variable>();
  const at = <N extends ASTNode>(path: Path, node: N): N => {
    paths.set(node, path);
    return node;
  };
  const name = (value: string, path: Path): NameNode => at(path, { kind: Kind.NAME, value });
  const condition = (typeName: string, path: Path): NamedTypeNode =>
    at([...path, '__typeName'], { kind: Kind.NAMED_TYPE, name: name(typeName, path) });

  function definition(item: Definition): ExecutableDefinitionNode {
    const path = places.get(item) ?? [];
    const body = {
      directives: directives(item.directives, path),
      selectionSet: selectionSet(item.selections, rootOf(schema, item), path),
    };
    if (item.type === 'fragment') {
      const typeCondition = condition(item.typeName!, path);
      return at(path, {
        kind: Kind.FRAGMENT_DEFINITION,
        name: name(item.name!, path),
        typeCondition,
        ...body,
      });
    }
    return at(path, {
      kind: Kind.OPERATION_DEFINITION,
      operation: item.type as OperationTypeNode,
      name: item.name === undefined ? undefined : name(item.name, path),
      variableDefinitions: Array.from(item.variables ?? [], ([key, type]) =>
        declaration(key, type, [...path, '__variables', key]),
      ),
      ...body,
    });
  }

  function declaration(key: string, type: string, path: Path): VariableDefinitionNode {
    const { definitions } = parsing(() => parse(`query ($${key}: ${type}) { _ }`, { noLocation: true }));
    const node = (definitions[0] as OperationDefinitionNode).variableDefinitions![0]!;
    visit(node, { enter: (part) => void at(path, part) });
    return node;
  }

  function selectionSet(list: readonly Selection[], parent: Parent, path: Path): SelectionSetNode {
    const expanded = expandScalars(list, parent);
    // Where it stands for nothing, `__scalars` stays, and is reported as a field that the type lacks.
    const selections = (expanded.length ? expanded : list).map((item) =>
      selection(item, parent, places.get(item) ?? [...path, '__scalars']),
    );
    return at(path, { kind: Kind.SELECTION_SET, selections });
  }

  function selection(item: Selection, parent: Parent, path: Path): SelectionNode {
    const own = directives(item.directives, path);
    if (item.kind === 'spread')
      return at(path, { kind: Kind.FRAGMENT_SPREAD, name: name(item.name, path), directives: own });
    if (item.kind === 'inline') {
      return at(path, {
        kind: Kind.INLINE_FRAGMENT,
        typeCondition: item.typeName === undefined ? undefined : condition(item.typeName, path),
        directives: own,
        selectionSet: selectionSet(item.selections, conditionOf(schema, parent, item.typeName), path),
      });
    }
    const field = fieldOf(schema, parent, item.name);
    return at(path, {
      kind: Kind.FIELD,
      alias: item.key === item.name ? undefined : name(item.key, path),
      name: name(item.name, path),
      arguments: args(item.args, field?.args, [...path, '__args']),
      directives: own,
      selectionSet: item.selections && selectionSet(item.selections, childOf(field), path),
    });
  }

  function directives(list: readonly Directive[], owner: Path): DirectiveNode[] {
    return list.map((item) => {
      const path = places.get(item) ?? owner;
      const own = args(item.args, schema.getDirective(item.name)?.args, path);
      return at(path, { kind: Kind.DIRECTIVE, name: name(item.name, path), arguments: own });
    });
  }

  function args(object: RawObject = {}, known: readonly GraphQLArgument[] = [], path: Path): ArgumentNode[] {
    return entries(Kind.ARGUMENT, object, (key) => argumentOf(known, key), path);
  }

  function entries<K extends Kind.ARGUMENT | Kind.OBJECT_FIELD>(
    kind: K,
    object: RawObject,
    typeOf: (key: string) => Input | undefined,
    owner: Path,
  ): { kind: K; name: NameNode; value: ValueNode }[] {
    return Object.keys(object)
      .filter((key) => object[key] !== undefined)
      .map((key) => {
        const path = [...owner, key];
        const node = { kind, name: name(key, path), value: value(object[key], typeOf(key), path) };
        at(path, node as ASTNode);
        return node;
      });
  }

  function value(item: unknown, type: Input | undefined, path: Path): ValueNode {
    if (item instanceof VariableType || isVariable(item)) {
      const node = at(path, { kind: Kind.VARIABLE, name: name(isVariable(item) ? '' : item.value, path) });
      if (isVariable(item)) markers.set(node, item);
      return node;
    }
    // No literal can stand for a file, so a variable that fits does. Lifting judges whether the type takes one.
    if (isFile(item)) return value(type ? variable(type.text.replace(/!?$/, '!')) : null, type, path);
    if (Array.isArray(item))
      return at(path, {
        kind: Kind.LIST,
        values: item.flatMap((part, index) =>
          part === undefined ? [] : value(part, type?.item ?? type, [...path, index]),
        ),
      });
    if (item instanceof EnumType) return at(path, token(item.value));
    if (isObject(item)) {
      const fields = entries(Kind.OBJECT_FIELD, item, (key) => entryOf(type, key), path);
      return at(path, { kind: Kind.OBJECT, fields });
    }
    if (typeof item !== 'string') return at(path, token(String(item)));
    return at(path, { kind: type?.enum ? Kind.ENUM : Kind.STRING, value: item });
  }

  return {
    paths,
    markers,
    definition,
    declaration,
    value: (item, type, path) => value(withNulls(item), type, path),
  };
}

function token(text: string): ValueNode {
  if (text === 'null') return { kind: Kind.NULL };
  if (text === 'true' || text === 'false') return { kind: Kind.BOOLEAN, value: text === 'true' };
  return {
    kind: /^-?\d+$/.test(text) ? Kind.INT : /^[-\d]/.test(text) ? Kind.FLOAT : Kind.ENUM,
    value: text,
  };
}

/** A list in a literal closes up around `undefined`, but in the value of a variable it has null there. */
function withNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withNulls(item) ?? null);
  if (!isObject(value) || markerKind(value) || isVariable(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withNulls(item)]));
}
