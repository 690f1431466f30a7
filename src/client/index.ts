export type { Client, FullResult } from './Client';
export { createClient } from './createClient';
export type { ClientOptions } from './options';
export { ResponseError } from './ResponseError';
export { send } from './send';
