/**
 * As a constraint beside `object`, this refuses nothing. It keeps `true`, names and lists as they are written in the
 * places that `const` does not reach: behind `flag &&` and in a ternary.
 */
export interface Literals {
  [key: string]: Literal;
}

type Literal = Literals | readonly [Literal?, ...Literal[]] | true | '' | 0;
