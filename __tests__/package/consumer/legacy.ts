// What programs written for json-to-graphql-query 2.3.0 do. It is compiled against both libraries' declarations.
import * as everything from 'json-to-graphql-query';
import { configFields, EnumType, jsonToGraphQLQuery, VariableType } from 'json-to-graphql-query';
import type { IJsonToGraphQLOptions } from 'json-to-graphql-query';
import { jsonToGraphQLQuery as deep } from 'json-to-graphql-query/lib/jsonToGraphQLQuery';
import { EnumType as DeepEnumType } from 'json-to-graphql-query/lib/types/EnumType';
import { VariableType as DeepVariableType } from 'json-to-graphql-query/lib/types/VariableType';

let direction = new EnumType('ASC');
export const first: string = direction.value;
direction = new EnumType('DESC');
direction.value = 'ASC';

export const structural: EnumType[] = [{ value: 'A' }, new VariableType('a'), new DeepEnumType('A')];
export const json: string = new DeepVariableType('a').toJSON();
export const reserved: string[] = configFields;

export class Rig extends EnumType {
  constructor(public label: string) {
    super(label.toUpperCase());
  }
}

interface Settings extends IJsonToGraphQLOptions {
  url: string;
}
const settings: Settings = { url: '/', pretty: false, includeFalsyKeys: undefined, ignoreFields: [] };
settings.ignoreFields!.push('pin');

export const print: (query: unknown, options?: IJsonToGraphQLOptions) => string = deep;
export const untyped = (query: Parameters<typeof jsonToGraphQLQuery>[0]) => query.anything;

console.log(everything.jsonToGraphQLQuery({ boats: { __args: { direction }, id: 1, pin: 1 } }, settings));
