export { createClient, type Client } from './createClient';
export type { ClientOptions } from './options';
export { ResponseError } from './ResponseError';
