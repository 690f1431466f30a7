export { batch, type Batch } from './batch';
export { inlineFragments } from './inlineFragments';
export { merge } from './merge';
export { omit, pick } from './omitAndPick';
export { persist, type Manifest } from './persist';
export { relayMutation } from './relayMutation';
export { selectData } from './selectData';
export type { Limits } from '../walk/limits';
export type { GraphQLResponse } from './unpack';
