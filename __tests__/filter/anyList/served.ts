import { buildSchema, graphqlSync } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';
import { allRows, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';

export const BOATS = Array.from({ length: 45 }, (_, index) => ({ id: index + 1, name: `boat ${index % 7}` }));

/** A list of a schema that graphql-js serves. The type `Boat` is added to the SDL. */
export function served(sdl: string, path: string, { root = {}, declaration = {} }: any = {}) {
  const schema = buildSchema(`type Boat { id: Int! name: String } ${sdl}`);
  const list = withSchema(schema).list(path, declaration);

  function request(query: object) {
    const { data, errors } = graphqlSync({ schema, source: jsonToGraphQLQuery(query), rootValue: root });
    if (errors) throw errors[0];
    return data;
  }

  function page(view: any, options: object = {}) {
    const { query, unpack } = toListQuery(view, { ...list, ...options });
    return unpack(request(query));
  }

  /** The ids on all pages, by following `next`. */
  function followed(first: object, options: object = {}) {
    const ids: unknown[] = [];
    for (let next: object | undefined = first; next;) {
      const result = page({ page: next }, options);
      ids.push(...result.rows.map(({ id }) => id));
      next = result.next;
    }
    return ids;
  }

  async function all(view: any, options: object = {}, scan?: number) {
    const ids: unknown[] = [];
    for await (const { id } of allRows(view, { ...list, ...options }, request, { scan })) ids.push(id);
    return ids;
  }

  /** The text of the query, without its braces. It is run too, which shows that it is valid. */
  function print(view: any, options: object = {}) {
    const { query } = toListQuery(view, { ...list, ...options });
    const { errors } = graphqlSync({ schema, source: jsonToGraphQLQuery(query), rootValue: {} });
    expect(errors?.filter(({ path }) => !path) ?? []).toEqual([]);
    return jsonToGraphQLQuery(query).slice('query { '.length, -' }'.length);
  }

  return { list, page, followed, all, print };
}
