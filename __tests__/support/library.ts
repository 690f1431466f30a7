import fc from 'fast-check';
import { buildSchema, graphqlSync } from 'graphql';
import { EnumType, fragment, toRequest, variable, VariableType } from 'plainql';

// A real schema, and random valid queries on it in every spelling. A scalar's value names its field, so an answer
// shows what was selected whatever the aliases.

const schema = buildSchema(`
  enum Case { UPPER LOWER }
  interface Node { id: String }
  type Author implements Node { id: String, name(case: Case): String, email: String, broken: String, posts(first: Int): [Post] }
  type Post implements Node { id: String, title(prefix: String): String, author: Author }
  type Query { author(id: Int): Author, posts(first: Int): [Post], node(id: Int): Node }
  type Mutation { count(by: Int): Int, rename(id: Int): Author }`);

function author(id: number, path: string) {
  return {
    __typename: 'Author',
    id: `${path}id=${id}`,
    name: (args) => `${path}name=${args.case}`,
    email: `${path}email=`,
    broken: () => new Error(`${path}broken=`),
    posts: ({ first = 1 }) => posts(first, `${path}posts.`),
  };
}
const post = (id: number, path: string) => ({
  __typename: 'Post',
  id: `${path}id=${id}`,
  title: ({ prefix }) => `${path}title=${prefix}`,
  author: () => author(id, `${path}author.`),
});
const posts = (count: number, path: string) => Array.from({ length: count }, (_, id) => post(id, path));

/** The resolvers of one server. Mutations on it see each other's effects. */
export function makeRoot() {
  let total = 1;
  return {
    author: ({ id = 0 }) => author(id, 'author.'),
    posts: ({ first = 1 }) => posts(first, 'posts.'),
    node: ({ id = 0 }) => (id % 2 ? author : post)(id, 'node.'),
    count: ({ by = 0 }) => (total = (total * 3 + by) % 1000),
    rename: () => author(total, 'rename.'),
  };
}

/** A server of its own. */
export function makeServer() {
  const rootValue = makeRoot();
  return (query, variables?) => {
    const request = toRequest(query, { variables });
    const result = graphqlSync({
      schema,
      rootValue,
      source: request.query,
      variableValues: request.variables,
    });
    if (!result.data) throw new Error(`${request.query}\n${result.errors}`);
    const errors = result.errors?.map(({ message, path }) => ({ message, path }));
    return JSON.parse(JSON.stringify({ data: result.data, errors }));
  };
}

export const VARIABLES = { n: 2, yes: true };

const TYPES = {
  Query: { author: ['Author', 'id'], posts: ['Post', 'first'], node: ['Node', 'id'] },
  Mutation: { count: [undefined, 'by'], rename: ['Author', 'id'] },
  Node: { id: [], __typename: [] },
  Author: { id: [], name: [undefined, 'case'], email: [], broken: [], posts: ['Post', 'first'] },
  Post: { id: [], title: [undefined, 'prefix'], author: ['Author'] },
};

/** Builds a query by a list of random choices. */
function build(type: 'query' | 'mutation', choices: number[]) {
  let at = 0;
  let names = 0;
  const choose = <T>(...options: T[]) => options[choices[at++ % choices.length] % options.length];
  const definitions = {};
  const reusable: Record<string, (string | object)[]> = {};

  function field(node, typeName: string, depth: number) {
    const known = Object.keys(TYPES[typeName]).filter((name) => depth > 0 || !TYPES[typeName][name][0]);
    const name = choose(...(known.length ? known : ['__typename']));
    const [child, argument] = TYPES[typeName][name] ?? [];
    const [text, value]: any =
      argument === 'case'
        ? choose<unknown>(
            ['UPPER', new EnumType('UPPER')],
            ['LOWER', variable('Case', new EnumType('LOWER'))],
          )
        : argument === 'prefix'
          ? choose<unknown>(['"$n ...F"', '$n ...F'], ['"""a"""', variable('String!', 'a')])
          : choose<unknown>(
              ['1', 1n],
              ['$n', new VariableType('n')],
              ['$n', new EnumType('$n')],
              ['2', variable('Int', 2)],
            );
    const body = child ? selection(child, depth - 1) : {};
    const condition = choose<any>(
      undefined,
      undefined,
      { include: { if: '$yes' } },
      { skip: { if: variable('Boolean!', choose(true, false)) } },
    );
    const alias = `a${names++}`;
    const args = argument && { [argument]: value };
    // Without an alias a field has no arguments, so that its twins merge.
    const [key, head] = choose<[string, object]>(
      [name, {}],
      [`${name} @include(if: $yes)`, { __directives: undefined }],
      [alias, { __aliasFor: name, __args: args }],
      [`${alias}: ${name}`, { __args: args }],
      [`${alias}: ${name}${argument ? `(${argument}: ${text})` : ''}`, {}],
    );
    const whole = { __directives: condition, ...head, ...body };
    node[key] = choose(whole, [whole]);
  }

  function selection(typeName: string, depth: number) {
    const node: any = {};
    field(node, typeName, depth);
    for (let count = choose(0, 1, 2); count > 0; count--) {
      const on = typeName === 'Node' ? choose('Author', 'Post', 'Node') : typeName;
      const form =
        depth > 0 ? choose('field', 'field', '__on', 'inline key', 'object', 'key', 'again') : 'field';
      const name = `F${names++}`;
      if (form === '__on') (node.__on ??= []).push({ __typeName: on, ...selection(on, depth - 1) });
      else if (form === 'inline key') node[`... on ${on}`] = selection(on, depth - 1);
      else if (form === 'object' || form === 'key') {
        const body = selection(on, depth - 1);
        if (form === 'key')
          [definitions[`fragment ${name} on ${on}`], node[`...${name} @include(if: $yes)`]] = [body, true];
        else (node.__all_on ??= []).push(fragment(name, on, body));
        (reusable[on] ??= []).push(form === 'key' ? name : fragment(name, on, body));
      } else if (form === 'again' && reusable[on]) (node.__all_on ??= []).push(choose(...reusable[on]));
      else field(node, typeName, depth);
    }
    return node;
  }

  const root = selection(type === 'query' ? 'Query' : 'Mutation', 3);
  const operation = choose(
    { [type]: { __variables: { n: 'Int', yes: 'Boolean!', unused: 'ID!' }, ...root } },
    { [`${type} Named($n: Int = 1, $yes: Boolean!)`]: root },
  );
  return { ...operation, ...definitions };
}

export const randomQuery = (type: 'query' | 'mutation' = 'query') =>
  fc.noBias(fc.array(fc.nat(839), { minLength: 97, maxLength: 97 })).map((choices) => build(type, choices));

/** The paths of real field names at which an answer has a value or an error. */
export function pathsIn(answer): string[] {
  return [...JSON.stringify(answer).matchAll(/"([\w.]+)=/g)].map(([, path]) => path);
}
