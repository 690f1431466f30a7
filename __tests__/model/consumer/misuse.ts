import { QueryError } from 'plainql';
import { select, SelectionField, SelectionType } from 'plainql/model';

const key = Symbol('key');

const attempts = {
  static() {
    class A {
      @SelectionField() static id?: string;
    }
    return A;
  },
  symbol() {
    class A {
      @SelectionField() [key]?: string;
    }
    return A;
  },
  noType() {
    class A {
      @SelectionField() id?: string;
    }
    return select(A);
  },
  fieldNotCalled() {
    class A {
      // @ts-expect-error -- it needs its parentheses
      @SelectionField id?: string;
    }
    return A;
  },
  typeNotCalled() {
    // @ts-expect-error -- it needs a name
    @SelectionType
    class A {}
    return A;
  },
  noThunk() {
    @SelectionType('B')
    class B {}
    class A {
      // @ts-expect-error -- it needs () => B
      @SelectionField(B) b?: B;
    }
    return A;
  },
};

export const refused = Object.entries(attempts).flatMap(([name, attempt]) => {
  try {
    attempt();
    return [];
  } catch (error) {
    return error instanceof QueryError ? [name] : [];
  }
});
