import { buildSchema } from 'graphql';

/** A small schema with one of everything that lifting and validation must know. */
export const FLEET = `
  scalar JSON
  scalar DateTime
  scalar Money
  enum Rig { KETCH SLOOP }
  input Where { rig: Rig, name: String, after: DateTime, any: [Where!], id: ID }
  input Pick @oneOf { id: ID, where: Where }
  input Draft { name: String!, rig: Rig = SLOOP }
  directive @cached(ttl: Int) on QUERY | FIELD
  interface Node { id: ID!, photo(size: Int): String }
  type Person implements Node { id: ID!, photo(size: Int): String, name: String, boats: [Boat!]!, port: Port }
  type Port { code: String! }
  type Boat implements Node {
    id: ID!
    photo(size: Int): String
    name: String!
    rig: Rig!
    tags: [String!]
    built: DateTime
    price: Money
    sunk: Boolean @deprecated
    speed(wind: Int!): Float
    length(unit: String! = "m"): Float
    owner: Person!
    crew(first: Int): CrewConnection
    cargo: Thing
  }
  type CrewConnection { edges: [CrewEdge], total: Int }
  type CrewEdge { node: Person }
  union Thing = Boat | Person
  type Query {
    boats(where: Where, first: Int! = 10, rigs: [Rig!], near: Float, data: JSON): [Boat!]!
    boat(pick: Pick!): Boat
    node(id: ID!): Node
  }
  type Mutation { add(draft: Draft!): Boat, remove(where: Where, data: JSON): Int }
  type Subscription { wind(at: ID): Int }`;

export const fleet = buildSchema(FLEET);
