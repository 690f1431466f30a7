// Written by `plainql types`. Run it again instead of editing this file.
/* eslint-disable */

export interface Schema {
  roots: { query: 'Query' };
  scalars: {
    String: { input: string; output: string };
    Int: { input: number; output: number };
    Float: { input: number; output: number };
    Boolean: { input: boolean; output: boolean };
    ID: { input: string | number; output: string };
    Any: { input: any; output: any };
    Point: { input: [number, number]; output: [number, number] };
  };
  enums: {
    Rig: { KETCH: true; SLOOP: true };
    __DirectiveLocation: {
      QUERY: true;
      MUTATION: true;
      SUBSCRIPTION: true;
      FIELD: true;
      FRAGMENT_DEFINITION: true;
      FRAGMENT_SPREAD: true;
      INLINE_FRAGMENT: true;
      VARIABLE_DEFINITION: true;
      SCHEMA: true;
      SCALAR: true;
      OBJECT: true;
      FIELD_DEFINITION: true;
      ARGUMENT_DEFINITION: true;
      INTERFACE: true;
      UNION: true;
      ENUM: true;
      ENUM_VALUE: true;
      INPUT_OBJECT: true;
      INPUT_FIELD_DEFINITION: true;
      DIRECTIVE_DEFINITION: true;
    };
    __TypeKind: {
      SCALAR: true;
      OBJECT: true;
      INTERFACE: true;
      UNION: true;
      ENUM: true;
      INPUT_OBJECT: true;
      LIST: true;
      NON_NULL: true;
    };
  };
  inputs: {
    Batch: {
      fields: {
        tags?: '[String!]';
        rigs?: '[Rig!]';
        more?: '[Batch!]';
        pick?: 'Pick';
        any?: '[Any!]';
        extra?: 'Any';
      };
      value: $Batch;
    };
    Pick: { fields: { ids?: '[ID!]'; name?: 'String' }; value: $Pick; oneOf: true };
    Twin: {
      fields: {
        tags?: '[String!]';
        rigs?: '[Rig!]';
        more?: '[Twin!]';
        pick?: 'Pick';
        any?: '[Any!]';
        extra?: 'Any';
      };
      value: $Twin;
    };
  };
  types: {
    Query: {
      kind: 'object';
      possible: 'Query';
      scalars: 'twin';
      fields: {
        echo: {
          type: 'String!';
          args: {
            ids: '[ID!]!';
            cells?: '[[Int]]';
            rigs?: '[Rig!]';
            batch?: 'Batch';
            batches?: '[Batch!]';
            points?: '[Point!]';
          };
        };
        twin: { type: 'String'; args: { twin?: 'Twin' } };
        __schema: { type: '__Schema!' };
        __type: { type: '__Type'; args: { name: 'String!' } };
      };
    };
    __Directive: {
      kind: 'object';
      possible: '__Directive';
      scalars: 'name' | 'description' | 'isRepeatable' | 'locations' | 'isDeprecated' | 'deprecationReason';
      fields: {
        name: { type: 'String!' };
        description: { type: 'String' };
        isRepeatable: { type: 'Boolean!' };
        locations: { type: '[__DirectiveLocation!]!' };
        args: { type: '[__InputValue!]!'; args: { includeDeprecated?: 'Boolean' } };
        isDeprecated: { type: 'Boolean!' };
        deprecationReason: { type: 'String' };
      };
    };
    __EnumValue: {
      kind: 'object';
      possible: '__EnumValue';
      scalars: 'name' | 'description' | 'isDeprecated' | 'deprecationReason';
      fields: {
        name: { type: 'String!' };
        description: { type: 'String' };
        isDeprecated: { type: 'Boolean!' };
        deprecationReason: { type: 'String' };
      };
    };
    __Field: {
      kind: 'object';
      possible: '__Field';
      scalars: 'name' | 'description' | 'isDeprecated' | 'deprecationReason';
      fields: {
        name: { type: 'String!' };
        description: { type: 'String' };
        args: { type: '[__InputValue!]!'; args: { includeDeprecated?: 'Boolean' } };
        type: { type: '__Type!' };
        isDeprecated: { type: 'Boolean!' };
        deprecationReason: { type: 'String' };
      };
    };
    __InputValue: {
      kind: 'object';
      possible: '__InputValue';
      scalars: 'name' | 'description' | 'defaultValue' | 'isDeprecated' | 'deprecationReason';
      fields: {
        name: { type: 'String!' };
        description: { type: 'String' };
        type: { type: '__Type!' };
        defaultValue: { type: 'String' };
        isDeprecated: { type: 'Boolean!' };
        deprecationReason: { type: 'String' };
      };
    };
    __Schema: {
      kind: 'object';
      possible: '__Schema';
      scalars: 'description';
      fields: {
        description: { type: 'String' };
        types: { type: '[__Type!]!' };
        queryType: { type: '__Type!' };
        mutationType: { type: '__Type' };
        subscriptionType: { type: '__Type' };
        directives: { type: '[__Directive!]!'; args: { includeDeprecated?: 'Boolean!' } };
      };
    };
    __Type: {
      kind: 'object';
      possible: '__Type';
      scalars: 'kind' | 'name' | 'description' | 'specifiedByURL' | 'isOneOf';
      fields: {
        kind: { type: '__TypeKind!' };
        name: { type: 'String' };
        description: { type: 'String' };
        specifiedByURL: { type: 'String' };
        fields: { type: '[__Field!]'; args: { includeDeprecated?: 'Boolean' } };
        interfaces: { type: '[__Type!]' };
        possibleTypes: { type: '[__Type!]' };
        enumValues: { type: '[__EnumValue!]'; args: { includeDeprecated?: 'Boolean' } };
        inputFields: { type: '[__InputValue!]'; args: { includeDeprecated?: 'Boolean' } };
        ofType: { type: '__Type' };
        isOneOf: { type: 'Boolean' };
      };
    };
  };
  directives: {
    include: { if: 'Boolean!' };
    skip: { if: 'Boolean!' };
    deprecated: { reason?: 'String' };
    specifiedBy: { url: 'String!' };
    oneOf: {};
  };
}

export interface $Batch {
  tags?: readonly (Schema['scalars']['String']['input'])[] | null;
  rigs?: readonly (keyof Schema['enums']['Rig'])[] | null;
  more?: readonly ($Batch)[] | null;
  pick?: $Pick | null;
  any?: readonly (Schema['scalars']['Any']['input'])[] | null;
  extra?: Schema['scalars']['Any']['input'] | null;
}

export type $Pick =
  | { ids: readonly (Schema['scalars']['ID']['input'])[]; name?: never }
  | { ids?: never; name: Schema['scalars']['String']['input'] };

export interface $Twin {
  tags?: readonly (Schema['scalars']['String']['input'])[] | null;
  rigs?: readonly (keyof Schema['enums']['Rig'])[] | null;
  more?: readonly ($Twin)[] | null;
  pick?: $Pick | null;
  any?: readonly (Schema['scalars']['Any']['input'])[] | null;
  extra?: Schema['scalars']['Any']['input'] | null;
}
